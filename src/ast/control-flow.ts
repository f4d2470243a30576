// `if`, `when`, `try` and loops.

import { statementsOf } from "./declarations"
import { type Element, type MaybeElement, ofKind, type Part, type Parts, type Test } from "./element"
import { expressionIn, expressionsIn, unwrap } from "./expressions"
import { blockOf } from "./functions"
import { isElvis } from "./operators"

function branchAfter(
  element: MaybeElement,
  kind: "Condition" | "else" | "->" | "ForClause" | "do",
): Element | undefined {
  const marker = element?.child(kind)
  const next = marker && element?.children[element.children.indexOf(marker) + 1]
  return next?.is("Expression") || next?.is("Statement") ? next : undefined
}

/** The condition of an `if` or a loop, with its parentheses. */
export const conditionClauseOf: Part = element => element?.child("Condition")
export const conditionOf: Part = element => expressionIn(conditionClauseOf(element))
export const thenBranchOf: Part = choice => branchAfter(choice, "Condition")
export const elseBranchOf: Part = choice => branchAfter(choice, "else")
/** Whether an `if` has an `else`, or an entry of a `when` starts with one. */
export const hasElseKeyword: Test = element => !!element?.child("else")

/** The subject of a `when`, with its parentheses. */
export const subjectClauseOf: Part = when => when?.child("WhenSubject")
/** The `val m = n` in `when (val m = n)`. */
export const subjectVariableOf: Part = when => subjectClauseOf(when)?.child("VariableDeclaration")
/** The expression that a `when` examines: `n` in `when (n)` and in `when (val m = n)`. */
export const subjectOf: Part = when => expressionIn(subjectVariableOf(when) ?? subjectClauseOf(when))
export const whenBodyOf: Part = when => when?.child("WhenBody")
export const entriesOf: Parts = when => whenBodyOf(when)?.all("WhenEntry") ?? []
/** The `when` that an entry belongs to. */
export const whenOf: Part = entry => (entry?.kind === "WhenEntry" && entry.parent?.parent) || undefined
/** The `if a` of an entry. */
export const guardClauseOf: Part = entry => entry?.child("WhenGuard")
export const guardOf: Part = entry => expressionIn(guardClauseOf(entry))
export const entryBodyOf: Part = entry => branchAfter(entry, "->")
/** Whether an entry is an `else` without a guard. */
export const isElseEntry: Test = entry => hasElseKeyword(entry) && !guardClauseOf(entry)
export const hasElse: Test = when => entriesOf(when).some(isElseEntry)

/** The expressions, type tests and range tests before the arrow of a `when` entry. */
export function conditionsOf(entry: Element): Element[] {
  const end = entry.child("->")?.from ?? Infinity
  return entry.children.filter(
    part => part.from < end && (part.is("Expression") || part.is("TypeTest") || part.is("RangeTest")),
  )
}

const catchClausesOf: Parts = attempt => attempt?.all("CatchClause") ?? []
export const finallyClauseOf: Part = attempt => attempt?.child("FinallyClause")

export const isLoop = /* @__PURE__ */ ofKind("ForStatement", "WhileStatement", "DoWhileStatement")
/** The `(x in xs)` of a loop. It declares the variable. */
export const forClauseOf: Part = loop => loop?.child("ForClause")
export const loopBodyOf: Part = loop =>
  branchAfter(loop, loop?.kind === "ForStatement" ? "ForClause" : loop?.kind === "WhileStatement" ? "Condition" : "do")

/** The bodies that an `if`, a `when` or a `try` chooses from. An empty one is undefined. */
export function branchesOf(element: Element): (Element | undefined)[] {
  if (element.kind === "IfExpression") return [thenBranchOf(element), elseBranchOf(element)]
  if (element.kind === "WhenExpression") return entriesOf(element).map(entryBodyOf)
  return element.kind === "TryExpression" ? [element, ...catchClausesOf(element)].map(blockOf) : []
}

/** The expression that gives a branch or a lambda its value, if it ends with one. */
export function lastExpression(body: Element | undefined, isLambda = false): Element | undefined {
  const last = body && (isLambda || body.kind === "Block") ? statementsOf(body).at(-1) : body
  const inner = last && unwrap(last)
  return inner?.is("Expression") && inner.kind !== "AssignmentExpression" ? inner : undefined
}

/** The expressions whose value becomes that of `element` as it is. */
export function alternativesOf(element: Element): readonly Element[] {
  if (isElvis(element)) return expressionsIn(element)
  return branchesOf(element).flatMap(branch => lastExpression(branch) ?? [])
}

/** The `if`, `when`, `try` or `?:` whose value that of `value` may become. */
export function chooserOf(value: Element): Element | undefined {
  let outer = value.parent
  if (outer?.kind === "Block") outer = outer.parent
  if (outer?.kind === "CatchClause") outer = outer.parent
  if (outer?.kind === "WhenEntry") outer = whenOf(outer) ?? null
  return outer && alternativesOf(outer).some(each => unwrap(each) === unwrap(value)) ? outer : undefined
}
