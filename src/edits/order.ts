// The order of evaluation within a statement, for edits that evaluate an expression earlier or later than the code did.

import {
  branchesOf,
  chooserOf,
  descendants,
  type Element,
  isContainment,
  isFunctionLike,
  isLambda,
  isLoop,
  isPlainAssignment,
  lastExpression,
  leftOf,
  statementsOf,
  unwrap,
  wrapped,
  writeTo,
} from "../ast"
import { builtinName, chosenAt, type Definition, isVar, resultExpectedOf } from "../semantics"
import { Effect } from "./library-effects"
import { effectOf } from "./purity"

/** The parts of `outer` that have run, or may have in an earlier round, by the time that its part `inner` runs. */
function partsBefore(inner: Element, outer: Element): readonly Element[] {
  if (isLoop(outer) && inner.kind !== "ForClause") return [outer]
  // `a in b` is `b.contains(a)`.
  const parts = outer.children.filter(part => part !== inner && (isContainment(outer) || part.to <= inner.from))
  // The target of `a.b = c` is not read.
  return parts.flatMap(part => (isPlainAssignment(outer) && part === leftOf(outer) ? unwrap(part).children : part))
}

/** The code in `statement` that may run before `value` does. */
export function evaluatedBefore(value: Element, statement: Element): Element[] {
  const { parent } = value
  return value === statement || !parent ? [] : [...partsBefore(value, parent), ...evaluatedBefore(parent, statement)]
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
