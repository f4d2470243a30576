// What classes declare, and what their instances have.

import type { Element } from "../model/element"
import { append, byName, cached } from "../model/memo"
import { annotatedType, bodyOf, declaresProperty, isClassLike, parametersOf } from "../model/parts"
import { asInstanceOf, hierarchyOf } from "../types/hierarchy"
import { argumentsOf, type ClassType, substitute, type Type } from "../types/type"
import { parameterType, receiverType, writtenType } from "../types/written"
import { companionIn, declaredIn } from "./declarations"
import { type Definition, definitionOf, generated, isClassifier } from "./definitions"

export interface Member {
  readonly definition: Definition
  /** The class that declares it, with the type arguments that the receiver gives it. */
  readonly owner: ClassType
}

function named(definitions: Definition[], name?: string): Definition[] {
  return definitions.filter(definition => definition.name === (name ?? definition.name))
}

const generatedFor = cached((element: Element): Definition[] => {
  const owner = definitionOf(element)
  const method = (name: string): Definition => generated(name, "function", element, owner)
  if (owner.kind === "enum")
    return [method("values"), method("valueOf"), generated("entries", "property", element, owner)]
  if (owner.kind !== "class" || !element.has("data")) return []
  return [method("copy"), ...parametersOf(element).map((_, index) => method(`component${index + 1}`))]
})

function isStatic(definition: Definition): boolean {
  return isClassifier(definition) || definition.kind === "enumEntry"
}

/** What is reached through a class's name, its companion's members aside: nested classes and an enum's entries. */
export function staticMembers({ element, kind }: Definition, name?: string): Definition[] {
  const declared = declaredIn(bodyOf(element), name).filter(isStatic)
  return kind === "enum" ? [...declared, ...named(generatedFor(element), name)] : declared
}

/** What a class itself declares for its instances. An inner class counts, since an instance constructs it. */
export const ownMembers = byName(({ element, kind }: Definition, name): readonly Definition[] => {
  const properties = parametersOf(element).filter(declaresProperty).map(definitionOf)
  const declared = declaredIn(bodyOf(element), name).filter(member => !isStatic(member) || member.element.has("inner"))
  return [...named(properties, name), ...declared, ...named(kind === "enum" ? [] : generatedFor(element), name)]
})

export function companionOf({ element }: Definition): Definition | undefined {
  return companionIn(bodyOf(element))
}

/** All members of a type and of its supertypes, the overridden ones too. A subtype's come first. */
export function inheritedMembers(type: Type, name?: string): Member[] {
  return hierarchyOf(type).flatMap(owner =>
    owner.kind === "class" ? ownMembers(owner.definition, name).map(definition => ({ definition, owner })) : [],
  )
}

/** Whether `a` is declared to give a subclass of what `b` gives. */
function givesNarrower(a: Member, b: Member): boolean {
  const [narrow, wide] = [a, b].map(({ definition }) => writtenType(annotatedType(definition.element)))
  if (narrow.kind !== "class" || wide.kind !== "class" || narrow.definition === wide.definition) return false
  return !!asInstanceOf(narrow, wide.definition)
}

function canHide(a: Member, b: Member): boolean {
  return a.owner !== b.owner && !a.definition.element.has("private")
}

/** The members of a type, without those that others override. */
export function membersOf(type: Type, name?: string): Member[] {
  const groups = new Map<string, Member[]>()
  for (const member of inheritedMembers(type, name)) {
    const namesakes = groups.get(member.definition.name) ?? []
    const twin = namesakes.findIndex(other => canHide(other, member) && hasSameSignature(other, member))
    // Two supertypes can declare the same member: `iterator` in List and in MutableCollection
    if (twin < 0) append(groups, member.definition.name, member)
    else if (givesNarrower(member, namesakes[twin])) namesakes[twin] = member
  }
  return [...groups.values()].flat()
}

/** The receiver and the parameter types: what tells overloads apart. */
export function inputsOf({ definition, owner }: Member): (Type | undefined)[] {
  const { element, kind, isGenerated } = definition
  if (isGenerated) return [undefined]
  const parameters = kind === "function" ? parametersOf(element).map(parameterType) : []
  return [receiverType(element), ...parameters].map(
    type => type && { ...substitute(type, argumentsOf(owner)), variance: undefined },
  )
}

/** Whether one would override the other, if it stood in a subclass. */
export function hasSameSignature(a: Member, b: Member): boolean {
  return a.definition.kind === b.definition.kind && areAlike(inputsOf(a), inputsOf(b))
}

function areAlike(a: readonly (Type | undefined)[], b: readonly (Type | undefined)[]): boolean {
  return a.length === b.length && a.every((type, index) => isAlike(type, b[index]))
}

function isAlike(a: Type | undefined, b: Type | undefined): boolean {
  if (!a || !b) return a === b
  if (!a.nullable !== !b.nullable || a.variance !== b.variance) return false
  if (a.kind === "class" && b.kind === "class") return a.definition === b.definition && areAlike(a.args, b.args)
  if (a.kind === "function" && b.kind === "function")
    return areAlike([...a.parameters, a.result], [...b.parameters, b.result])
  if (a.kind === "unknown" && b.kind === "unknown") return a.written === b.written
  if (a.kind !== "parameter" || b.kind !== "parameter") return false
  return a.definition === b.definition || (isOfFunction(a.definition) && isOfFunction(b.definition))
}

function isOfFunction(typeParameter: Definition): boolean {
  return !isClassLike(typeParameter.element.parent?.parent)
}
