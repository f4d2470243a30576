// The type of a lambda. Its parameters come from its expected type, and its result from its body.

import { annotatedType, type Element, hasArrow, memo, parametersOf, resultsOf, wrapped } from "../../ast"
import { asOutput } from "../calls/attempts"
import { asTakenBy } from "../calls/fitting"
import { lambdaTypeFor } from "../calls/signatures"
import { builtin, builtinName } from "../library/library"
import { takesReceiver } from "../project/plugins"
import { expectedType, typeOf } from "../recursion"
import { altered, type Type } from "../types/type"
import { writtenType } from "../types/written"
import { mayGuess, pastLimit, unknown } from "../unsure"
import { commonSupertype } from "./combining"
import { isFree } from "./subtyping"
import { settle } from "./variables"

export interface Shape {
  /** Null if it has none. */
  readonly receiver: Type | null
  /** Undefined if the number of parameters is unknown too. */
  readonly parameters?: readonly Type[]
  /** The expected result. Undefined if only the body decides it. */
  readonly result?: Type
  readonly isSuspend?: boolean
}

const unknownShape: Shape = { receiver: unknown, result: unknown }

const freeShape: Shape = { receiver: null, parameters: [] }

/** `suspend { }` reads as a lambda with a modifier. */
function isMarkedSuspend(lambda: Element): boolean {
  return wrapped(lambda).has("suspend")
}

export const shapeOf = memo<Shape>(unknownShape, lambda => {
  const expected = expectedType(lambda)
  if (!expected || builtinName(expected) === "Any") return { ...freeShape, isSuspend: isMarkedSuspend(lambda) }
  const wanted = lambdaTypeFor(expected)
  if (!wanted) return isFree(expected) && mayGuess(lambda) ? freeShape : unknownShape
  // Only the build knows whether the lambda has a `this` or an `it`.
  if (wanted.mayHaveReceiver && !hasArrow(lambda) && !mayGuess(lambda)) return unknownShape
  const inputs = wanted.parameters.map(type => settle(asOutput(type)))
  const receiver = takesReceiver(lambda, asTakenBy(lambda, wanted)) ? inputs.shift() : undefined
  const result = wanted.loose ? altered(wanted.result, { loose: true }) : wanted.result
  return { receiver: receiver ?? null, parameters: inputs, result, isSuspend: wanted.suspend }
})

export function lambdaParameterType(lambda: Element, index: number): Type {
  return shapeOf(lambda).parameters?.[index] ?? unknown
}

export function takesIt(lambda: Element): boolean {
  return (shapeOf(lambda).parameters?.length ?? 1) === 1
}

export const lambdaResultType = memo<Type>(pastLimit, lambda => {
  const results = resultsOf(lambda)
  const givesUnit = builtinName(shapeOf(lambda).result) === "Unit" || results.slice(1).includes(undefined)
  if (givesUnit) return builtin("Unit")
  return commonSupertype(results.map(result => (result ? typeOf(result) : builtin("Unit"))))
})

export function lambdaType(lambda: Element): Type {
  const { receiver, parameters, isSuspend } = shapeOf(lambda)
  if (!parameters) return unknown
  const declared = parametersOf(lambda).map(annotatedType)
  const typeAt = (type: Element | undefined, index: number): Type => {
    return type ? writtenType(type) : (parameters[index] ?? unknown)
  }
  const inputs = hasArrow(lambda) ? declared.map(typeAt) : parameters
  return {
    kind: "function",
    parameters: receiver ? [receiver, ...inputs] : inputs,
    result: lambdaResultType(lambda),
    hasReceiver: !!receiver,
    suspend: isSuspend,
  }
}
