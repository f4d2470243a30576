// When the code of a lambda or a local function runs.

import { type Element, hasArrow, isLoop, ofKind, wrapped } from "../../ast"
import { allOf, Fit } from "../unsure"
import { callOf, functionArgumentsOf, invocationOf } from "./contracts"
import { arrivalsAt } from "./loops"
import { before, type FlowNode, gate, type Head, junction, sequence, startOf } from "./nodes"

const isFunctionOrClass = ofKind(
  "AnonymousFunction",
  "FunctionDeclaration",
  "Accessor",
  "SecondaryConstructor",
  "ClassDeclaration",
  "InterfaceDeclaration",
  "EnumDeclaration",
  "ObjectDeclaration",
  "CompanionBlock",
)

/**
 * After a label or an annotation the parser reads a body's braces as a lambda, but they are a block: while (a) b@{ }
 */
function isMarkedBlock(lambda: Element): boolean {
  const { parent } = wrapped(lambda)
  const isBody = isLoop(parent) || parent?.kind === "IfExpression" || parent?.kind === "WhenEntry"
  return isBody && lambda.parent?.kind !== "ParenthesizedExpression" && !hasArrow(lambda)
}

/** Whether the code inside an element does not run where it is written. The initializers of an `object :` do. */
export function isClosure(element: Element): boolean {
  return element.kind === "LambdaExpression" ? !isMarkedBlock(element) : isFunctionOrClass(element)
}

const perhaps = (): Fit => Fit.Maybe

/** The point where a closure's body has run to its end, or has returned. */
export function endOf(closure: Element, origin = closure): FlowNode {
  return junction(origin, [sequence(closure, closure.to, startOf(closure)), ...arrivalsAt(closure, "return")])
}

function afterRuns(call: Element, lambda: Element, from: FlowNode): FlowNode {
  const { isInPlace, maySkip, mayRepeat } = invocationOf(lambda)
  if (isInPlace === Fit.No) return from
  const end = endOf(lambda, call)
  if (isInPlace === Fit.Maybe) return junction(call, [gate(from, perhaps), gate(end, perhaps)])
  return maySkip ? junction(call, [mayRepeat ? startOf(lambda) : from, end]) : end
}

/**
 * The point where a call has run its lambdas, which follows all its arguments. With `next`, only the lambdas before
 * that one have run.
 */
export function afterLambdas(call: Element, parts: FlowNode, next?: Element): FlowNode {
  const lambdas = functionArgumentsOf(call).filter(lambda => !next || lambda.from < next.from)
  return lambdas.reduce((from, lambda) => afterRuns(call, lambda, from), parts)
}

export function startOfClosure(closure: Element): FlowNode {
  const head = (from: FlowNode, ...backEdges: FlowNode[]): Head => ({ kind: "head", element: closure, backEdges, from })
  const call = callOf(closure)
  if (!call) return head(before(closure))
  const from = afterLambdas(call, sequence(call), closure)
  const { isInPlace, mayRepeat } = invocationOf(closure)
  if (isInPlace === Fit.No) return head(from)
  if (isInPlace === Fit.Maybe) return junction(call, [from, gate(head(from), perhaps)])
  return mayRepeat ? head(from, endOf(closure, call)) : from
}

/** The closures that contain `element` but not `outer`, from the innermost outwards. */
export function closuresBetween(element: Element, outer: Element): Element[] {
  const closures: Element[] = []
  for (let each = element.parent; each && !each.contains(outer); each = each.parent) {
    if (isClosure(each)) closures.push(each)
  }
  return closures
}

/** Whether `element` is in a closure inside `outer` that may be stored and run later. */
export function mayRunLater(element: Element, outer: Element): Fit {
  return Fit.Yes - allOf(closuresBetween(element, outer).map(closure => invocationOf(closure).isInPlace))
}
