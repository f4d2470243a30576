// val ¦names = listOf("a")
//
// val names: List<String> = listOf("a")

import {
  annotatedType,
  declaredNameOf,
  delegateOf,
  type Element,
  expressionIn,
  initializerOf,
  ofKind,
  parameterListOf,
} from "../../ast"
import { annotateType } from "../../edits"
import { declaredType, definitionOf } from "../../semantics"
import type { Action, Place, Proposal } from "./action"
import { canDeclare, enclosing, proposalOf, rewriteAt } from "./rewriting"

const phrases = { WriteType: "Write out the type $1" }

const mayHaveType = ofKind(
  "VariableDeclaration",
  "PropertyDeclaration",
  "FunctionDeclaration",
  "Parameter",
  "ForClause",
  "DestructuringEntry",
)

const valueIn = (declaration: Element): Element | undefined =>
  initializerOf(declaration) ?? delegateOf(declaration) ?? expressionIn(declaration)

function propose(place: Place): Proposal | undefined {
  const declaration = enclosing(place, mayHaveType)
  if (!declaration || !declaredNameOf(declaration) || annotatedType(declaration)) return undefined
  const value = valueIn(declaration)
  if (value ? place.range.from >= value.from : parameterListOf(declaration)) return undefined
  const type = declaredType(definitionOf(declaration))
  const annotation = canDeclare(type) ? annotateType(declaration, type) : undefined
  return annotation && proposalOf([phrases.WriteType, annotation.text], rewriteAt(place).add(annotation.changes))
}

export const writeType: Action = { id: "write-type", phrases, propose }
