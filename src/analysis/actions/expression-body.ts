// fun twice(a: Int): Int {
//     ¦return a * 2
// }
//
// fun twice(a: Int): Int = a * 2

import {
  accessorOf,
  annotatedType,
  blockOf,
  delegateOf,
  descendants,
  type Element,
  expressionIn,
  initializerOf,
  isGetter,
  ofKind,
  statementsOf,
} from "../../ast"
import { commentsIn, occurrencesIn, type Piece } from "../../edits"
import { finalTypeOf, isFromLibrary } from "../../semantics"
import type { Action, Place, Proposal } from "./action"
import { isNamedFunction } from "./block-body"
import { enclosing, hasReturn, isUnit, proposalOf, rewriteAt } from "./rewriting"

const phrases = { ExpressionBody: "Convert to an expression body" }

const isCall = ofKind("CallExpression", "CallableReference")

/** The function whose header or braces are at the place, or whose statement is. */
function functionAt(place: Place): Element | undefined {
  const found = enclosing(place, each => isNamedFunction(each) || each.is("Statement"))
  const block = found?.kind === "Block" ? found : found?.parent
  const owner = found?.is("Statement") ? block?.parent : found
  return owner && isNamedFunction(owner) ? owner : undefined
}

/** The expression of the only statement that can be the body, and leave the result type as it is. */
function resultOf(statement: Element, owner: Element): Element | undefined {
  const value = statement.kind === "ExpressionStatement" ? expressionIn(statement) : undefined
  const hasType = !!annotatedType(owner) || isGetter(owner)
  if (!value || value.kind === "ThrowExpression") return hasType ? value : undefined
  const result = value.kind === "ReturnExpression" ? expressionIn(value) : value
  if (hasType && result !== value) return result
  return result?.kind === "CallExpression" && isUnit(finalTypeOf(result)) ? result : undefined
}

/** The compiler cannot infer a type that depends on itself, even through a lambda: fun f() = repeat(2) { f() } */
function mayDependOnItself(value: Element, owner: Element): boolean {
  const isInferred = (element: Element): boolean =>
    !annotatedType(element) && !!(initializerOf(element) ?? delegateOf(element) ?? accessorOf(element, "get"))
  return occurrencesIn(value.source, value).some(({ definition }) => {
    if (!definition || isFromLibrary(definition) || value.contains(definition.element)) return false
    const { element } = definition
    return element === owner || (isInferred(element) && descendants(element, isCall).length > 0)
  })
}

function propose(place: Place): Proposal | undefined {
  const owner = functionAt(place)
  const block = blockOf(owner)
  const [statement, ...others] = statementsOf(block)
  const value = owner && statement && !others.length && resultOf(statement, owner)
  if (!owner || !block || !value || hasReturn(value)) return undefined

  const { source } = block
  const above = commentsIn(source, { from: block.from, to: value.from })
  const below = commentsIn(source, { from: value.to, to: block.to })
  const opening: Piece[] = above.length ? ["=\n\t", ...above.flatMap(comment => [comment, "\n\t"])] : ["= "]
  const closing = below.flatMap((comment, index) => [index ? "\n" : " ", comment])
  const lacksType = owner.kind === "FunctionDeclaration" && !annotatedType(owner)
  const type = lacksType && mayDependOnItself(value, owner) ? ": Unit " : " "
  const from = owner.children[owner.children.indexOf(block) - 1].to
  const rewrite = rewriteAt(place).replace({ from, to: block.to }, type, ...opening, value, ...closing)
  return proposalOf([phrases.ExpressionBody], rewrite)
}

export const expressionBody: Action = { id: "expression-body", phrases, propose }
