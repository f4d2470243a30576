// Checks a value against the type that its place expects.

import { type Element, hasElseKeyword, unwrap } from "../../../ast"
import { decidingResultOf, isMismatch, type Type } from "../../../semantics"
import type { Mistake } from "../kind"
import { mismatch } from "./type-mismatch"
import { mayLieInLambda } from "./wrong-lambda-result"

/** `holder` is the declaration that expects the type. */
export function checkValue(
  value: Element | undefined,
  expected: Type | undefined,
  holder?: Element,
): Mistake | undefined {
  if (!value || !expected) return undefined
  const inner = unwrap(value)
  if (inner.kind === "AssignmentExpression" || !isMismatch(value, expected)) return undefined
  // An `if` without an `else` has an error of its own.
  if (inner.kind === "IfExpression" && !hasElseKeyword(inner)) return undefined
  const inLambda = mayLieInLambda(value, expected) && decidingResultOf(unwrap(value), expected)
  return inLambda ? checkValue(inLambda.result, inLambda.wanted) : mismatch(value, expected, holder)
}
