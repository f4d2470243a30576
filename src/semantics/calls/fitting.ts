// How an argument fits its parameter, as far as can be told before a lambda's body is read.

import { annotatedType, type Element, hasArrow, parametersOf, unwrap } from "../../ast"
import { fit, free, isFree } from "../inference/subtyping"
import { withFreePartsAsVariables } from "../inference/variables"
import { builtinName } from "../library/library"
import { takesReceiver } from "../project/plugins"
import { typeOf } from "../recursion"
import { asInstanceOf, functionIn } from "../types/hierarchy"
import { altered, type FunctionType, type Type, withoutVariance } from "../types/type"
import { writtenType } from "../types/written"
import { allOf, Fit, unknown } from "../unsure"
import type { Binding } from "./attempts"
import { provisionalType } from "./dependence"
import { hasUnknownSingleMethod, lambdaTypeFor } from "./signatures"

function takesAnyFunction(type: Type): boolean {
  const name = builtinName(type)
  return name === "Any" || name === "Function"
}

/** The names of the reflection types, such as `KFunction` and `KProperty1`. */
const reflectionName = /^K[A-Z]\w+$/

function takesReference(type: Type): boolean {
  if (type.kind !== "class" || functionIn(type) || lambdaTypeFor(type) || hasUnknownSingleMethod(type)) return true
  return takesAnyFunction(type) || reflectionName.test(builtinName(type))
}

/**
 * The function type as a lambda takes it. A lambda with one parameter more takes the receiver as its first, except as
 * the argument for a parameter that is declared with a function type: val f: String.() -> Int = { s -> s.length }
 */
export function asTakenBy(lambda: Element, wanted: FunctionType): FunctionType {
  const namesReceiver = wanted.hasReceiver && parametersOf(lambda).length === wanted.parameters.length
  return namesReceiver ? altered(wanted, { hasReceiver: false }) : wanted
}

export function fitLambda(lambda: Element, expected: Type): Fit {
  const type = lambdaTypeFor(expected)
  const wanted = type && expected.kind === "variable" ? asTakenBy(lambda, type) : type
  if (!wanted) {
    if (expected.kind === "variable" || isFree(expected) || takesAnyFunction(expected)) return Fit.Yes
    return expected.kind === "unknown" || hasUnknownSingleMethod(expected) ? Fit.Maybe : Fit.No
  }
  const inputs = wanted.parameters.slice(takesReceiver(lambda, wanted) ? 1 : 0)
  if (!hasArrow(lambda)) return inputs.length <= 1 ? Fit.Yes : Fit.No
  const declared = parametersOf(lambda).map(annotatedType)
  if (declared.length !== inputs.length) return Fit.No
  return allOf(declared.map((type, index) => (type ? fit(withoutVariance(inputs[index]), writtenType(type)) : Fit.Yes)))
}

/**
 * How an argument fits a parameter. Unlike `fit`, it converts a function to a `fun interface`, and ignores the result
 * of a function where `Unit` is expected.
 */
export function fitValue(actual: Type, expected: Type): Fit {
  if (functionIn(actual) && hasUnknownSingleMethod(expected)) return Fit.Maybe
  const callable = functionIn(actual) && lambdaTypeFor(expected)
  if (!callable || (expected.kind === "class" && asInstanceOf(actual, expected.definition)))
    return fit(actual, expected)
  const wanted = builtinName(callable.result) === "Unit" ? altered(callable, { result: free }) : callable
  return fit(actual, altered(wanted, { nullable: expected.nullable, platform: expected.platform }))
}

export function fitArgument({ argument: { value, type }, expected, isPostponed }: Binding): Fit {
  if (!value) return fit(type ?? unknown, expected)
  const inner = unwrap(value)
  if (inner.kind === "LambdaExpression") return fitLambda(inner, expected)
  if (inner.kind === "CallableReference" && isPostponed) return takesReference(expected) ? Fit.Yes : Fit.No
  const actual = isPostponed ? provisionalType(inner) : typeOf(value)
  const answer = fitValue(isPostponed ? actual : withFreePartsAsVariables(actual), expected)
  // An argument whose type is still being inferred fits every overload, so it cannot select one.
  const decidesNothing = isFree(actual) && !isPostponed && expected.kind !== "variable"
  return decidesNothing ? Math.min(answer, Fit.Maybe) : answer
}
