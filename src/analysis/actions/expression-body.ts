// fun twice(a: Int): Int {
//     ¦return a * 2
// }
//
// fun twice(a: Int): Int = a * 2

import { annotatedType, blockOf, type Element, expressionIn, isGetter, statementsOf } from "../../ast"
import { commentsIn, finalTypeOf, type Piece } from "../../edits"
import { builtinName } from "../../semantics"
import type { Action, Place, Proposal } from "./action"
import { isNamedFunction } from "./block-body"
import { enclosing, hasReturn, proposalOf, rewriteAt } from "./rewriting"

const phrases = { ExpressionBody: "Convert to an expression body" }

/** The function whose header or braces are at the place, or whose statement is. */
function functionAt(place: Place): Element | undefined {
  const found = enclosing(place, each => isNamedFunction(each) || each.is("Statement"))
  const block = found?.kind === "Block" ? found : found?.parent
  const owner = found?.is("Statement") ? block?.parent : found
  return owner && isNamedFunction(owner) ? owner : undefined
}

/** The expression that gives the function the result that it has. */
function resultOf(statement: Element, owner: Element): Element | undefined {
  const value = statement.kind === "ExpressionStatement" ? expressionIn(statement) : undefined
  const hasType = !!annotatedType(owner) || isGetter(owner)
  if (!value || value.kind === "ThrowExpression") return hasType ? value : undefined
  const result = value.kind === "ReturnExpression" ? expressionIn(value) : value
  if (hasType && result !== value) return result
  const type = result?.kind === "CallExpression" ? finalTypeOf(result) : undefined
  return builtinName(type) === "Unit" && !type?.nullable ? result : undefined
}

function propose(place: Place): Proposal | undefined {
  const owner = functionAt(place)
  const block = blockOf(owner)
  const [statement, ...others] = statementsOf(block)
  const value = owner && statement && !others.length && resultOf(statement, owner)
  if (!block || !value || hasReturn(value)) return undefined

  const { source } = block
  const above = commentsIn(source, { from: block.from, to: value.from })
  const below = commentsIn(source, { from: value.to, to: block.to })
  const opening: Piece[] = above.length ? ["=\n\t", ...above.flatMap(comment => [comment, "\n\t"])] : ["= "]
  const closing = below.flatMap((comment, index) => [index ? "\n" : " ", comment])
  const space = /\s/.test(source.doc.sliceString(block.from - 1, block.from)) ? "" : " "
  return proposalOf([phrases.ExpressionBody], rewriteAt(place).replace(block, space, ...opening, value, ...closing))
}

export const expressionBody: Action = { id: "expression-body", phrases, propose }
