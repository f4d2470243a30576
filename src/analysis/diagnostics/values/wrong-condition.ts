// A condition that is neither true nor false.

import {
  conditionsOf,
  descendants,
  type Element,
  expressionsIn,
  isComparison,
  isLogical,
  leftOf,
  signOf,
  subjectClauseOf,
  whenOf,
} from "../../../ast"
import { mayHaveEffect } from "../../../edits"
import { replaceWith } from "../../../report/finding"
import { excerpt } from "../../../report/message"
import { builtin } from "../../../semantics"
import { type Cause, withCause } from "../cause"
import { defineKind, forNodes, type Rule } from "../kind"
import { checkValue } from "./fitting"

const say = {
  HalfComparison: "Each side of '$1' needs a comparison of its own: write '$2'",
}

function conditionsIn(element: Element): readonly Element[] {
  if (element.kind === "BinaryExpression") return isLogical(element) ? expressionsIn(element) : []
  if (element.kind !== "WhenEntry") return expressionsIn(element)
  if (subjectClauseOf(whenOf(element))) return []
  return conditionsOf(element).filter(each => each.is("Expression"))
}

/** A literal lacks the first half of its comparison: a == 1 || 2 */
function halfComparison(value: Element, logic: Element): Cause | undefined {
  const comparison = descendants(logic, part => part.to < value.from && isComparison(part)).at(-1)
  if (!isLogical(logic) || !comparison || !value.kind.endsWith("Literal")) return undefined
  const subject = leftOf(comparison)
  const whole = `${subject.text} ${signOf(comparison)} ${value.text}`
  // The subject is evaluated once more, which `readln() == "a" || "b"` must not be.
  const fix = mayHaveEffect(subject) ? undefined : replaceWith(value, whole)
  return { message: [say.HalfComparison, signOf(logic), excerpt(whole)], fixes: [fix] }
}

const checkConditions: Rule = element =>
  conditionsIn(element).flatMap(condition => {
    const mistake = checkValue(condition, builtin("Boolean"))
    return mistake ? withCause(mistake, halfComparison(condition, element)) : []
  })

export const wrongCondition = defineKind({
  code: "type-mismatch",
  phrases: say,
  rules: forNodes(["BinaryExpression", "Condition", "WhenGuard", "WhenEntry"], checkConditions),
})
