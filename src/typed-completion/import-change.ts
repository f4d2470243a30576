// The edit that adds an import, in order among the others.

import type { EditorState } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { isComment } from "../syntax/kinds"
import { anyOf, is } from "../syntax/nodes"
import { textOf } from "../syntax/readers"
import type { Region } from "../syntax/region"
import type { Addition } from "./edits"

const isPreamble = anyOf("Shebang", "LineMagic", "FileAnnotation", "PackageDeclaration", "ImportDeclaration")

/** The items before the code, and where that starts. A comment is part of it, unless a blank line follows. */
function headerOf({ top, doc }: Region): { items: SyntaxNode[]; code: SyntaxNode | null } {
  const items: SyntaxNode[] = []
  let code: SyntaxNode | null = null
  for (let node = top.firstChild; node; node = node.nextSibling) {
    if (isPreamble(node)) items.push(node)
    else if (!is(node, ";")) code ??= node
    if (code && !isComment(node) && !isPreamble(node)) break
    const gap = doc.lineAt(node.nextSibling?.from ?? node.to).number - doc.lineAt(node.to).number
    if (isPreamble(node) || (gap > 1 && !is(node, "KDoc"))) code = null
  }
  return { items, code }
}

/** Its lines have the prefix of a host. */
export function importChange(region: Region, path: string): Addition {
  const { doc, top, prefix } = region
  const { items, code } = headerOf(region)
  const statement = `import ${path}`
  const lineBreak = `\n${prefix}`
  const blankLine = `\n${prefix.trimEnd()}${lineBreak}`

  const next = items.find(item => is(item, "ImportDeclaration") && textOf(doc, item) > statement)
  if (next) return { from: next.from, insert: statement + lineBreak }
  const last = items.at(-1)
  if (!last) return { from: (code ?? top).from, insert: statement + blankLine }
  const { to } = doc.lineAt(last.to)
  const endsLine = /^[\s;]*(\/\/|$)/.test(doc.sliceString(last.to, to))
  const gap = is(last, "ImportDeclaration") ? lineBreak : blankLine
  return { from: endsLine ? to : last.to, insert: gap + statement }
}

/** The change that imports a name, unless the editor guards that part of the text, as the playground does its frame. */
export function allowedImport(state: EditorState, region: Region, path: string): Addition | undefined {
  const changes = importChange(region, path)
  const made = state.update({ changes }).changes
  const isMade = made.newLength - made.length === changes.insert.length && made.touchesRange(changes.from)
  return isMade ? changes : undefined
}
