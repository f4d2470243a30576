// Inheriting from a class that does not allow it.

import { error, explained } from "../../../report/finding"

import type { Element } from "../../../semantics/model/element"
import { type Definition, isFromLibrary } from "../../../semantics/names/definitions"
import { ownMembers } from "../../../semantics/names/members"
import { isAbstract, isOpenClass } from "../../../semantics/names/overrides"
import { hierarchyOf, supertypeElements } from "../../../semantics/types/hierarchy"
import { selfType, type Type } from "../../../semantics/types/type"
import { writtenType } from "../../../semantics/types/written"
import { addModifier } from "../fixes/edits"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { isValueClass } from "./places"

const code = "final-supertype"

const say = {
  FinalClass: "$1 is final, and cannot be inherited from",
  NotOpen: "$1 is final, as every class is unless it says otherwise: mark it 'open' to inherit from it",
  NeverOpen: "$1 is final, and its kind of class cannot be opened: share an interface or an abstract class instead",
}

function mayCarryOpener(type: Type): boolean {
  if (type.kind !== "class") return true
  return !isFromLibrary(type.definition) && !!type.definition.element.child("Annotation")
}

/** The all-open plugin goes by the annotations of a class and its supertypes. An `actual` class may be open too. */
export function mayBeOpened(definition: Definition): boolean {
  if (definition.element.has("expect")) return true
  return hierarchyOf(selfType(definition)).some(mayCarryOpener)
}

function canBeOpened({ kind, element }: Definition): boolean {
  return kind === "class" && !isValueClass(element) && !element.has("data") && !element.has("annotation")
}

function finalSupertypeIn(written: Element, heir: Element): Mistake | undefined {
  const type = writtenType(written)
  if (type.kind !== "class") return undefined
  const { definition } = type
  if (isOpenClass(definition) || mayBeOpened(definition) || heir.contains(definition.element)) return undefined
  // A class with abstract members has an error of its own.
  if (ownMembers(definition).some(isAbstract)) return undefined
  const fix = canBeOpened(definition) ? addModifier(definition, "open", written) : undefined
  const mistake = error(code, written, [say.FinalClass, definition.name], fix)
  if (isFromLibrary(definition)) return mistake
  return explained(mistake, [canBeOpened(definition) ? say.NotOpen : say.NeverOpen, definition.name])
}

const check: Rule = heir => supertypeElements(heir).flatMap(written => finalSupertypeIn(written, heir) ?? [])

export const finalSupertype = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(["ClassDeclaration", "ObjectDeclaration", "ObjectExpression"], check),
})
