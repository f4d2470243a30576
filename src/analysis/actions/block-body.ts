// fun twice(a: Int) =¦ a * 2
//
// fun twice(a: Int): Int {
//     return a * 2
// }

import { annotatedType, type Element, initializerOf, isGetter, isSetter, ofKind, tokenOf } from "../../ast"
import { annotateType, commentsIn, type Piece, type Rewrite } from "../../edits"
import { declaredType, definitionOf } from "../../semantics"
import { span } from "../../util/ranges"
import type { Action, Place, Proposal } from "./action"
import { canDeclare, enclosing, isUnit, proposalOf, rewriteAt } from "./rewriting"

const phrases = { BlockBody: "Convert to a block body" }

export const isNamedFunction = ofKind("FunctionDeclaration", "Accessor")

/** Writes the result type where a block needs it, and gives the keyword before the value. Undefined if it cannot. */
function declareResult(rewrite: Rewrite, owner: Element, body: Element): string | undefined {
  const declaration = (isGetter(owner) && owner.parent) || owner
  if (isSetter(owner)) return ""
  if (annotatedType(owner) ?? annotatedType(declaration)) return body.kind === "ThrowExpression" ? "" : "return "
  const type = declaredType(definitionOf(declaration))
  if (declaration === owner && isUnit(type)) return ""
  const annotation = canDeclare(type) ? annotateType(declaration, type) : undefined
  if (annotation) rewrite.add(annotation.changes)
  return annotation && "return "
}

/** Puts an expression body in a block, after `first`. The expression stays in its place, so it can be edited too. */
export function openBlockBody(rewrite: Rewrite, owner: Element, first: readonly Piece[] = []): boolean {
  const body = initializerOf(owner)
  const equals = tokenOf(owner, "Equals")
  const keyword = body && isNamedFunction(owner) ? declareResult(rewrite, owner, body) : undefined
  if (!body || !equals || keyword === undefined) return false
  const gap = { from: owner.children[owner.children.indexOf(equals) - 1].to, to: body.from }
  const comments = commentsIn(owner.source, gap).flatMap(comment => [comment, "\n\t"])
  rewrite
    .replace(gap, " {\n\t", ...comments, ...first, keyword)
    .insert(body.to, "\n}")
    .reindent(span(gap, body))
  return true
}

function propose(place: Place): Proposal | undefined {
  const owner = enclosing(place, isNamedFunction)
  const rewrite = rewriteAt(place)
  return owner && openBlockBody(rewrite, owner) ? proposalOf([phrases.BlockBody], rewrite) : undefined
}

export const blockBody: Action = { id: "block-body", phrases, propose }
