// Edits around an expression, with the brackets that they need.

import { type Element, isArithmetic, isLogical, isShortInterpolation, ofKind } from "../ast"
import type { Fix } from "../report/finding"
import { excerpt, type Message } from "../report/message"
import * as say from "../report/phrases"
import { emptyAt } from "../util/ranges"

const isOperation = ofKind("BinaryExpression", "PrefixExpression", "CastExpression", "IsExpression")

/** These expressions extend as far to the right as they can: if (a) b else c.d */
const isOpenEnded = ofKind("IfExpression", "ReturnExpression", "ThrowExpression", "AnonymousFunction")

export const bindsLoosely = (value: Element): boolean => isOperation(value) || isOpenEnded(value)

const takesSuffix = ofKind(
  "MemberExpression",
  "CallExpression",
  "IndexExpression",
  "PostfixExpression",
  "CallableReference",
)

/** Whether a dot, a call or a postfix operator applies to a value. */
export const isSuffixed = (value: Element): boolean => takesSuffix(value.parent) && value.parent?.from === value.from

/** Whether the character at `pos` would run into a name or a keyword beside it. */
export const isWordAt = ({ source }: Element, pos: number): boolean =>
  /[\p{L}\p{N}_]/u.test(source.doc.sliceString(pos, pos + 1))

/** Puts text on both sides of a value. In a string that takes braces: "$a" becomes "${a()}" */
export function surround(value: Element, before: string, after: string, name: Message): Fix {
  const needsBraces = isShortInterpolation(value.parent)
  const opening = { ...emptyAt(value.from), insert: needsBraces ? `{${before}` : before }
  const closing = { ...emptyAt(value.to), insert: needsBraces ? `${after}}` : after }
  return { name, changes: [opening, closing].filter(({ insert }) => insert) }
}

const adding = (text: string): Message => [say.Add, excerpt(text.trim())]

/** Puts a call or a `!!` after a value: `a + b` becomes `(a + b).toInt()` */
export function appendCall(value: Element, call: string): Fix {
  const [open, close] = bindsLoosely(value) ? "()" : ["", ""]
  return surround(value, open, close + call, adding(call))
}

/** The text of a value, fit to stand before a dot or beside any operator. */
export function asReceiver(value: Element): string {
  return bindsLoosely(value) ? `(${value.text})` : value.text
}

/** Whether an `?:` or a comparison in the place of `value` has to be in brackets. */
function isOperand(value: Element): boolean {
  const { parent } = value
  if (takesSuffix(parent)) return isSuffixed(value)
  const joinsConditions = parent?.kind === "BinaryExpression" && isLogical(parent)
  return isOperation(parent) && !joinsConditions
}

/** Makes a value the left side of an operator: the `a` of `a + 1` becomes `(a ?: 0)` */
export function appendOperator(value: Element, rest: string): Fix {
  // Arithmetic binds more tightly than `?:` and the comparisons, but not than `as`.
  const isLoose = bindsLoosely(value) && (!isArithmetic(value) || rest.startsWith("as "))
  const [open, close] = isLoose ? "()" : ["", ""]
  if (isOperand(value)) return surround(value, `(${open}`, `${close} ${rest})`, adding(rest))
  return surround(value, open, `${close} ${rest}`, adding(rest))
}

/** One fix that makes the changes of several. */
export function together(name: Message, ...fixes: readonly (Fix | undefined)[]): Fix {
  return { name, changes: fixes.flatMap(fix => fix?.changes ?? []) }
}
