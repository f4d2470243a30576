import type { Element } from "../model/element"
import { isClassLike, isCompanion } from "../model/parts"
import { hierarchyOf, selfType } from "../types/hierarchy"
import { type Definition, definitionOf } from "./definitions"

/** The class whose code may see a private member. A companion shares its secrets with the class around it. */
function confidantOf(owner: Definition): Definition {
  return isCompanion(owner.element) ? (owner.owner ?? owner) : owner
}

function inherits(element: Element, base: Definition): boolean {
  return hierarchyOf(selfType(definitionOf(element))).some(
    type => type.kind === "unknown" || (type.kind === "class" && type.definition === base),
  )
}

/**
 * Whether the code at `place` may use a declaration. `modified` is the part that has the modifiers,
 * such as a setter.
 */
export function isVisible({ element, owner, isGenerated }: Definition, place: Element, modified = element): boolean {
  if (isGenerated) return true
  if (modified.has("private"))
    return owner ? confidantOf(owner).element.contains(place) : element.source === place.source
  if (!owner || !modified.has("protected")) return true
  return !!place.closest(outer => isClassLike(outer) && inherits(outer, confidantOf(owner)))
}
