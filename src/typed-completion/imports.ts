// The names that need an import, and the edit that adds it.

import type { EditorState } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import type { Request } from "../language/completion/request"
import type { Found } from "../semantics/calls/tower"
import { library } from "../semantics/library/library"
import type { Program } from "../semantics/model/program"
import { type Definition, isExtension } from "../semantics/names/definitions"
import { importableScope, packageOf, packageScope } from "../semantics/names/imports"
import { isComment } from "../syntax/kinds"
import { anyOf, is } from "../syntax/nodes"
import { textOf } from "../syntax/readers"
import type { Region } from "../syntax/region"
import type { Addition, Insertion } from "./edits"
import { AddedRank, briefDetail, type Judge, type List } from "./list"

/** Its extensions are imported one by one: `5.seconds` */
const DurationUnits = "kotlin.time.Duration.Companion"

const isPreamble = anyOf("Shebang", "LineMagic", "FileAnnotation", "PackageDeclaration", "ImportDeclaration")

export function packagesOf({ sources }: Program): string[] {
  return [...new Set([...sources.map(packageOf), ...library.packages])].filter(Boolean)
}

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

function importChange(region: Region, path: string): Addition {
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
function allowedImport(state: EditorState, region: Region, path: string): Addition | undefined {
  const changes = importChange(region, path)
  const made = state.update({ changes }).changes
  const isMade = made.newLength - made.length === changes.insert.length && made.touchesRange(changes.from)
  return isMade ? changes : undefined
}

/** Where no import can be added, the name is written with its package. */
function withImport({ context, region }: Request, definition: Definition, path: string): Insertion {
  const addition = allowedImport(context.state, region, path)
  return { text: addition || isExtension(definition) ? definition.name : path, addition }
}

function unimportedPackages({ element: { source } }: Request): string[] {
  return packagesOf(source.program).filter(name => !library.defaultImports.includes(name) && name !== packageOf(source))
}

function addFrom(list: List, holder: string, group: readonly Found[], judge: Judge<Found>): void {
  list.addGroup(group, found => {
    const { definition } = found
    const treatment = judge(found)
    if (!treatment || treatment.changes) return undefined
    // Of Java and of kotlinx only a sketch is known, and the program may not have them at all.
    const isGuess = treatment.isGuess || (library.packages.includes(holder) && !library.covers(holder))
    const detail = `${briefDetail(definition)} (${holder})`
    const write = (): Insertion => withImport(list.request, definition, `${holder}.${definition.name}`)
    return { isGuess, hidesNothing: true, changes: { detail, write, boost: AddedRank.Unimported - Number(isGuess) } }
  })
}

/** Adds the classes, functions and properties of the packages that are not imported. */
export function addUnimported(list: List, judge: Judge<Found>): void {
  const { request } = list
  if (request.inBackticks) return
  for (const name of unimportedPackages(request)) {
    const definitions = packageScope(request.element.source.program, name).find()
    const group = definitions.filter(each => !isExtension(each)).map(definition => ({ definition }))
    addFrom(list, name, group, judge)
  }
}

/** Adds the extensions for classes of those names that are not imported. No other spelling can stand in for that. */
export function addUnimportedExtensions(list: List, receivers: ReadonlySet<string>, judge: Judge<Found>): void {
  const { element, inBackticks, context, region } = list.request
  if (inBackticks || !allowedImport(context.state, region, DurationUnits)) return
  const { program } = element.source
  const units = receivers.has("Number") ? [DurationUnits] : []
  for (const name of [...unimportedPackages(list.request), ...units]) {
    const scope = name === DurationUnits ? importableScope(program, name.split(".")) : packageScope(program, name)
    const extensions = scope.find(undefined, receivers).filter(isExtension)
    addFrom(
      list,
      name,
      extensions.map(definition => ({ definition })),
      judge,
    )
  }
}
