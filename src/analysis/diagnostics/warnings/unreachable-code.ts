// Statements after one that never completes, and an operand that a constant rules out.

import { type Element, initializerOf, isLogical, leftOf, rightOf, signOf, statementsOf, unwrap } from "../../../ast"
import { reduceTo, removeItem } from "../../../edits"
import type { Fix } from "../../../report/finding"
import { completesNormally, Fit, isNothing, typeOf } from "../../../semantics"
import { span } from "../../../util/ranges"
import { defineKind, forNodes, type Rule } from "../kind"
import { faded } from "./faded"
import { isDiscarded, nextStatementOf } from "./statements"

const code = "unreachable-code"

const say = {
  Unreachable: "This code is never reached",
  Remove: "Remove the unreachable code",
}

/** In characters. A longer statement is taken to complete, since most of it may lie outside what is being checked. */
const MaxStatement = 4000

const jumpWord = /\b(return|throw|break|continue|while)\b/

/** A quick test that spares the flow graph for most statements, which have no jump and no value of type `Nothing`. */
function mayEndList(statement: Element): boolean {
  if (jumpWord.test(statement.text)) return true
  const value = initializerOf(statement) ?? unwrap(statement)
  return value.is("Expression") && isNothing(typeOf(value))
}

/** Whether a statement never completes. A `TODO()` does not count, since the code after it is meant to run. */
function endsList(statement: Element): boolean {
  if (statement.to - statement.from > MaxStatement || !mayEndList(statement)) return false
  return completesNormally(statement) === Fit.No && !/\bTODO\(/.test(statement.text)
}

/** The last statement of a lambda or a branch gives it its type, even if it never runs. */
function removal(first: Element, last: Element): Fix | undefined {
  return isDiscarded(last) ? { name: say.Remove, changes: [removeItem(first, last)] } : undefined
}

const checkStatement: Rule = statement => {
  const { parent } = statement
  if (parent?.kind !== "Block" && parent?.kind !== "LambdaExpression") return undefined
  const first = parent.children.at(-2) !== statement && endsList(statement) && nextStatementOf(statement)
  if (!first) return undefined
  const statements = statementsOf(parent)
  const last = statements.at(-1) ?? first
  if (statements.find(endsList) !== statement) return undefined
  return faded(code, span(first, last), say.Unreachable, () => [removal(first, last)])
}

/** `false && a`, `true || a` */
const checkOperand: Rule = operation => {
  const right = isLogical(operation) && rightOf(operation)
  const left = leftOf(operation)
  if (!right || unwrap(left).kind !== "BooleanLiteral") return undefined
  if (unwrap(left).text !== String(signOf(operation) === "||")) return undefined
  return faded(code, right, say.Unreachable, { name: say.Remove, changes: reduceTo(operation, left) })
}

export const unreachableCode = defineKind({
  code,
  phrases: say,
  structureRules: {
    ...forNodes(["ExpressionStatement", "VariableDeclaration", "WhileStatement", "DoWhileStatement"], checkStatement),
    BinaryExpression: checkOperand,
  },
})
