// What a class may inherit from, and what it then has to implement.

import { error, type Fix } from "../../../report/finding"
import { isFullyKnown } from "../../../semantics/inference/certainty"
import type { Element } from "../../../semantics/model/element"
import { bodyOf } from "../../../semantics/model/parts"
import { type Definition, definitionOf } from "../../../semantics/names/definitions"
import { inheritedMembers, membersOf, ownMembers } from "../../../semantics/names/members"
import { isAbstract, isOpenClass } from "../../../semantics/names/overrides"
import { overrideHeader } from "../../../semantics/types/override-header"
import { hierarchyOf, selfType, supertypeElements } from "../../../semantics/types/hierarchy"
import type { Type } from "../../../semantics/types/type"
import { writtenType } from "../../../semantics/types/written"
import type { Mistake, Rule } from "../codes"
import { addModifier, appendLines, modifierIn } from "../fixes/edits"
import * as say from "../phrases"
import { checkOverride, mayBeOpened } from "./overrides"

const alwaysFinal = ["data", "value", "annotation"] as const

function makeOpen(definition: Definition, place: Element): Fix | undefined {
  if (definition.kind !== "class" || alwaysFinal.some(word => modifierIn(definition.element, word))) return undefined
  return addModifier(definition, "open", place)
}

function finalSupertype(written: Element, classLike: Element): Mistake | undefined {
  const type = writtenType(written)
  if (type.kind !== "class") return undefined
  const { definition } = type
  if (isOpenClass(definition) || mayBeOpened(definition) || classLike.contains(definition.element)) return undefined
  // A class with abstract members has an error of its own.
  if (ownMembers(definition).some(isAbstract)) return undefined
  return error("final-supertype", written, [say.FinalClass, definition.name], makeOpen(definition, written))
}

export const checkSupertypes: Rule = classLike => {
  return supertypeElements(classLike).flatMap(written => finalSupertype(written, classLike) ?? [])
}

function isConcrete(element: Element): boolean {
  return !isOpenClass(definitionOf(element)) || element.has("open")
}

/** Reflection has more members on the JVM than on the platform that the file may be for. */
function mustBeImplemented(member: Definition): boolean {
  const isReflection = member.element.source.libraryPackage === "kotlin.reflect"
  return isAbstract(member) && !member.element.has("private") && !isReflection
}

/** A delegate or another platform can supply members that are not written: class A(b: B) : B by b */
function mayImplementUnseen(type: Type): boolean {
  if (type.kind !== "class") return false
  const { element } = type.definition
  return !!element.child("Supertypes")?.child("Delegation") || element.has("expect")
}

/** Whether all that `heir` has of the member's name is abstract, and inherited. */
function isLeftAbstract(member: Definition, heir: Definition): boolean {
  if (!mustBeImplemented(member)) return false
  const namesakes = inheritedMembers(selfType(heir), member.name).map(({ definition }) => definition)
  return namesakes.length > 0 && namesakes.every(each => isAbstract(each) && each.owner !== heir)
}

/** An override with a slip in its name has an error of its own. */
function hasWrongOverride(owner: Definition): boolean {
  return ownMembers(owner).some(({ element }) => element.has("override") && checkOverride(element))
}

export const checkImplementations: Rule = classLike => {
  const definition = definitionOf(classLike)
  const self = selfType(definition)
  if (!classLike.child("Supertypes") || !isConcrete(classLike) || !isFullyKnown(self)) return undefined
  if (hierarchyOf(self).some(mayImplementUnseen)) return undefined
  if (classLike.has("external") || classLike.child("Annotation")) return undefined
  const missing = membersOf(self).filter(member => isLeftAbstract(member.definition, definition))
  if (!missing.length || hasWrongOverride(definition)) return undefined
  const stubs = missing.map(member => `${overrideHeader(member)} = TODO()`)
  const mark = definition.nameElement ?? classLike.child("object") ?? classLike
  const fix = appendLines(classLike, bodyOf(classLike), stubs, say.AddMembers)
  return error("missing-implementation", mark, [say.NotImplemented, missing[0].definition.name], fix)
}
