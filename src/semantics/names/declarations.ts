// Finds the declarations in a list of statements or members, without reading all of a long list again after an edit.

import type { Text } from "@codemirror/state"
import { IterMode, type SyntaxNode, type Tree, type TreeCursor } from "@lezer/common"
import { byName, cached, classBodyOf, declarationsIn, type Element, isCompanion, primaryConstructorOf } from "../../ast"
import { byKind, child, children, inGroup, is } from "../../syntax/nodes"
import { hasModifier, nameOf } from "../../syntax/readers"
import { append } from "../../util/lists"
import type { Source } from "../model/program"
import { type Definition, definitionsOf, named } from "./definitions"

/** The offsets of items, by the name that they declare. They are relative, so an edit elsewhere leaves them valid. */
type Offsets = Map<string, number[]>

interface Chunk {
  readonly start: number
  readonly offsets: Offsets
}

/** Keys for items that have no name. The dot keeps them apart from names. */
export type Role = ".magic" | ".annotation" | ".package" | ".import" | ".constructor" | ".companion"

const roleOf = byKind<Role>({
  FileAnnotation: ".annotation",
  LineMagic: ".magic",
  PackageDeclaration: ".package",
  ImportDeclaration: ".import",
  SecondaryConstructor: ".constructor",
  CompanionBlock: ".companion",
})

/** In characters. After an edit, only the chunk around it is indexed again. */
const MaxChunk = 16_000

/** In characters. A shorter list is read whole, which is quicker than indexing it. */
const MinIndexedList = 4000

/** In characters. From this length on, a request for all names gets only those that `shortlist` picks. */
const MinLongList = 50_000

const offsetsByTree = new WeakMap<Tree, Offsets>()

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

function addOffsets(doc: Text, cursor: TreeCursor, start: number, offsets: Offsets): Offsets {
  if (cursor.type.isAnonymous) forEachChild(cursor, () => addOffsets(doc, cursor, start, offsets))
  else for (const key of keysOf(doc, cursor.node)) append(offsets, key, cursor.from - start)
  return offsets
}

/** Lezer groups the items of a long list under anonymous nodes, most of which survive an edit. */
const chunksOf = cached((list: Element): Chunk[] => {
  const { doc } = list.source
  const loose: Offsets = new Map()
  const chunks = [{ start: 0, offsets: loose }]
  const cursor = list.node.cursor(IterMode.IncludeAnonymous)
  const visit = (): void => {
    const { tree, from: start } = cursor
    if (!tree || !cursor.type.isAnonymous) {
      addOffsets(doc, cursor, 0, loose)
    } else if (tree.length > MaxChunk) {
      forEachChild(cursor, visit)
    } else {
      const offsets = offsetsByTree.get(tree) ?? addOffsets(doc, cursor, start, new Map())
      offsetsByTree.set(tree, offsets)
      chunks.push({ start, offsets })
    }
  }
  forEachChild(cursor, visit)
  return chunks
})

/** The items of `list` that declare a name or have a role, in order. */
const itemsOf = byName((list: Element, key = ""): Element[] => {
  const positions: number[] = []
  for (const { start, offsets } of chunksOf(list)) {
    for (const offset of offsets.get(key) ?? []) positions.push(start + offset)
  }
  return positions.sort((a, b) => a - b).flatMap(pos => list.childAt(pos) ?? [])
})

const isShort = ({ from, to }: Element): boolean => to - from < MinIndexedList

function hasRole(item: Element, role: Role): boolean {
  return role === ".companion" ? isCompanion(item) : roleOf({ name: item.kind }) === role
}

export function itemsInRole(list: Element | undefined, role: Role): Element[] {
  if (!list) return []
  return isShort(list) ? list.children.filter(item => hasRole(item, role)) : itemsOf(list, role)
}

/** A `companion { }` block defines no name of its own, unlike a companion object. */
const definitionsIn = cached((list: Element): Definition[] =>
  declarationsIn(list).flatMap(item => (item.kind === "CompanionBlock" ? [] : definitionsOf(item))),
)

function* keysIn(list: Element): Generator<string> {
  for (const { offsets } of chunksOf(list)) yield* offsets.keys()
}

const namedIn = byName((list: Element, name): Definition[] => named(itemsOf(list, name).flatMap(definitionsOf), name))

/** What the items of `list` define: all of it, or what has the given name. */
export function declaredIn(list: Element | undefined, name?: string): Definition[] {
  if (!list) return []
  if (name === undefined) {
    const { shortlist } = list.source.program
    if (!shortlist || list.to - list.from < MinLongList) return [...definitionsIn(list)]
    return [...shortlist(keysIn(list))].flatMap(key => declaredIn(list, key))
  }
  return isShort(list) ? named(definitionsIn(list), name) : namedIn(list, name)
}

/** The constructors that are written in a class, the primary one first. */
export function declaredConstructorsOf(classLike: Element): Element[] {
  return [primaryConstructorOf(classLike) ?? [], itemsInRole(classBodyOf(classLike), ".constructor")].flat()
}

export const fileAnnotationsOf = ({ root }: Source): Element[] => itemsInRole(root, ".annotation")
