// A condition that is neither true nor false.

import { conditionsOf, descendants, type Element, isLogical, signOf, subjectClauseOf } from "../../../ast"
import { replaceWith } from "../../../report/finding"
import { excerpt } from "../../../report/message"
import { builtin } from "../../../semantics/library/library"
import { type Cause, withCause } from "../cause"
import { defineKind, forNodes, type Rule } from "../kind"

import { checkValue } from "./fitting"

const say = {
  HalfComparison: "Each side of '$1' needs a comparison of its own: write '$2'",
}

function conditionsIn(element: Element): readonly Element[] {
  if (element.kind === "BinaryExpression") return isLogical(element) ? element.operands : []
  if (element.kind !== "WhenEntry") return element.operands
  if (subjectClauseOf(element.parent?.parent)) return []
  return conditionsOf(element).filter(each => each.is("Expression"))
}

/** a == 1 || 2 */
function halfComparison(value: Element, logic: Element): Cause | undefined {
  const comparison = descendants(logic, part => part.to < value.from && part.child("CompareOp")).at(-1)
  if (!isLogical(logic) || !comparison || !value.kind.endsWith("Literal")) return undefined
  const whole = `${comparison.operands[0].text} ${signOf(comparison)} ${value.text}`
  return { message: [say.HalfComparison, signOf(logic), excerpt(whole)], fixes: [replaceWith(value, whole)] }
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
