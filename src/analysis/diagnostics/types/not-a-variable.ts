// An assignment to what is only a value: list.get(0) = 1

import {
  argumentListOf,
  type Element,
  explicitReceiverOf,
  expressionIn,
  isIncrement,
  isPlainAssignment,
  ofKind,
  operatorOf,
  unwrap,
} from "../../../ast"
import { changeWord } from "../../../edits"
import { error, type Fix, replaceWith } from "../../../report/finding"
import { defineKind, forNodes, type Rule } from "../kind"

const code = "not-a-variable"

const say = {
  Assigned: "Only a variable, a property or an element can be assigned, and this is a value: to compare, use '=='",
  CallAssigned: "A call only gives a value, so it cannot be assigned: assign a variable, a property or an element",
  Updated: "'$1' changes a variable, and this is only a value: store it in a 'var' first",
}

const mayBeVariable = ofKind("VariableName", "MemberExpression", "IndexExpression")

/** a.get(i) becomes a[i], unless that would lose a `?.`, a comment, type arguments or a lambda. */
function asElement(call: Element): Fix | undefined {
  const receiver = explicitReceiverOf(call)
  const list = argumentListOf(call)
  if (!receiver || list?.to !== call.to) return undefined
  if (call.source.doc.sliceString(receiver.to, list.from).trim() !== ".get") return undefined
  const changes = [
    { from: receiver.to, to: list.from + 1, insert: "[" },
    { from: list.to - 1, to: list.to, insert: "]" },
  ]
  return { ...replaceWith(call, `${receiver.text}[${list.text.slice(1, -1)}]`), changes }
}

const check: Rule = write => {
  const sign = isPlainAssignment(write) || isIncrement(write) ? operatorOf(write) : undefined
  const operand = expressionIn(write)
  const target = operand && unwrap(operand)
  if (!sign || !target || mayBeVariable(target)) return undefined
  if (isIncrement(write)) return error(code, target, [say.Updated, sign.text], asElement(target))
  if (target.kind === "CallExpression") return error(code, target, say.CallAssigned, asElement(target))
  return error(code, target, say.Assigned, changeWord(sign, "=="))
}

export const notAVariable = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(["AssignmentExpression", "PrefixExpression", "PostfixExpression"], check),
})
