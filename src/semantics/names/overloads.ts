// What tells the members of one name apart.

import {
  cached,
  contextListOf,
  contextParametersOf,
  isClassLike,
  parameterOwnerOf,
  parametersOf,
  typeParametersOf,
} from "../../ast"
import { directSupertypes, widestOf } from "../types/hierarchy"
import {
  altered,
  argumentsOf,
  type ClassType,
  declaredVariance,
  mentions,
  partsOf,
  substitute,
  type Type,
  withoutVariance,
} from "../types/type"
import { parameterType, receiverType } from "../types/written"
import type { Definition } from "./definitions"
import type { Member } from "./members"

/** The receiver and the parameter types. */
function inputsOf({ definition, owner }: Member): (Type | undefined)[] {
  const { element, kind, isGenerated } = definition
  if (isGenerated) return [undefined]
  const parameters = kind === "function" ? parametersOf(element).map(parameterType) : []
  return [receiverType(element), ...parameters].map(type => type && inOwner(type, owner))
}

function inOwner(type: Type, owner: ClassType): Type {
  return withoutVariance(substitute(type, argumentsOf(owner)))
}

/** The numbers of type parameters and of context parameters, and which parameters are `vararg`. */
const shapeOf = cached(({ element, kind, isGenerated }: Definition): string => {
  if (isGenerated) return `${kind} 0 0`
  const varargs = kind === "function" ? parametersOf(element).map(parameter => parameter.has("vararg")) : []
  return [kind, typeParametersOf(element).length, contextParametersOf(element).length, ...varargs].join(" ")
})

/** The bounds of a member's own type parameters, without the default `Any?`. */
function boundsOf({ definition: { element, isGenerated }, owner }: Member): Type[] {
  const bounds = isGenerated ? [] : typeParametersOf(element).flatMap(directSupertypes)
  return bounds
    .filter(bound => bound.kind !== "class" || bound.definition.name !== "Any")
    .map(bound => inOwner(bound, owner))
}

/** Whether `hasSameSignature` is sure about a member. With bounds, `vararg` or unknown types, it may be wrong. */
export function hasPlainSignature(member: Member): boolean {
  const { element, isGenerated } = member.definition
  const isUnsure = (part: Type): boolean => part.kind === "unknown" || !!part.definite || part.variance === "*"
  if (isGenerated || inputsOf(member).some(type => type && mentions(type, isUnsure))) return false
  const hasBounds = typeParametersOf(element).some(parameter => directSupertypes(parameter).length)
  return !hasBounds && !parametersOf(element).some(each => each.has("vararg")) && !contextListOf(element)
}

/** Whether one would override the other, if it stood in a subclass. */
export function hasSameSignature(a: Member, b: Member): boolean {
  if (shapeOf(a.definition) !== shapeOf(b.definition)) return false
  return areAlike(inputsOf(a), inputsOf(b)) && areAlike(boundsOf(a), boundsOf(b))
}

function areAlike(a: readonly (Type | undefined)[], b: readonly (Type | undefined)[]): boolean {
  return a.length === b.length && a.every((type, index) => isAlike(type, b[index]))
}

function isAlike(a: Type | undefined, b: Type | undefined): boolean {
  if (!a || !b) return a === b
  if (!a.nullable !== !b.nullable && !a.platform && !b.platform) return false
  if (a.variance !== b.variance) return false
  if (a.kind === "class" && b.kind === "class") return isSameClassType(a, b)
  if (a.kind === "function" && b.kind === "function")
    return !a.suspend === !b.suspend && areAlike(partsOf(a), partsOf(b))
  if (a.kind === "unknown" && b.kind === "unknown") return a.written === b.written
  return a.kind === "parameter" && b.kind === "parameter" && identityOf(a.definition) === identityOf(b.definition)
}

/** Normalizes type arguments, so that `List<*>`, `List<out Any?>` and `List<Any?>` compare as equal. */
function plainArguments(type: ClassType): Type[] {
  return type.args.map((argument, index) => {
    if (!argument.variance) return argument
    const variance = argument.variance === "*" ? "out" : argument.variance
    return variance === declaredVariance(type, index) ? withoutVariance(argument) : altered(argument, { variance })
  })
}

function isSameClassType(a: ClassType, b: ClassType): boolean {
  if (!a.flexible && !b.flexible) return a.definition === b.definition && areAlike(plainArguments(a), plainArguments(b))
  // Java's overloads cannot differ in type arguments alone, so those are compared only for arrays.
  if (a.definition.name === "Array")
    return b.definition === a.definition && areAlike(a.args.map(withoutVariance), b.args.map(withoutVariance))
  return [a, widestOf(a)].some(({ definition }) => definition === b.definition || definition === widestOf(b).definition)
}

/** A function's type parameter is identified by its index, since an override declares its own. */
function identityOf(typeParameter: Definition): Definition | number {
  const owner = parameterOwnerOf(typeParameter.element)
  return !owner || isClassLike(owner) ? typeParameter : typeParametersOf(owner).indexOf(typeParameter.element)
}
