// Whether a value is sure not to suit the type that its place expects.

import { alternativesOf, deeper, Element, hasArrow, isElvis, tokenOf, unwrap } from "../../ast"
import { asTakenBy, fitLambda, fitValue } from "../calls/fitting"
import { lambdaTypeFor } from "../calls/signatures"
import { builtinName } from "../library/library"
import { typeOf } from "../recursion"
import { functionIn } from "../types/hierarchy"
import { type FunctionType, mapParts, mentions, nullable, type Type } from "../types/type"
import { Fit } from "../unsure"
import { fit, free, isInterface, isNothing } from "./subtyping"

/** All but the last operand of `?:` may be null: val a: Int = b ?: 0 */
function hasWrongBranch(choice: Element, expected: Type): boolean {
  const branches = alternativesOf(choice)
  const allowed = isElvis(choice) ? nullable(expected) : expected
  const isWrongBranch = (branch: Element): boolean =>
    isMismatch(branch, branch === branches.at(-1) ? expected : allowed)
  return deeper(false, () => branches.some(isWrongBranch))
}

/** An interface that is not the library's may be one that a lambda can stand for. */
function takesNoLambda(expected: Type): boolean {
  if (expected.kind !== "class" || functionIn(expected) || lambdaTypeFor(expected)) return false
  const name = builtinName(expected)
  return name ? name !== "Any" && !name.includes("Function") : !isInterface(expected)
}

function takesOtherParameters(lambda: Element, expected: Type): boolean {
  if (expected.kind !== "function" || expected.hasContext || !hasArrow(lambda)) return false
  return fitLambda(lambda, asTakenBy(lambda, expected)) === Fit.No
}

/** A function that is written in place may be adapted to its place, and is marked inside. */
function isWrongFunction(value: Element, actual: FunctionType, expected: Type): boolean {
  if (expected.kind !== "function") return expected.kind === "class" && fitValue(actual, expected) === Fit.No
  const isNamed = value.kind === "VariableName" || value.kind === "MemberExpression"
  return isNamed && !actual.hasContext && !expected.hasContext && fitValue(actual, expected) === Fit.No
}

/** An expected `Unit` becomes the result of a lambda, whatever that ends in: val a: Result<Unit> = runCatching { 1 } */
function withoutUnit(expected: Type): Type {
  return builtinName(expected) === "Unit" ? free : mapParts(expected, withoutUnit)
}

/** Whether it is sure that a value does not suit `expected`, however that guides its inference. */
export function isMismatch(value: Element, expected: Type): boolean {
  const inner = unwrap(value)
  // A reference chooses among its namesakes by what is expected of it.
  if (inner.kind === "CallableReference" && !tokenOf(inner, "class")) return false
  // A lambda's results are checked one by one.
  if (inner.kind === "LambdaExpression") return takesNoLambda(expected) || takesOtherParameters(inner, expected)
  const actual = typeOf(inner)
  const alternatives = alternativesOf(inner)
  if (alternatives.length && !hasWrongBranch(inner, expected)) return false
  if (actual.kind === "function") return isWrongFunction(inner, actual, expected)
  // A branch may end in anything where `Unit` is expected, and a projection lets a generic call give `Nothing`.
  if ((alternatives.length && builtinName(expected) === "Unit") || (actual.loose && isNothing(expected))) return false
  const isInferred = mentions(actual, part => part.loose)
  return fit(actual, isInferred ? withoutUnit(expected) : expected) === Fit.No
}
