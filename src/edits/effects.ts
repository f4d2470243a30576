// When code runs, and what it may change. An edit that moves or merges evaluations has to ask.

import {
  accessorsOf,
  calledName,
  delegateOf,
  descendants,
  type Element,
  functionBodyOf,
  isClassLike,
  isElvis,
  isFunctionLike,
  isLambda,
  isLogical,
  isLoop,
  ofKind,
  safeReceiverOf,
  unwrap,
} from "../ast"
import type { Attempt } from "../semantics/calls/attempts"
import { chosenAt } from "../semantics/calls/resolution"
import { closuresBetween, mayRunAnyTime } from "../semantics/flow/closures"
import { writeTo } from "../semantics/flow/uses"
import { type Value, valueOf } from "../semantics/flow/values"
import { isClassifier, isFromLibrary, isValue } from "../semantics/names/definitions"
import { isOpenMember } from "../semantics/names/overrides"
import { Fit } from "../semantics/unsure"
import { isAccess } from "./uses"

const isChoice = ofKind("IfExpression", "WhenExpression", "WhileStatement", "DoWhileStatement", "ForStatement")

const isHeader = ofKind("Condition", "WhenSubject", "ForClause")

function maySkip(part: Element): boolean {
  const { parent } = part
  if (!parent || isLambda(part) || isFunctionLike(part) || isClassLike(part)) return true
  if (isChoice(parent)) return !isHeader(part)
  const shortCircuits =
    parent.kind === "BinaryExpression" ? isLogical(parent) || isElvis(parent) : safeReceiverOf(parent)
  return !!shortCircuits && parent.from !== part.from
}

/** Whether `value` is evaluated whenever its statement is. */
export function isUnconditional(value: Element, statement: Element): boolean {
  return value.closest(part => part === statement || maySkip(part)) === statement
}

/** Kotlin's library changes none of the program's variables, unless it waits or calls a function that it is given. */
function isInert({ definition: { element }, bindings }: Attempt): boolean {
  const callsUnseen = bindings.some(
    ({ argument: { value }, expected }) => expected.kind === "function" && !isLambda(value && unwrap(value)),
  )
  return /^kotlin(\.|$)/.test(element.source.libraryPackage ?? "") && !element.has("suspend") && !callsUnseen
}

/** The program's own code that an expression runs, or undefined if it may run code that is not at hand. */
function codeRunBy(expression: Element): readonly Element[] | undefined {
  const attempt = chosenAt(expression)
  const isCall = expression.kind === "CallExpression"
  if (!attempt) return isCall ? undefined : []
  const { definition, invoked } = attempt
  const { element, isGenerated } = definition
  if (invoked || (isCall && isValue(definition))) return undefined
  if (isFromLibrary(definition)) return isAccess(expression) || isInert(attempt) ? [] : undefined
  if (isClassifier(definition)) return isCall ? [element] : []
  if (isGenerated) return []
  if (isValue(definition)) return delegateOf(element) ? undefined : accessorsOf(element)
  const body = functionBodyOf(element)
  return body && !isOpenMember(definition) ? [body] : undefined
}

/** Whether evaluating an expression, apart from its operands, may assign to a name in the path of `value`. */
function mayAssign(expression: Element, value: Value, seen: Set<Element>): boolean {
  const target = expression.children.map(unwrap).find(part => isAccess(part) && writeTo(part) === expression)
  if (target && value.path.includes(calledName(target)?.name ?? "")) return true
  if (
    !expression.is("Expression") ||
    (isAccess(expression) &&
      valueOf(expression)?.root === value.root &&
      value.path.includes(calledName(expression)?.name ?? ""))
  )
    return false
  const bodies = codeRunBy(expression)
  return (
    !bodies ||
    bodies.some(
      body => !seen.has(body) && seen.add(body) && descendants(body, each => mayAssign(each, value, seen)).length,
    )
  )
}

/** Whether `read` is sure to give what it would have given just before `start`, a statement that runs before it. */
export function isUnchangedSince(start: Element, read: Element): boolean {
  const value = valueOf(read)
  const block = start.parent
  if (!value || !block || mayRunAnyTime(closuresBetween(read, block)) !== Fit.No) return false
  // In a loop or a lambda, the code after the read runs before its next round.
  let end = read.from
  for (let outer = read; outer !== block; outer = outer.parent ?? block)
    if (isLoop(outer) || isLambda(outer)) end = outer.to
  const statements = block.children.filter(({ from }) => start.from <= from && from < end)
  const seen = new Set<Element>()
  return !statements.some(
    statement => descendants(statement, each => each.to <= end && mayAssign(each, value, seen)).length,
  )
}
