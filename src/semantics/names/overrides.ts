// What a member overrides, and what can be overridden or inherited from.

import { accessorsOf, blockOf, initializerOf, parameterListOf } from "../../ast"
import { isJava } from "../types/platform"
import { selfType } from "../types/type"
import type { Definition } from "./definitions"
import { inheritedMembers, isInSubclassOf, type Member } from "./members"
import { hasSameSignature } from "./overloads"

function inheritedWithSameSignature(definition: Definition): Member[] {
  if (!definition.owner) return []
  const own = { definition, owner: selfType(definition.owner) }
  return inheritedMembers(own.owner, definition.name)
    .filter(base => base.owner.definition !== definition.owner && !base.definition.element.has("private"))
    .filter(base => hasSameSignature(own, base))
}

/** The members of supertypes that have the signature of a member, whether or not it says `override`. */
export function overriddenBy(definition: Definition): Definition[] {
  return inheritedWithSameSignature(definition).map(base => base.definition)
}

/** The members that a member overrides directly, with the type arguments that its class gives them. */
export function basesOf(definition: Definition): Member[] {
  const matching = inheritedWithSameSignature(definition)
  return matching.filter(base => !matching.some(other => isInSubclassOf(other, base)))
}

/**
 * Whether a declaration can be used as an operator or as an infix call. Java methods need no `operator`, and a property
 * can be called through an infix `invoke`.
 */
export function hasModifierFor(modifier: "operator" | "infix", definition: Definition): boolean {
  const { element, kind, isGenerated } = definition
  if (kind !== "function") return modifier === "infix"
  if (isGenerated || element.has(modifier) || element.has("actual")) return true
  if (isJava(element)) return modifier === "operator"
  // An override inherits the modifier, even if its `override` is missing, which is a separate error.
  return element.has("override") || overriddenBy(definition).length > 0
}

export function isAbstract({ element, owner, kind, isGenerated }: Definition): boolean {
  if (isGenerated || (kind !== "function" && kind !== "property")) return false
  if (element.has("abstract")) return true
  // The library has no bodies, and says `open` where an interface has one.
  const isImplemented = blockOf(element) ?? initializerOf(element) ?? parameterListOf(accessorsOf(element).at(0))
  return owner?.kind === "interface" && !isImplemented && !(element.has("open") && element.source.libraryPackage)
}

/** Whether a class can be inherited from. */
export function isOpenClass({ element, kind }: Definition): boolean {
  return kind === "interface" || element.has("open") || element.has("abstract") || element.has("sealed")
}

/** Whether only the entries or the subclasses of a class may call its constructors. */
export function hasClosedConstructors({ kind, element }: Definition): boolean {
  return kind === "enum" || (kind === "class" && element.has("sealed"))
}

/** Whether a member can be overridden, provided that its class can be inherited from. */
export function isOpenMember({ element, owner, isGenerated }: Definition): boolean {
  if (isGenerated || element.has("final") || element.has("private")) return false
  return owner?.kind === "interface" || element.has("open") || element.has("abstract") || element.has("override")
}

/** Whether a subclass can override a member. */
export function isOverridable(member: Definition): boolean {
  return !!member.owner && isOpenClass(member.owner) && isOpenMember(member)
}
