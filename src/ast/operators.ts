// Unary and binary operators, casts, type tests and assignments.

import type { Element, Part, Test } from "./element"
import { expressionIn, expressionsIn, unwrap, wrapped } from "./expressions"

/** The operator of a binary, prefix, postfix, cast, `is` or assignment expression, or of a test in a `when`. */
export const operatorOf: Part = element => element?.children.find(part => !part.is("Expression"))
export const signOf = (element: Element): string => operatorOf(element)?.text ?? ""

/**
 * What a binary, assignment, postfix, cast, `is` or index expression starts with. Where broken code has lost that, it
 * is the first token, which has no type.
 */
export const leftOf = (element: Element): Element => expressionIn(element) ?? element.children[0]
/** The right side of a binary or an assignment expression. */
export const rightOf: Part = element => expressionsIn(element).at(1)

/** The `to` in `a to b`. */
export const infixNameOf: Part = element => element?.child("InfixName")
/** `+`, `-`, `*`, `/` or `%`, with one operand or two. */
export const isArithmetic: Test = element => !!element?.child("ArithOp")
/** `&&`, `||` or `!` */
export const isLogical: Test = element => !!element?.child("LogicOp")
/** `<`, `<=`, `>`, `>=`, or one of the four tests for equality. */
export const isComparison: Test = element => !!element?.child("CompareOp")
export const isEquality: Test = element => /^[=!]=/.test(element?.child("CompareOp")?.text ?? "")
export const isElvis: Test = element => element?.kind === "BinaryExpression" && !!element.child("ElvisOp")
export const isRange: Test = element => !!element?.child("RangeOp")
/** `a in b` or `a !in b` */
export const isContainment: Test = element =>
  element?.kind === "BinaryExpression" && !!(element.child("in") ?? element.child("!in"))
/** `!is` or `!in` */
export const isNegatedTest: Test = test => !!(test?.child("!is") ?? test?.child("!in"))
export const isNotNullAssertion: Test = element => !!element?.child("NotNullOp")
export const isUnsafeCast: Test = element => element?.kind === "CastExpression" && !!element.child("as")
export const isSafeCast: Test = element => !!element?.child("as?")

/** `a = b` */
export const isPlainAssignment: Test = element => element?.kind === "AssignmentExpression" && !!element.child("Equals")
/** `a += b` and its like. */
export const isCompoundAssignment: Test = element => !!element?.child("AssignOp")
/** `++` or `--`, before or after its operand. */
export const isIncrement: Test = element => !!element?.child("UpdateOp")

/** Whether it is an assignment, an increment or a decrement. */
export const isWrite: Test = element =>
  element?.kind === "AssignmentExpression" ||
  (!!element?.is("Expression") && isIncrement(element) && !!expressionIn(element))
export const targetOfWrite = (write: Element): Element => unwrap(leftOf(write))

/** The write that an access is the target of. */
export function writeTo(access: Element): Element | undefined {
  const target = wrapped(access)
  return target.parent && isWrite(target.parent) && leftOf(target.parent) === target ? target.parent : undefined
}

/** Whether a name or an access is only written, and not read: a = 1 */
export const isAssigned = (access: Element): boolean => isPlainAssignment(writeTo(access))
