// Solves type variables: from the bounds that a call has collected to its type arguments.

import { builtinName } from "../library/library"
import type { Definition } from "../names/definitions"
import { asInstanceOf, directSupertypes } from "../types/hierarchy"
import {
  altered,
  type ClassType,
  declaredVariance,
  inPlaceOf,
  mapParts,
  mentions,
  noSubstitution,
  partsOf,
  substitute,
  type Substitution,
  type Type,
  typeOfVariable,
  type Variable,
  withoutVariance,
} from "../types/type"
import { Fit, pastLimit, unknown, unknownFrom } from "../unsure"
import { commonSupertype } from "./combining"
import { isLiteral, literalBecomes } from "./integers"
import { nonNull } from "./nullability"
import { fit, isFree, isNothing, isUnconstrained } from "./subtyping"

const newVariable = (): Variable => ({ lower: [], upper: [], declared: 0 })

/** `known`, and a new variable for each type parameter. */
export function withVariables(typeParameters: readonly Definition[], known = noSubstitution): Substitution {
  if (!typeParameters.length) return known
  const substitution = new Map(known)
  const variables = typeParameters.map(newVariable)
  variables.forEach((variable, index) => substitution.set(typeParameters[index], typeOfVariable(variable)))
  variables.forEach((variable, index) => {
    for (const bound of directSupertypes(typeParameters[index].element)) {
      variable.declared = variable.upper.push(substitute(bound, substitution))
    }
  })
  return substitution
}

/** Turns the free parts of an argument's type into variables of its call: xs.mapTo(HashSet()) { it.size } */
export function withFreePartsAsVariables(whole: Type): Type {
  if (!mentions(whole, isFree)) return whole
  const variables = new Map<object, Variable>()
  const open = (type: Type): Type => {
    if (type.kind !== "unknown" || !type.free || type.awaits) return mapParts(type, open)
    const key = type.origin ?? {}
    const variable = variables.get(key) ?? newVariable()
    variables.set(key, variable)
    if (!isUnconstrained(type)) variable.lower.push(type)
    return altered(typeOfVariable(variable), { nullable: type.nullable })
  }
  return mapParts(whole, open)
}

/** The variables in a type that have no value yet. */
export function variablesIn(type: Type): Variable[] {
  if (type.kind !== "variable") return partsOf(type).flatMap(variablesIn)
  return type.variable.fixed ? [] : [type.variable]
}

const solving = new Set<Variable>()

/** Adjusts a type that comes from a hint or an upper bound to all the bounds: `A?` for `T : Any` gives `A`. */
function withinBounds(type: Type, upper: readonly Type[]): Type {
  return [type, nonNull(type)].find(each => upper.every(bound => fit(each, bound) !== Fit.No)) ?? unknown
}

const unconstrained = (origin?: Variable): Type => ({ kind: "unknown", reason: "unconstrained", free: true, origin })

/** The best value that the bounds give so far. */
function solve(variable: Variable): Type {
  if (variable.fixed) return variable.fixed
  // Variables that only bound each other are all unconstrained.
  if (solving.has(variable)) return unconstrained()
  solving.add(variable)
  const lower = variable.lower.map(solved)
  const upper = variable.upper.map(solved)
  solving.delete(variable)
  if (lower.some(type => !isFree(type))) {
    const common = commonSupertype(lower)
    const integer = upper.find(bound => literalBecomes(common, bound))
    return integer ? altered(nonNull(integer), { nullable: common.nullable }) : common
  }
  const limits = upper.slice(variable.declared).filter(type => !isFree(type))
  const tightest = limits.find(type => limits.every(other => fit(type, other) !== Fit.No))
  if (tightest) return altered(withinBounds(tightest, upper), { narrowable: true })
  const open = [...lower, ...upper].filter(isFree)
  if (!open.length && variable.hint) return withinBounds(variable.hint, upper)
  // The compiler may infer it from a declared bound: fun <S : T> save(entity: S)
  const isBounded = upper.some(bound => !isFree(bound) && builtinName(bound) !== "Any")
  const value = open.find(type => !isUnconstrained(type)) ?? open.at(0) ?? unconstrained(variable)
  return isBounded && value.kind === "unknown" ? altered(value, { reason: "limit" }) : value
}

