// Inheriting from a class that does not allow it.

import { type Element, isAnnotated, supertypeElements } from "../../../ast"
import { addModifier } from "../../../edits"
import { error } from "../../../report/finding"
import {
  type Definition,
  hierarchyOf,
  isAbstract,
  isFromLibrary,
  isOpenClass,
  ownMembers,
  selfType,
  type Type,
  writtenType,
} from "../../../semantics"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { isValueClass } from "./places"

const code = "final-supertype"

const say = {
  FinalClass: "$1 is final, and cannot be inherited from",
  NotOpen: "$1 is final, as every class is unless it says otherwise: mark it 'open' to inherit from it",
  NeverOpen: "$1 is final, and its kind of class cannot be opened: share an interface or an abstract class instead",
}

function mayHaveAllOpenAnnotation(type: Type): boolean {
  if (type.kind !== "class") return true
  return !isFromLibrary(type.definition) && isAnnotated(type.definition.element)
}

/** The all-open plugin goes by the annotations of a class and its supertypes. An `actual` class may be open too. */
export function mayBeOpened(definition: Definition): boolean {
  if (definition.element.has("expect")) return true
  return hierarchyOf(selfType(definition)).some(mayHaveAllOpenAnnotation)
}

function canBeOpened({ kind, element }: Definition): boolean {
  return kind === "class" && !isValueClass(element) && !element.has("data") && !element.has("annotation")
}

function finalSupertypeIn(written: Element, subclass: Element): Mistake | undefined {
  const type = writtenType(written)
  if (type.kind !== "class") return undefined
  const { definition } = type
  if (isOpenClass(definition) || mayBeOpened(definition) || subclass.contains(definition.element)) return undefined
  // A final class with abstract members is reported there, as lacking `abstract`.
  if (ownMembers(definition).some(isAbstract)) return undefined
  const { name } = definition
  if (isFromLibrary(definition)) return error(code, written, [say.FinalClass, name])
  if (!canBeOpened(definition)) return error(code, written, [say.NeverOpen, name])
  return error(code, written, [say.NotOpen, name], addModifier(definition, "open", written))
}

const check: Rule = subclass =>
  supertypeElements(subclass).flatMap(written => finalSupertypeIn(written, subclass) ?? [])

export const finalSupertype = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(["ClassDeclaration", "ObjectDeclaration", "ObjectExpression"], check),
})
