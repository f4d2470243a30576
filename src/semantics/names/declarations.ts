// Finds the declarations in a list of statements or members, without reading all of a long list again after an edit.

import type { Text } from "@codemirror/state"
import { IterMode, type SyntaxNode, type Tree, type TreeCursor } from "@lezer/common"
import { declarationsIn, type Element, isCompanion } from "../../ast"
import { byKind, child, children, inGroup, is } from "../../syntax/nodes"
import { hasModifier, nameOf } from "../../syntax/readers"
import { append, byName, cached } from "../model/memo"
import { type Definition, definitionOf, definitionsOfAll } from "./definitions"

/** The offsets of items, by the name that they declare. It knows nothing of its place, so it survives an edit. */
type Summary = Map<string, number[]>

interface Stretch {
  readonly start: number
  readonly summary: Summary
}

/** Items that are asked for by their role. No name has a dot in it. */
export type Role = ".magic" | ".annotation" | ".package" | ".import" | ".constructor" | ".companion"

const roleOf = byKind<Role>({
  FileAnnotation: ".annotation",
  LineMagic: ".magic",
  PackageDeclaration: ".package",
  ImportDeclaration: ".import",
  SecondaryConstructor: ".constructor",
  CompanionBlock: ".companion",
})

/** An edit has at most this many characters summed up again. */
const MaxStretch = 16_000

/** In characters. */
const MinSummedList = 4000
const MinLongList = 50_000

const summaries = new WeakMap<Tree, Summary>()

function keysOf(doc: Text, item: SyntaxNode): string[] {
  const role = roleOf(item)
  if (role) return [role]
  if (!inGroup(item, "Declaration")) return []
  const destructuring = child(item, "Destructuring")
  const bindings = destructuring ? children(destructuring, "DestructuringEntry") : [item]
  const names = bindings.flatMap(
    binding => child(binding, "VariableDefinition") ?? child(binding, "TypeDefinition") ?? [],
  )
  const keys = names.map(name => nameOf(doc, name))
  if (is(item, "ObjectDeclaration") && hasModifier(doc, item, "companion"))
    return [keys[0] ?? "Companion", ".companion"]
  return keys
}

function forEachChild(cursor: TreeCursor, visit: () => void): void {
  if (!cursor.firstChild()) return
  do visit()
  while (cursor.nextSibling())
  cursor.parent()
}

function summarize(doc: Text, cursor: TreeCursor, start: number, summary: Summary): Summary {
  if (cursor.type.isAnonymous) forEachChild(cursor, () => summarize(doc, cursor, start, summary))
  else for (const key of keysOf(doc, cursor.node)) append(summary, key, cursor.from - start)
  return summary
}

/** Lezer groups the items of a long list under anonymous nodes, most of which survive an edit. */
const stretchesOf = cached((list: Element): Stretch[] => {
  const { doc } = list.source
  const loose: Summary = new Map()
  const stretches = [{ start: 0, summary: loose }]
  const cursor = list.node.cursor(IterMode.IncludeAnonymous)
  const visit = (): void => {
    const { tree, from: start } = cursor
    if (!tree || !cursor.type.isAnonymous) {
      summarize(doc, cursor, 0, loose)
    } else if (tree.length > MaxStretch) {
      forEachChild(cursor, visit)
    } else {
      const summary = summaries.get(tree) ?? summarize(doc, cursor, start, new Map())
      summaries.set(tree, summary)
      stretches.push({ start, summary })
    }
  }
  forEachChild(cursor, visit)
  return stretches
})

/** The items of `list` that declare a name or have a role, in order. */
const itemsOf = byName((list: Element, key = ""): Element[] => {
  const positions: number[] = []
  for (const { start, summary } of stretchesOf(list)) {
    for (const offset of summary.get(key) ?? []) positions.push(start + offset)
  }
  return positions.sort((a, b) => a - b).flatMap(pos => list.childAt(pos) ?? [])
})

/** A short list is read whole, which is quicker than to sum it up. */
function isShort({ from, to }: Element): boolean {
  return to - from < MinSummedList
}

function hasRole(item: Element, role: Role): boolean {
  return role === ".companion" ? isCompanion(item) : roleOf({ name: item.kind }) === role
}

export function itemsInRole(list: Element | undefined, role: Role): Element[] {
  if (!list) return []
  return isShort(list) ? list.children.filter(item => hasRole(item, role)) : itemsOf(list, role)
}

/** A `companion { }` block has members, but is no object. */
const definitionsIn = cached((list: Element): Definition[] =>
  definitionsOfAll(declarationsIn(list).filter(({ kind }) => kind !== "CompanionBlock")),
)

function* keysIn(list: Element): Generator<string> {
  for (const { summary } of stretchesOf(list)) yield* summary.keys()
}

const namedIn = byName((list: Element, name = ""): Definition[] =>
  definitionsOfAll(itemsOf(list, name)).filter(definition => definition.name === name),
)

/** What the items of `list` define: all of it, or what has the given name. */
export function declaredIn(list: Element | undefined, name?: string): Definition[] {
  if (!list) return []
  if (name === undefined) {
    const { shortlist } = list.source.program
    if (!shortlist || list.to - list.from < MinLongList) return [...definitionsIn(list)]
    return [...shortlist(keysIn(list))].flatMap(key => declaredIn(list, key))
  }
  return isShort(list) ? definitionsIn(list).filter(each => each.name === name) : namedIn(list, name)
}

export function companionIn(body: Element | undefined): Definition | undefined {
  const object = itemsInRole(body, ".companion").find(({ kind }) => kind === "ObjectDeclaration")
  return object && definitionOf(object)
}
