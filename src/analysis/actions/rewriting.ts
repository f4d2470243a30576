// What the actions that rewrite valid code share.

import {
  callWithCallee,
  descendants,
  type Element,
  isFunctionLiteral,
  isJump,
  ofKind,
  targetOf,
  unwrap,
  writeTo,
} from "../../ast"
import { hasPlatformType, isWritable, keepsMeaning, Rewrite } from "../../edits"
import type { Message } from "../../report/message"
import { builtinName, qualifierOf, type Type } from "../../semantics"
import type { Place, Proposal } from "./action"

export const rewriteAt = ({ snapshot, element }: Place): Rewrite => new Rewrite(snapshot, element.source)

/** A proposal that is offered only if all code keeps its meaning. See `keepsMeaning` for `rebound`. */
export function proposalOf(name: Message, rewrite: Rewrite, rebound?: readonly Element[]): Proposal {
  return { name, changes: rewrite.changes, holds: trial => keepsMeaning(rewrite, trial, rebound) }
}

/** Whether writing a type changes nothing. For a value from Java it would add either a check for null or a `?`. */
export const canDeclare = (type: Type): boolean => isWritable(type) && !hasPlatformType(type)

export const isUnit = (type: Type): boolean => builtinName(type) === "Unit" && !type.nullable

const endsSearch = (element: Element): boolean =>
  element.is("Statement") || element.is("Declaration") || element.kind === "LambdaExpression"

/** The innermost element at the place that passes `test`, within its statement. */
export function enclosing({ element }: Place, test: (element: Element) => unknown): Element | undefined {
  const found = element.closest(outer => test(outer) || endsSearch(outer))
  return found && test(found) ? found : undefined
}

/** The expression that is selected, with nothing more or less. */
export function selectedExpression({ element, range }: Place): Element | undefined {
  return element.closest(outer => outer.is("Expression") && outer.from === range.from && outer.to === range.to)
}

export const withoutParentheses = (value: Element): Element =>
  value.kind === "ParenthesizedExpression" ? unwrap(value) : value

const givesNoValue = ofKind("AssignmentExpression", "SuperExpression", "StatementExpression", "AnnotatedExpression")

/** Whether a name or a call could stand in the place of an expression. */
export function isExtractable(expression: Element): boolean {
  const inner = unwrap(expression)
  if (givesNoValue(expression) || isJump(inner) || writeTo(inner) || qualifierOf(inner)) return false
  const isCallPart =
    expression.parent?.kind === "CallExpression" && (callWithCallee(expression) ?? isFunctionLiteral(inner))
  const needsConstant = expression.closest(outer => outer.kind === "Annotation" || outer.has("const"))
  return !isCallPart && !needsConstant
}

/** Whether a `return` in some code leads out of it. */
export function hasReturn(code: Element): boolean {
  const leaves = (jump: Element): boolean => !code.contains(targetOf(jump) ?? code.source.root)
  return descendants(code, each => each.kind === "ReturnExpression" && leaves(each)).length > 0
}

/** Whether some code has a `===`, which shows where a number was boxed or a string was made. */
export function comparesIdentity(code: Element): boolean {
  return descendants(code, ({ kind, text }) => kind === "CompareOp" && text.length === 3).length > 0
}
