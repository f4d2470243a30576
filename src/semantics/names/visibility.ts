// Whether code may use a declaration that is `private`, `protected` or `internal`.

import { type Element, isClassLike, isCompanion } from "../../ast"
import { inheritsUnknown, isSubclass } from "../types/hierarchy"
import { isJava } from "../types/platform"
import { selfType } from "../types/type"
import { type Definition, definitionOf } from "./definitions"
import { packageOf } from "./imports"
import { companionOf } from "./members"

/** The class whose code may see a private member. For a companion's member that is the class around the companion. */
function privilegedClassOf(owner: Definition): Definition {
  return isCompanion(owner.element) ? (owner.owner ?? owner) : owner
}

function inherits(subclass: Definition | undefined, base: Definition): boolean {
  return !!subclass && (isSubclass(subclass, base) || inheritsUnknown(selfType(subclass)))
}

/** Whether the code at `place` may use a declaration that is private. */
export function seesPrivate(place: Element, { element, owner }: Definition): boolean {
  return owner ? privilegedClassOf(owner).element.contains(place) : element.source === place.source
}

/** A class also sees what its companion inherits. */
function seesProtected(element: Element, base: Definition): boolean {
  const definition = definitionOf(element)
  return inherits(definition, base) || inherits(companionOf(definition), base)
}

/** Whether the code at `place` may use a declaration. `modified` is the part with the modifiers, such as a setter. */
export function isVisible(definition: Definition, place: Element, modified = definition.element): boolean {
  const { element, owner, isGenerated } = definition
  if (isGenerated) return true
  if (modified.has("private")) return seesPrivate(place, definition)
  if (modified.has("internal")) return element.source.libraryPackage === undefined
  if (!owner || !modified.has("protected")) return true
  if (isJava(element) && element.source.libraryPackage === packageOf(place.source)) return true
  return !!place.closest(outer => isClassLike(outer) && seesProtected(outer, privilegedClassOf(owner)))
}
