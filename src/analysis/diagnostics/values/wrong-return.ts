// A `return` gives another type than its function declares.

import { blockOf, type Element, expressionIn, isGetter, labelNames, labelReferenceOf, targetOf } from "../../../ast"
import { error, insertAt } from "../../../report/finding"
import {
  builtin,
  builtinName,
  fit,
  Fit,
  requiredResultOf,
  resultExpectedOf,
  shapeOf,
  type Type,
} from "../../../semantics"
import { type Cause, withCause } from "../cause"
import { defineKind, type Rule } from "../kind"
import { worded } from "../wording"
import { checkValue } from "./fitting"

const code = "type-mismatch"

const say = {
  ReturnWithoutValue: "This has to give $1: write a value after the 'return'",
  LeavesFunction: "'return' leaves the whole function, not only this lambda: write 'return@$1', or leave it out",
}

/** A `return` is meant for its lambda, and lacks the label: list.map { return it * 2 } */
function returnInLambda(jump: Element, target: Element): Cause | undefined {
  const lambda = jump.closest(outer => outer === target || outer.kind === "LambdaExpression")
  const label = lambda && lambda !== target && labelNames(lambda).at(0)
  // If the lambda's result is `Unit`, the value must be meant for the function.
  if (!label || labelReferenceOf(jump) || builtinName(shapeOf(lambda).result) === "Unit") return undefined
  return { message: [say.LeavesFunction, label], fixes: [insertAt(jump.children[0].to, `@${label}`)] }
}

function expectedOf(target: Element): Type | undefined {
  if (target.kind === "LambdaExpression") return requiredResultOf(target)
  const defaultsToUnit = blockOf(target) && !isGetter(target)
  return resultExpectedOf(target) ?? (defaultsToUnit ? builtin("Unit") : undefined)
}

const checkReturnedType: Rule = jump => {
  const target = targetOf(jump)
  const value = expressionIn(jump)
  // The values that a lambda gives are checked together.
  if (!target || (value && target.kind === "LambdaExpression")) return undefined
  const expected = expectedOf(target)
  const mistake = checkValue(value, expected, target)
  if (value) return mistake && withCause(mistake, returnInLambda(jump, target))
  const needsValue = expected?.kind === "class" && fit(builtin("Unit"), expected) === Fit.No
  return needsValue ? error(code, jump, worded(say.ReturnWithoutValue, expected)) : undefined
}

export const wrongReturn = defineKind({
  code,
  phrases: say,
  rules: { ReturnExpression: checkReturnedType },
})
