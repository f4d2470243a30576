// Adds imports, in order among the others.

import type { SyntaxNode } from "@lezer/common"
import type { Change } from "../report/finding"
import { packageOf, type Source } from "../semantics"
import { isComment } from "../syntax/kinds"
import { anyOf, is } from "../syntax/nodes"
import { textOf } from "../syntax/readers"
import { append } from "../util/lists"
import { emptyAt } from "../util/ranges"
import { endWithComment } from "./lines"
import { qualifiedName } from "./names"

/** Whether a name of a package needs an import in a source, or without `name`, whether any does. */
export function needsImport(source: Source, packageName: string, name?: string): boolean {
  const isDefault = source.program.library?.importsByDefault(packageName, name)
  return packageName !== "" && packageName !== packageOf(source) && !isDefault
}

const isPreamble = anyOf("Shebang", "LineMagic", "FileAnnotation", "PackageDeclaration", "ImportDeclaration")

/** The items before the code, and where the code starts. A comment belongs to the code, unless a blank line follows. */
function headerOf({ root, doc }: Source): { items: SyntaxNode[]; codeStart: number } {
  const items: SyntaxNode[] = []
  let code: SyntaxNode | null = null
  for (let node = root.node.firstChild; node; node = node.nextSibling) {
    if (isPreamble(node)) items.push(node)
    else if (!is(node, ";")) code ??= node
    if (code && !isComment(node) && !isPreamble(node)) break
    const gap = doc.lineAt(node.nextSibling?.from ?? node.to).number - doc.lineAt(node.to).number
    if (isPreamble(node) || (gap > 1 && !is(node, "KDoc"))) code = null
  }
  return { items, codeStart: (code ?? root).from }
}

/** The changes that import some full names, which are given without backticks. */
export function addImports(source: Source, paths: Iterable<string>): Change[] {
  const statements = [...paths].map(path => `import ${qualifiedName(path)}`).sort()
  if (!statements.length) return []
  const { items, codeStart } = headerOf(source)
  const imports = items.filter(item => is(item, "ImportDeclaration"))
  const byFollower = new Map<SyntaxNode | undefined, string[]>()
  for (const statement of statements) {
    const follower = imports.find(item => textOf(source.doc, item) > statement)
    append(byFollower, follower, statement)
  }
  const last = items.at(-1)
  return [...byFollower].map(([follower, group]) => {
    const lines = group.join("\n")
    if (follower) return { ...emptyAt(follower.from), insert: `${lines}\n` }
    if (!last) return { ...emptyAt(codeStart), insert: `${lines}\n\n` }
    const gap = is(last, "ImportDeclaration") ? "\n" : "\n\n"
    return { ...emptyAt(endWithComment(source, last)), insert: gap + lines }
  })
}
