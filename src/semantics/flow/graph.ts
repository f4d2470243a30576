// The order of evaluation. Smart casts, definite assignment and reachability all go by this one account.

import { type Element, ofKind } from "../model/element"
import { safeChainStart, safeReceiverOf, signOf } from "../model/expressions"
import { keptIfFirm } from "../model/memo"
import { isLoop, unwrap, wrapped } from "../model/parts"
import { Fit } from "../unsure"
import { afterIf, afterTry, afterWhen, enteringChoice, isChoicePart } from "./choices"
import { afterLambdas, isClosure, startOfClosure } from "./closures"
import { afterLoop, enteringLoop, headOf } from "./loops"
import { after, before, type FlowNode, gate, junction, type Outcome, type Place, sequence, startOf } from "./nodes"
import { isWrite } from "./uses"

export const isJump = ofKind("ReturnExpression", "ThrowExpression", "BreakExpression", "ContinueExpression")

const closed = (): Fit => Fit.No

/** For `&&`, `||` and `?:`, the outcomes of the left side that skip the right one, and that lead to it. */
function forkOf(element: Element): { skips: Outcome; continues: Outcome } | undefined {
  if (element.kind !== "BinaryExpression" || element.operands.length < 2) return undefined
  if (element.child("ElvisOp")) return { skips: "notNull", continues: "null" }
  if (!element.child("LogicOp")) return undefined
  return signOf(element) === "&&" ? { skips: "false", continues: "true" } : { skips: "true", continues: "false" }
}

/** What `!a` or `a.not()` negates. */
function negatedIn(element: Element): Element | undefined {
  const [first] = element.operands
  if (element.kind === "PrefixExpression") return element.child("LogicOp") && first
  const isNot = element.kind === "CallExpression" && first.child("PropertyName")?.name === "not" && first.child(".")
  return isNot && element.child("ArgumentList")?.children.length === 2 ? first.operands[0] : undefined
}

/** Whether a `?.` in its first operand skips the element too: a?.b(c), a?.b[0] = c, a?.b++ */
function sharesSafeCall(element: Element): boolean {
  return element.kind === "CallExpression" || element.kind === "IndexExpression" || isWrite(element)
}

/** The receiver that skips the element if it is null. Only the outermost link of a chain has one. */
function guardOf(element: Element): Element | undefined {
  const { parent } = element
  if (parent && sharesSafeCall(parent) && parent.operands[0] === element) return undefined
  const link = sharesSafeCall(element) ? element.operands[0] : element
  return link && safeChainStart(link)
}

/** The element has been evaluated, and no `?.` has skipped it. */
function evaluated(element: Element): FlowNode {
  const receiver = element.kind === "MemberExpression" && safeReceiverOf(element)
  const parts = receiver ? after(receiver, "notNull") : sequence(element)
  return { kind: "step", element, from: afterLambdas(element, parts) }
}

function entering(parent: Element, part: Element): FlowNode {
  if (isClosure(parent)) return sequence(parent, part.from, startOf(parent))
  if (isLoop(parent)) return enteringLoop(parent, part)
  if (isChoicePart(parent)) return enteringChoice(parent, part)
  const fork = forkOf(parent)
  const [left] = fork ? parent.operands : []
  return fork && part !== left ? after(left, fork.continues) : sequence(parent, part.from)
}

function leaving(element: Element): FlowNode {
  // A default value may not be needed, and the body of a closure does not run where it stands.
  if (isClosure(element) || element.kind === "Parameter") return before(element)
  if (isJump(element)) return gate(sequence(element), closed)
  if (isLoop(element)) return afterLoop(element)
  if (element.kind === "IfExpression") return afterIf(element)
  if (element.kind === "WhenExpression") return afterWhen(element)
  if (element.kind === "TryExpression") return afterTry(element)
  if (!element.is("Expression") && !element.is("Declaration")) return sequence(element)
  const fork = forkOf(element)
  if (fork) return junction(element, [after(element.operands[0], fork.skips), after(element.operands[1])])
  const guard = guardOf(element)
  return guard ? junction(element, [after(guard), evaluated(element)]) : evaluated(element)
}

/** A literal has one outcome. The compiler makes use of that in loops and operators, but not in `if (true)`. */
function contradicts(literal: Element, outcome: Outcome): boolean {
  if (literal.kind === "NullLiteral") return outcome !== "null"
  if (literal.kind !== "BooleanLiteral" || outcome === "notNull" || literal.text === outcome) return false
  const holder = wrapped(literal).parent
  return holder?.kind === "BinaryExpression" || (holder?.kind === "Condition" && !isChoicePart(holder.parent))
}

function deciding(element: Element, outcome: Outcome): FlowNode {
  if (contradicts(element, outcome)) return gate(before(element), closed)
  const isTruth = outcome === "true" || outcome === "false"
  const negated = isTruth && negatedIn(element)
  if (negated) return after(negated, outcome === "true" ? "false" : "true")
  const fork = forkOf(element)
  if (fork && (isTruth || fork.skips === "notNull")) {
    const [left, right] = element.operands
    const mayBeOfLeft = outcome !== fork.continues
    return junction(element, [...(mayBeOfLeft ? [after(left, outcome)] : []), after(right, outcome)])
  }
  const from = outcome !== "null" && guardOf(element) ? evaluated(element) : after(element)
  return { kind: "test", element, outcome, from }
}

function build({ element, side }: Place): FlowNode {
  if (side === "before") return element.parent ? entering(element.parent, element) : junction(element, [])
  if (side === "start") return isLoop(element) ? headOf(element) : startOfClosure(element)
  const outcome = side === "after" ? undefined : side
  const inner = unwrap(element)
  if (inner !== element) return after(inner, outcome)
  return outcome ? deciding(element, outcome) : leaving(element)
}

const link = (place: Place, node: FlowNode): FlowNode => (place.behind = node)

/** The part of the graph between a place and those that come before it. */
export function behind(place: Place): FlowNode {
  return place.behind ?? keptIfFirm(place, build, link)
}
