// The levels in which a name is looked up, from the innermost outwards.

import { containingClassOf, type Element, isMemberList, ofKind } from "../../ast"
import { cached } from "../model/memo"
import type { NameSet } from "../model/program"
import type { Type } from "../types/type"
import type { Definition } from "./definitions"
import { hasScope, ownLevels } from "./levels"

export interface Scope {
  readonly kind: "local" | "static" | "file"
  /** The definitions of a name, or all. `receivers` lets a library leave out what cannot extend those classes. */
  find(name?: string, receivers?: NameSet): readonly Definition[]
  /** The class whose supertypes' nested classes are among these. */
  readonly heir?: Element
  /** Whether it is out of reach in a nested class. */
  readonly needsInstance?: boolean
}

/** An object whose members need no dot. */
export interface ImplicitReceiver {
  readonly kind: "receiver"
  /** The class, extension or lambda that provides it. */
  readonly owner: Element
  /** Null if the owner turns out to be a lambda without a receiver. */
  type(): Type | null
  /** Whether it is out of reach in a nested class. */
  readonly needsInstance?: boolean
}

export type Level = Scope | ImplicitReceiver

const isNamedClass = ofKind(
  "ClassDeclaration",
  "InterfaceDeclaration",
  "EnumDeclaration",
  "ObjectDeclaration",
  "EnumEntry",
)

/** What is left in `inner` of the levels around its parent. */
function inReach(levels: readonly Level[], element: Element, inner: Element | undefined): readonly Level[] {
  const isNested = isMemberList(element.parent) && isNamedClass(element) && !element.has("inner")
  if (isNested) return levels.filter(level => !level.needsInstance)
  // A constructor's delegation runs before there is an instance: constructor() : this(a)
  if (element.kind !== "SecondaryConstructor" || inner?.kind !== "ConstructorCall") return levels
  return levels.filter(level => level.kind !== "receiver" || level.owner !== containingClassOf(element))
}

function levelsIn(element: Element, inner: Element | undefined, pos: number): readonly Level[] {
  const own = ownLevels(element, inner, pos)
  const outer = inReach(levelsAround(element), element, inner)
  return own.length ? own.concat(outer) : outer
}

/** All the code in one child of a scope sees the same levels, so they are listed once, for that child. */
function childOfScope(element: Element): Element {
  while (element.parent && !hasScope(element.parent)) element = element.parent
  return element
}

const levelsOfChild = cached((child: Element): readonly Level[] => {
  const outer: Element[] = []
  for (let each = child; each.parent; outer.push(each)) each = childOfScope(each.parent)
  // Taking the outermost first keeps the recursion shallow.
  outer.reverse().forEach(levelsOfChild)
  return child.parent ? levelsIn(child.parent, child, child.from) : []
})

function levelsAround(element: Element): readonly Level[] {
  return levelsOfChild(childOfScope(element))
}

/** The levels at `pos`, which lies in `element` or is where more of it would be typed. */
export function levelsAt(element: Element, pos = element.from): readonly Level[] {
  if (!hasScope(element)) return levelsAround(element)
  return levelsIn(element, element.childAt(pos) ?? element.childAt(pos - 1), pos)
}
