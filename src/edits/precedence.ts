// Which expressions need parentheses in the place of an operand.

import { type Element, infixNameOf, isContainment, leftOf, signOf } from "../ast"
import { bindsLoosely, isSuffixed } from "./expressions"

/** From the loosest to the tightest. */
const levels = ["||", "&&", "== != === !==", "< > <= >=", "in", "?:", "infix", ".. ..<", "+ -", "* / %", "as", "prefix"]

function operatorNameOf(operation: Element): string | undefined {
  if (operation.kind === "IsExpression" || isContainment(operation)) return "in"
  if (operation.kind === "CastExpression") return "as"
  if (operation.kind === "PrefixExpression") return "prefix"
  if (operation.kind !== "BinaryExpression") return undefined
  return infixNameOf(operation) ? "infix" : signOf(operation)
}

/** It is -1 for what is no operation. */
function precedenceOf(operation: Element): number {
  const name = operatorNameOf(operation)
  return name ? levels.findIndex(level => level.split(" ").includes(name)) : -1
}

/** Whether `value` has to be in parentheses where `place` stands. */
export function needsParentheses(value: Element, place: Element): boolean {
  const { parent } = place
  if (!parent || !bindsLoosely(value)) return false
  if (isSuffixed(place)) return true
  const [outer, inner] = [parent, value].map(precedenceOf)
  return outer >= 0 && (inner < outer || (inner === outer && (leftOf(parent) !== place || parent.from < place.from)))
}
