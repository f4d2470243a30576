// What a call requires of the result of its lambda, and what that result decides about the call.

import { type Element, lambdasOf, resultsOf, safeReceiverOf } from "../../ast"
import { resultOf } from "../calls/dependence"
import { destinationOf } from "../calls/resolution"
import { expectedType } from "../recursion"
import { mentions, partsOf, type Type, type Variable } from "../types/type"
import { shapeOf } from "./lambdas"
import { isFree, isNothing, isSameClass } from "./subtyping"
import { settle } from "./variables"

const isExactly = (type: Type, variable: Variable): boolean =>
  type.kind === "variable" && type.variable === variable && !type.nullable

/** The call that takes a lambda, where the lambda's result is one of that call's variables. */
function inferringCallOf(lambda: Element): { call: Element; variable: Variable; result: Type } | undefined {
  const destination = destinationOf(lambda)
  const wanted = destination?.binding.expected
  if (!destination || wanted?.kind !== "function") return undefined
  if (wanted.result.kind !== "variable" || wanted.result.nullable) return undefined
  return { call: destination.call, variable: wanted.result.variable, result: resultOf(destination.attempt) }
}

/** The type that a lambda has to give. Undefined if that is inferred from its own body. */
export function requiredResultOf(lambda: Element): Type | undefined {
  const { result } = shapeOf(lambda)
  if (!result || !mentions(result, part => part.loose || isFree(part))) return result
  // A variable that the lambda takes was fixed before the body was read: fold(0) { sum, n -> sum + n }
  const isPlain = result.kind === "class" && !result.args.length && !result.nullable && !isNothing(result)
  const inferring = isPlain && inferringCallOf(lambda)
  const isInput = inferring && inferring.variable.fixed && !expectedType(inferring.call)
  return isInput ? settle(result) : undefined
}

/** The result of the one lambda that decides a call's type, and what it must be to give `expected`: map { it } */
export function decidingResultOf(call: Element, expected: Type): { result: Element; wanted: Type } | undefined {
  const [lambda, ...otherLambdas] = call.kind === "CallExpression" && !safeReceiverOf(call) ? lambdasOf(call) : []
  if (!lambda || otherLambdas.length) return undefined
  const [result, ...otherResults] = resultsOf(lambda)
  const inferring = inferringCallOf(lambda)
  const expectedResult = shapeOf(lambda).result
  if (!result || otherResults.length || !inferring || !expectedResult || !isFree(expectedResult)) return undefined
  if (isExactly(inferring.result, inferring.variable)) return { result, wanted: expected }
  const [argument, ...otherArguments] = isSameClass(inferring.result, expected) ? partsOf(inferring.result) : []
  const isSoleArgument = argument && !otherArguments.length && isExactly(argument, inferring.variable)
  return isSoleArgument ? { result, wanted: partsOf(expected)[0] } : undefined
}
