// When, how often and in which order code is evaluated. An edit that moves an expression has to ask.

import {
  branchesOf,
  callWithLambda,
  chooserOf,
  descendants,
  type Element,
  isClassLike,
  isClosure,
  isContainment,
  isElvis,
  isFunctionLike,
  isLambda,
  isLogical,
  isLoop,
  isPlainAssignment,
  lastExpression,
  leftOf,
  ofKind,
  safeChainStart,
  statementsOf,
  targetOfWrite,
  unwrap,
  wrapped,
  writeTo,
} from "../../ast"
import { builtinName, chosenAt, type Definition, isVar, resultExpectedOf } from "../../semantics"
import { effectOf } from "./code"
import { Effect } from "./effect"

const isChoice = ofKind("IfExpression", "WhenExpression", "WhileStatement", "DoWhileStatement", "ForStatement")

const isHeader = ofKind("Condition", "WhenSubject", "ForClause")

/** Whether the first operand decides if the others are evaluated: a && b, a ?: b, a?.f(b), a?.p = b */
function shortCircuits(operation: Element): boolean {
  if (operation.kind === "BinaryExpression") return isLogical(operation) || isElvis(operation)
  return !!safeChainStart(operation.kind === "AssignmentExpression" ? targetOfWrite(operation) : operation)
}

/** Whether the element around `part` may be evaluated without it. */
function maySkip(part: Element): boolean {
  const { parent } = part
  if (!parent || isLambda(part) || isFunctionLike(part) || isClassLike(part)) return true
  if (isChoice(parent)) return !isHeader(part) || parent.kind === "DoWhileStatement"
  return shortCircuits(parent) && parent.from !== part.from
}

/** Whether `value` is evaluated whenever its statement is. */
export function isUnconditional(value: Element, statement: Element): boolean {
  return value.closest(part => part === statement || maySkip(part)) === statement
}

/** Whether `value` is evaluated just once when its statement is, and no `try` in between would catch its failure. */
export function isEvaluatedOnce(value: Element, statement: Element): boolean {
  const outer = value.parent?.closest(ofKind("WhileStatement", "TryExpression"))
  return isUnconditional(value, statement) && !(outer && statement.contains(outer))
}

const runsInEachRound = (part: Element): boolean => isLoop(part.parent) && part.kind !== "ForClause"

/** Whether `value` may be evaluated several times for each time that `start`, a statement before it, is. */
export function isRepeated(value: Element, start: Element): boolean {
  const part = value.closest(outer => outer.contains(start) || isClosure(outer) || runsInEachRound(outer))
  return !!part && !part.contains(start)
}

/** The parts of `outer` that may have run by the time that its part `inner` runs. */
function partsBefore(inner: Element, outer: Element): readonly Element[] {
  // What follows in a loop or a lambda may have run in an earlier round.
  const repeater = runsInEachRound(inner) ? outer : callWithLambda(outer)
  if (repeater) return [repeater]
  // `a in b` is `b.contains(a)`.
  const parts = outer.children.filter(part => part !== inner && (isContainment(outer) || part.to <= inner.from))
  // The target of `a.b = c` is not read.
  return parts.flatMap(part => (isPlainAssignment(outer) && part === leftOf(outer) ? unwrap(part).children : part))
}

/** The code from `start` on that may run before `value`, which is in that statement or a later one of its block. */
export function evaluatedBefore(value: Element, start: Element): Element[] {
  const { parent } = value
  if (!parent || value === start) return []
  if (parent === start.parent) return parent.children.filter(({ from }) => start.from <= from && from < value.from)
  return [...partsBefore(value, parent), ...evaluatedBefore(parent, start)]
}

/** The `var`s that some code names. With `test`, only where the name passes it. */
export function variablesIn(code: Element, test: (name: Element) => unknown = () => true): Definition[] {
  const names = descendants(code, each => each.kind === "VariableName" && test(each))
  return names.flatMap(name => chosenAt(name)?.definition ?? []).filter(isVar)
}

/** Whether `code` assigns to a variable that `reader` names. */
export function assignsInputOf(code: Element, reader: Element): boolean {
  const assigned = variablesIn(code, writeTo)
  return !!assigned.length && variablesIn(reader).some(variable => assigned.includes(variable))
}

/** Whether two pieces of code do the same in either order. */
export function commute(a: Element, b: Element): boolean {
  if (assignsInputOf(a, b) || assignsInputOf(b, a)) return false
  const [less, more] = [effectOf(a), effectOf(b)].sort()
  return less <= Effect.Creates || (less === Effect.Reads && more <= Effect.Throws)
}

/** Whether the value of an expression, or of a statement that is one, may be used. */
export function isValueUsed(expression: Element): boolean {
  const value = wrapped(expression)
  const { parent } = value
  const chooser = chooserOf(value)
  if (chooser && branchesOf(chooser).length) return isValueUsed(chooser)
  if (!parent || isLoop(parent) || unwrap(value).kind === "AssignmentExpression") return false
  if (isLambda(parent)) {
    return lastExpression(parent, true) === unwrap(value) && builtinName(resultExpectedOf(parent)) !== "Unit"
  }
  return isFunctionLike(parent) || !statementsOf(parent).includes(value)
}
