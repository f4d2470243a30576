// println(«width * height»)
//
// val value = width * height
// println(value)

import {
  branchesOf,
  calledName,
  type Element,
  initializerOf,
  isClassLike,
  isFunctionLike,
  isFunctionLiteral,
  isLoop,
  isStatementList,
  loopBodyOf,
  ofKind,
  statementsOf,
  unwrap,
  whenOf,
  wrapped,
} from "../../ast"
import {
  commentsIn,
  commute,
  decapitalized,
  Effect,
  effectOf,
  evaluatedBefore,
  isEvaluatedOnce,
  isValueUsed,
  isWritable,
  newName,
  type Piece,
  replaceExpression,
  type Rewrite,
  startsLine,
  usesIn,
  Writer,
} from "../../edits"
import { excerpt } from "../../report/message"
import {
  builtinName,
  definitionOf,
  expectedType,
  finalTypeOf,
  isNothing,
  isScript,
  renderKnownType,
  settle,
} from "../../semantics"
import type { Action, Place, Proposal } from "./action"
import { openBlockBody } from "./block-body"
import {
  canDeclare,
  comparesIdentity,
  enclosing,
  hasReturn,
  isExtractable,
  proposalOf,
  rewriteAt,
  selectedExpression,
  withoutParentheses,
} from "./rewriting"
import { selectNewName } from "./selections"

const phrases = { ExtractVariable: "Extract '$1' into a variable" }

const isNamedAlready = ofKind("VariableName", "ThisExpression", "NullLiteral", "BooleanLiteral")

/** The selected expression, or the smallest one at the cursor that is not a name already. */
function valueAt(place: Place): Element | undefined {
  if (place.range.from < place.range.to) return selectedExpression(place)
  return enclosing(place, each => each.is("Expression") && !isNamedAlready(each) && isExtractable(each))
}

function isListed({ parent, source }: Element): boolean {
  return !!parent && (parent.parent ? isStatementList(parent) : isScript(source))
}

/** The body of a branch, a loop or a function that has no braces. An `else if` stays in its chain. */
function isBareBody(element: Element): boolean {
  const { parent } = element
  if (!parent || (element.kind === "IfExpression" && parent.kind === "IfExpression")) return false
  if (isFunctionLike(parent)) return initializerOf(parent) === element
  return isLoop(parent) ? loopBodyOf(parent) === element : branchesOf(whenOf(parent) ?? parent).includes(element)
}

/** The statement or the bare body before which the new variable is declared. */
function statementAround(value: Element): Element | undefined {
  const isBoundary = (outer: Element): boolean => outer !== value && (isFunctionLike(outer) || isClassLike(outer))
  const found = value.closest(outer => isBoundary(outer) || isListed(outer) || isBareBody(outer))
  return found && !isBoundary(found) ? found : undefined
}

function canRunFirst(value: Element, statement: Element): boolean {
  const effect = effectOf(value)
  const mayRunInVain = effect === Effect.None || effect === Effect.Reads
  if (!mayRunInVain && !isEvaluatedOnce(value, statement)) return false
  return evaluatedBefore(value, statement).every(earlier => commute(earlier, value))
}

/** In a variable, the call of a `tailrec` function to itself would be no tail call, and might overflow the stack. */
function hasTailrecCall(value: Element): boolean {
  const owner = value.closest(outer => outer.has("tailrec"))
  return !!owner && usesIn(value, definitionOf(owner)).length > 0
}

/** `user.getName()` is a `name`, and `Point(1, 2)` a `point`. */
function namesFor(value: Element): string[] {
  const called = value.kind === "BinaryExpression" ? undefined : calledName(value)?.name
  const noun = called?.replace(/^(get|to|create|make|read)(?=[A-Z])|Of$|OrNull$/g, "")
  const fallback = { String: "text", Boolean: "condition" }[builtinName(finalTypeOf(value))] ?? "value"
  return noun ? [decapitalized(noun), fallback] : [fallback]
}

/** Puts the only statement of `{ a }` on a line of its own. It tells whether there is such a statement. */
function openBraces(rewrite: Rewrite, statement: Element): boolean {
  const list = statement.parent
  const [opener, , closer] = list?.children.slice(-3) ?? []
  const isAlone = list?.parent && statementsOf(list).length === 1 && !commentsIn(list.source, list).length
  if (!isAlone || list.text.includes("\n")) return false
  rewrite
    .replace({ from: opener.to, to: statement.from }, "\n")
    .replace({ from: statement.to, to: closer.from }, "\n")
    .reindent(list)
  return true
}

function declareBefore(rewrite: Rewrite, statement: Element, declaration: readonly Piece[]): boolean {
  const { parent, from, to } = statement
  if (parent && isFunctionLike(parent)) return openBlockBody(rewrite, parent, [...declaration, "\n"])
  if (!isListed(statement)) {
    rewrite
      .insert(from, "{\n", ...declaration, "\n")
      .insert(to, "\n}")
      .reindent(statement)
  } else if (startsLine(statement)) {
    rewrite.insert(from, ...declaration, "\n")
  } else {
    rewrite.insert(from, ...declaration, openBraces(rewrite, statement) ? "\n" : "; ")
  }
  return true
}

function extract(place: Place, value: Element, statement: Element, writer: Writer, type = ""): Proposal[] {
  const rewrite = rewriteAt(place).add(writer.imports)
  const name = newName(statement.parent ?? statement, namesFor(unwrap(value)))
  const declaration = [`val ${name}${type && `: ${type}`} = `, withoutParentheses(value)]
  if (wrapped(value) === statement && isListed(statement) && !isValueUsed(value)) {
    rewrite.replace(value, ...declaration)
  } else {
    if (!declareBefore(rewrite, statement, declaration)) return []
    replaceExpression(rewrite, value, name)
  }
  const proposal = proposalOf([phrases.ExtractVariable, excerpt(value.text)], rewrite)
  return [{ ...proposal, selection: selectNewName(name) }]
}

function propose(place: Place): Proposal[] {
  const chosen = valueAt(place)
  const value = chosen?.parent?.kind === "ParenthesizedExpression" ? chosen.parent : chosen
  const statement = value && statementAround(value)
  if (!value || !statement || !isExtractable(value) || !canRunFirst(value, statement)) return []
  const isWholeInitializer = statement.kind === "VariableDeclaration" && initializerOf(statement) === value
  if (isWholeInitializer || comparesIdentity(statement) || hasTailrecCall(value)) return []
  if (isFunctionLiteral(unwrap(value)) && hasReturn(value)) return []
  const type = finalTypeOf(value)
  if (isNothing(type) || builtinName(type) === "Unit") return []

  // A literal, a lambda or a generic call may owe its type to the place: val value: Long = 1
  const expected = expectedType(value)
  const wanted = isWritable(type) && !isFunctionLiteral(unwrap(value)) ? type : expected && settle(expected)
  const writer = new Writer(statement)
  return [
    ...(renderKnownType(type) ? extract(place, value, statement, writer) : []),
    ...(wanted && canDeclare(wanted) ? extract(place, value, statement, writer, writer.type(wanted)) : []),
  ]
}

export const extractVariable: Action = { id: "extract-variable", phrases, propose }
