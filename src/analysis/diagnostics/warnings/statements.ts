// Where a statement stands in its list, and what becomes of its value.

import {
  alternativesOf,
  annotatedType,
  type Element,
  entryBodyOf,
  infixNameOf,
  isFunctionLike,
  isFunctionLiteral,
  isLoop,
  isNotNullAssertion,
  leftOf,
  unwrap,
  whenOf,
  wrapped,
} from "../../../ast"
import { builtinName, chosenAt, resultExpectedOf } from "../../../semantics"

/** The statement or the declaration after one in its list. */
export function nextStatementOf({ node, parent }: Element): Element | undefined {
  for (let next = node.nextSibling; next; next = next.nextSibling) {
    const item = parent?.childAt(next.from)
    if (item?.is("Statement") || item?.is("Declaration")) return item
  }
  return undefined
}

/** Whether nothing uses the value of an expression or a statement. The last statement of a script is its result. */
export function isDiscarded(element: Element): boolean {
  const statement = wrapped(element)
  const { parent } = statement
  if (!parent) return false
  switch (parent.kind) {
    case "Script":
      return !!nextStatementOf(statement)
    case "LambdaExpression":
      return !!nextStatementOf(statement) || builtinName(resultExpectedOf(parent)) === "Unit"
    case "Block":
      return !!nextStatementOf(statement) || isDiscarded(parent)
    case "WhenEntry":
      return entryBodyOf(parent) === statement && isDiscarded(whenOf(parent) ?? parent)
    case "IfExpression":
    case "TryExpression":
    case "CatchClause":
      return isDiscarded(parent)
    default:
      return isLoop(parent) || (statement.kind === "Block" && (isFunctionLike(parent) || !parent.is("Expression")))
  }
}

/** Whether what an expression does may depend on the type that is expected of it: val a: List<Int> = load() */
export function mayTakeExpectedType(expression: Element): boolean {
  const value = unwrap(expression)
  if (isFunctionLiteral(value) || value.kind === "CallableReference") return true
  if (isNotNullAssertion(value)) return mayTakeExpectedType(leftOf(value))
  const isCall = value.kind === "CallExpression" || !!infixNameOf(value)
  if (isCall) return chosenAt(value)?.signature.typeParameters.length !== 0
  return alternativesOf(value).some(mayTakeExpectedType)
}

/** Whether the value of a declaration or an assignment would run the same as a statement, with no type expected. */
export function runsSameAsStatement(value: Element, store: Element): boolean {
  const expectsType = store.kind === "AssignmentExpression" || !!annotatedType(store)
  return !expectsType || !mayTakeExpectedType(value)
}