/** A captured type leaves its call as a projection: the `copyOf()` of an `Array<out A>` is an `Array<out A>`. */
function withProjections(type: ClassType): ClassType {
  const capturedBy = (part: Type): Type["variance"] => (part.kind === "variable" ? part.variable.captured : undefined)
  if (!type.args.some(capturedBy)) return type
  const projected = (part: Type, index: number): Type =>
    part.variance || declaredVariance(type, index) ? part : altered(part, { variance: capturedBy(part) })
  return altered(type, { args: type.args.map(projected) })
}

/** A type with the best values so far in place of its variables. */
export function solved(type: Type): Type {
  if (type.kind !== "variable") return mapParts(type.kind === "class" ? withProjections(type) : type, solved)
  const value = withoutVariance(solve(type.variable))
  return altered(inPlaceOf(type, value), { loose: !type.variable.isWritten, isNull: false })
}

/** Whether an expected type could still change a type: `1`, `null`, `emptyList()` */
function isUndecided(type: Type): boolean {
  return mentions(type, part => isFree(part) || isLiteral(part) || isNothing(part))
}

/** Whether the bounds of a variable give it no value so far. */
export function isUnsolved(variable: Variable): boolean {
  return isFree(solve(variable))
}

export function isUndecidedVariable(variable: Variable): boolean {
  return isUndecided(solve(variable))
}

/** Fixes a variable to its best value, because a lambda takes it. A variable without bounds stays open. */
export function fixVariable(variable: Variable): void {
  const value = solve(variable)
  if (!isFree(value)) variable.fixed = finalValue(variable, value)
}

function finalValue(variable: Variable, value: Type): Type {
  const { hint } = variable
  const suitsHint = hint && isUndecided(value) && fit(value, hint) === Fit.Yes
  if (suitsHint) return hintedValue(variable, value, hint)
  // The type of `null` says nothing about the other values that the lambda gets: fold(null) { best, a -> a }
  return isNothing(value) && value.nullable ? pastLimit : settle(solve(variable))
}

/** Completes an undecided value from the expected type: fold(mutableListOf()) { list, a -> list } */
function hintedValue(variable: Variable, value: Type, hint: Type): Type {
  if (isNothing(value)) return settle(hint)
  if (literalBecomes(value, hint)) return settle(value.nullable ? hint : nonNull(hint))
  if (!isLiteral(value)) {
    for (const bound of [...variable.lower]) fit(bound, hint)
  }
  const hasLiteralPart = partsOf(value).some(part => mentions(part, isLiteral))
  const mayDiffer = hasLiteralPart && fit(settle(value), hint) !== Fit.Yes
  return mayDiffer ? pastLimit : settle(solve(variable))
}

/** Notes what the variables in `result` would have to be for it to be `expected`. */
export function addHints(result: Type, expected: Type): void {
  if (isFree(expected) || builtinName(expected) === "Unit") return
  if (result.kind === "variable") {
    if (expected.variance !== "*") {
      result.variable.hint ??= withoutVariance(result.nullable ? nonNull(expected) : expected)
    }
  } else if (expected.kind === "unknown") {
    for (const variable of variablesIn(result)) variable.hint ??= unknown
  } else {
    const instance = expected.kind === "class" ? asInstanceOf(result, expected.definition) : result
    const parts = instance?.kind === expected.kind ? partsOf(instance) : []
    const wanted = partsOf(expected)
    if (parts.length === wanted.length) parts.forEach((part, index) => addHints(part, wanted[index]))
  }
}

/** The final type of a value that is stored or used as a receiver, when no expected type can change it any more. */
export function settle(type: Type): Type {
  if (type.kind === "unknown") return type.free && !type.awaits ? unknownFrom(type) : type
  const settled = mapParts(type, settle)
  if (!settled.loose && !settled.isNull && !isLiteral(settled)) return settled
  const firm = altered(settled, { loose: false, narrowable: false, isNull: false })
  return firm.kind === "class" ? altered(firm, { literal: undefined }) : firm
}
