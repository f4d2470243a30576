// How an argument fits its parameter, as far as can be told before a lambda's body is read.

import { fit, free, isFree } from "../inference/subtyping"
import { newVariable } from "../inference/variables"
import { builtinName } from "../library/library"
import type { Element } from "../model/element"
import { annotatedType, parametersOf, unwrap } from "../model/parts"
import { typeOf } from "../recursion"
import { asInstanceOf, functionIn } from "../types/hierarchy"
import { altered } from "../types/shape"
import { mapParts, mentions, type Type, typeOfVariable, type Variable, withoutVariance } from "../types/type"
import { writtenType } from "../types/written"
import { allOf, Fit, unknown } from "../unsure"
import type { Binding } from "./attempts"
import { provisionalType } from "./outlook"
import { lambdaTypeFor } from "./signatures"

function takesAnyFunction(type: Type): boolean {
  const name = builtinName(type)
  return name === "Any" || name === "Function"
}

/** The names of `KFunction`, `KProperty1` and their kin. */
const reflectionName = /^K[A-Z]\w+$/

function takesReference(type: Type): boolean {
  if (type.kind !== "class" || functionIn(type) || lambdaTypeFor(type)) return true
  return takesAnyFunction(type) || reflectionName.test(builtinName(type))
}

function fitLambda(lambda: Element, expected: Type): Fit {
  const wanted = lambdaTypeFor(expected)
  if (!wanted) {
    if (expected.kind === "variable" || isFree(expected) || takesAnyFunction(expected)) return Fit.Yes
    return expected.kind === "unknown" ? Fit.Maybe : Fit.No
  }
  const inputs = wanted.parameters.slice(wanted.hasReceiver ? 1 : 0)
  if (!lambda.child("->")) return inputs.length <= 1 ? Fit.Yes : Fit.No
  const declared = parametersOf(lambda).map(annotatedType)
  if (declared.length !== inputs.length) return Fit.No
  return allOf(declared.map((type, index) => (type ? fit(withoutVariance(inputs[index]), writtenType(type)) : Fit.Yes)))
}

/**
 * How a value fits a parameter. Unlike a variable, that takes a function for a `fun interface` or for
 * one that gives `Unit`.
 */
export function fitValue(actual: Type, expected: Type): Fit {
  const callable = functionIn(actual) && lambdaTypeFor(expected)
  if (!callable || (expected.kind === "class" && asInstanceOf(actual, expected.definition)))
    return fit(actual, expected)
  const wanted = builtinName(callable.result) === "Unit" ? altered(callable, { result: free }) : callable
  return fit(actual, altered(wanted, { nullable: expected.nullable, platform: expected.platform }))
}

/** What an argument has left open is inferred along with this call: xs.mapTo(HashSet()) { it.size } */
function withOpenings(whole: Type): Type {
  if (!mentions(whole, isFree)) return whole
  const variables = new Map<object, Variable>()
  const open = (type: Type): Type => {
    if (type.kind !== "unknown" || !type.free || type.awaits) return mapParts(type, open)
    const key = type.origin ?? {}
    const variable = variables.get(key) ?? newVariable()
    variables.set(key, variable)
    return typeOfVariable(variable)
  }
  return mapParts(whole, open)
}

export function fitArgument({ argument: { value, type }, expected, isPostponed }: Binding): Fit {
  if (!value) return fit(type ?? unknown, expected)
  const inner = unwrap(value)
  if (inner.kind === "LambdaExpression") return fitLambda(inner, expected)
  if (inner.kind === "CallableReference" && isPostponed) return takesReference(expected) ? Fit.Yes : Fit.No
  const actual = isPostponed ? provisionalType(inner) : typeOf(value)
  const answer = fitValue(isPostponed ? actual : withOpenings(actual), expected)
  // What a builder has yet to infer suits every overload, and so decides nothing.
  const decidesNothing = isFree(actual) && !isPostponed && expected.kind !== "variable"
  return decidesNothing ? Math.min(answer, Fit.Maybe) : answer
}
