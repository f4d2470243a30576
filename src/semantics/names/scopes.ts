// The scopes and implicit receivers in which a name is looked up, from the innermost outwards.

import { cached, containingClassOf, type Element, ofKind } from "../../ast"
import type { NameSet } from "../model/program"
import type { Type } from "../types/type"
import type { Definition } from "./definitions"
import { hasScope, ownScopes } from "./own-scopes"

export interface Scope {
  readonly kind: "local" | "static" | "file"
  /** The definitions of a name, or all. `receivers` lets a library leave out what cannot extend those classes. */
  find(name?: string, receivers?: NameSet): readonly Definition[]
  /** For a scope of inherited nested classes, the class that inherits them. */
  readonly subclass?: Element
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

export type ScopeOrReceiver = Scope | ImplicitReceiver

const isNamedClassifier = ofKind(
  "ClassDeclaration",
  "InterfaceDeclaration",
  "EnumDeclaration",
  "ObjectDeclaration",
  "EnumEntry",
  "TypeAliasDeclaration",
)

const holdsLocals = ofKind("Block", "LambdaExpression", "ObjectExpression")

/** Drops the outer scopes that the child `inner` of `element` cannot see. */
function inReach(
  scopes: readonly ScopeOrReceiver[],
  element: Element,
  inner: Element | undefined,
): readonly ScopeOrReceiver[] {
  // A class in a local class sees all around it, even if it lacks the `inner` that it needs there.
  const isNested = isNamedClassifier(element) && !element.has("inner") && !element.closest(holdsLocals)
  if (isNested) return scopes.filter(scope => !scope.needsInstance)
  // A constructor's defaults and delegation run before there is an instance: constructor() : this(a)
  if (element.kind !== "SecondaryConstructor" || inner?.kind === "Block") return scopes
  return scopes.filter(scope => scope.kind !== "receiver" || scope.owner !== containingClassOf(element))
}

function scopesIn(element: Element, inner: Element | undefined, pos: number): readonly ScopeOrReceiver[] {
  const own = ownScopes(element, inner, pos)
  const outer = inReach(scopesAround(element), element, inner)
  return own.length ? own.concat(outer) : outer
}

/** The ancestor that is a direct child of an element with a scope. All code in it sees the same outer scopes. */
function childOfScope(element: Element): Element {
  while (element.parent && !hasScope(element.parent)) element = element.parent
  return element
}

const scopesOfChild = cached((child: Element): readonly ScopeOrReceiver[] => {
  const outer: Element[] = []
  for (let each = child; each.parent; outer.push(each)) each = childOfScope(each.parent)
  // Taking the outermost first keeps the recursion shallow.
  outer.reverse().forEach(scopesOfChild)
  return child.parent ? scopesIn(child.parent, child, child.from) : []
})

function scopesAround(element: Element): readonly ScopeOrReceiver[] {
  return scopesOfChild(childOfScope(element))
}

/** The scopes at `pos`, which lies in `element` or is where more of it would be typed. */
export function scopesAt(element: Element, pos = element.from): readonly ScopeOrReceiver[] {
  if (!hasScope(element)) return scopesAround(element)
  return scopesIn(element, element.childAt(pos) ?? element.childAt(pos - 1), pos)
}
