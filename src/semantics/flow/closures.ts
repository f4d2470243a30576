// When the code of a lambda or a local function runs.

import { callWithLambda, closuresBetween, type Element, functionArgumentsOf } from "../../ast"
import { allOf, Fit } from "../unsure"
import { invocationOf } from "./contracts"
import { arrivalsAt } from "./loops"
import { before, type FlowNode, gate, type Head, junction, sequence, startOf } from "./nodes"

const mayBeOpen = (): Fit => Fit.Maybe

/** The point where a closure's body has run to its end, or has returned. */
export function endOf(closure: Element, origin = closure): FlowNode {
  return junction(origin, [sequence(closure, closure.to, startOf(closure)), ...arrivalsAt(closure, "return")])
}

function afterRuns(call: Element, lambda: Element, from: FlowNode): FlowNode {
  const { isInPlace, maySkip, mayRepeat } = invocationOf(lambda)
  if (isInPlace === Fit.No) return from
  const end = endOf(lambda, call)
  if (isInPlace === Fit.Maybe) return junction(call, [gate(from, mayBeOpen), gate(end, mayBeOpen)])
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
  const call = callWithLambda(closure)
  if (!call) return head(before(closure))
  const from = afterLambdas(call, sequence(call), closure)
  const { isInPlace, mayRepeat } = invocationOf(closure)
  if (isInPlace === Fit.No) return head(from)
  if (isInPlace === Fit.Maybe) return junction(call, [from, gate(head(from), mayBeOpen)])
  return mayRepeat ? head(from, endOf(closure, call)) : from
}

/** Whether `element` is in a closure inside `outer` that may be stored and run later. */
export function mayRunLater(element: Element, outer: Element): Fit {
  return Fit.Yes - allOf(closuresBetween(element, outer).map(closure => invocationOf(closure).isInPlace))
}
