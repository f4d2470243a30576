// Builds the flow graph: the order of evaluation, which smart casts, definite assignment and reachability share.

import {
  argumentListOf,
  byExpressionKind,
  calledName,
  type Element,
  explicitReceiverOf,
  expressionIn,
  expressionsIn,
  isClosure,
  isElvis,
  isLogical,
  isLoop,
  isWrite,
  keepIfFinal,
  safeChainStart,
  safeReceiverOf,
  signOf,
  unwrap,
  valueArgumentsOf,
  wrapped,
} from "../../ast"
import { typeOf } from "../recursion"
import { Fit } from "../unsure"
import { afterIf, afterTry, afterWhen, enteringChoice, isChoicePart } from "./choices"
import { afterLambdas, startOfClosure } from "./closures"
import { isAlwaysNull } from "./facts"
import { afterLoop, enteringLoop, headOfLoop } from "./loops"
import {
  after,
  before,
  type FlowNode,
  gate,
  junction,
  type Outcome,
  outcomeOf,
  type Point,
  sequence,
  startOf,
} from "./nodes"

const closed = (): Fit => Fit.No

/** A short-circuit operator. The outcome of its left side either `skips` the right one or `continues` with it. */
interface Fork {
  readonly left: Element
  readonly right: Element
  readonly skips: Outcome
  readonly continues: Outcome
}

function forkOf(element: Element): Fork | undefined {
  const [left, right] = isElvis(element) || isLogical(element) ? expressionsIn(element) : []
  if (!right) return undefined
  if (isElvis(element)) return { left, right, skips: "notNull", continues: "null" }
  const isAnd = signOf(element) === "&&"
  return { left, right, skips: outcomeOf(!isAnd), continues: outcomeOf(isAnd) }
}

/** What `!a` or `a.not()` negates. */
function negatedIn(element: Element): Element | undefined {
  if (element.kind === "PrefixExpression") return isLogical(element) ? expressionIn(element) : undefined
  const isNot = element.kind === "CallExpression" && calledName(element)?.name === "not" && !safeReceiverOf(element)
  return isNot && argumentListOf(element) && !valueArgumentsOf(element).length ? explicitReceiverOf(element) : undefined
}

/** Whether a `?.` in its first operand skips the element too: a?.b(c), a?.b[0] = c, a?.b++ */
function sharesSafeCall(element: Element): boolean {
  return element.kind === "CallExpression" || element.kind === "IndexExpression" || isWrite(element)
}

/** The receiver of the `?.` that skips the element if it is null. Only the outermost link of a chain has one. */
function skippingReceiverOf(element: Element): Element | undefined {
  const { parent } = element
  if (parent && sharesSafeCall(parent) && expressionIn(parent) === element) return undefined
  return safeChainStart(sharesSafeCall(element) ? expressionIn(element) : element)
}

/** The point where an element has been evaluated, and no `?.` has skipped it. */
function step(element: Element, isCall: boolean): FlowNode {
  const receiver = element.kind === "MemberExpression" && safeReceiverOf(element)
  const parts = receiver ? after(receiver, "notNull") : sequence(element)
  return { kind: "step", element, isCall, from: afterLambdas(element, parts) }
}

/** The element evaluates its parts from left to right, and calls nothing. */
const evaluated = (element: Element): FlowNode => step(element, false)

function entering(parent: Element, part: Element): FlowNode {
  if (isClosure(parent)) return sequence(parent, part.from, startOf(parent))
  if (isLoop(parent)) return enteringLoop(parent, part)
  if (isChoicePart(parent)) return enteringChoice(parent, part)
  const fork = forkOf(parent)
  return fork && part === fork.right ? after(fork.left, fork.continues) : sequence(parent, part.from)
}

/** The element evaluates its parts from left to right, and then makes its call, unless a `?.` skips that. */
function afterCall(element: Element): FlowNode {
  const receiver = skippingReceiverOf(element)
  return receiver ? junction(element, [after(receiver), step(element, true)]) : step(element, true)
}

function afterBinary(element: Element): FlowNode {
  const fork = forkOf(element)
  if (!fork) return afterCall(element)
  const { left, right, skips } = fork
  // The compiler asks for no `return` after `a ?: return` if `a` is always null, yet does not call that code dead.
  const isOpen = (): Fit => (skips === "notNull" && isAlwaysNull(typeOf(left)) ? Fit.Maybe : Fit.Yes)
  return junction(element, [gate(after(left, skips), isOpen), after(right)])
}

const afterJump = (jump: Element): FlowNode => gate(sequence(jump), closed)

/** How control leaves each kind of expression. */
const exitOf = byExpressionKind<(element: Element) => FlowNode>({
  IfExpression: afterIf,
  WhenExpression: afterWhen,
  TryExpression: afterTry,
  BinaryExpression: afterBinary,
  ReturnExpression: afterJump,
  ThrowExpression: afterJump,
  BreakExpression: afterJump,
  ContinueExpression: afterJump,
  AnnotatedExpression: evaluated,
  AnonymousFunction: evaluated,
  AssignmentExpression: afterCall,
  BooleanLiteral: evaluated,
  CallableReference: evaluated,
  CallExpression: afterCall,
  CastExpression: evaluated,
  CharacterLiteral: evaluated,
  CollectionLiteral: evaluated,
  IndexExpression: afterCall,
  IsExpression: evaluated,
  LabeledExpression: evaluated,
  LambdaExpression: evaluated,
  MemberExpression: afterCall,
  NullLiteral: evaluated,
  NumberLiteral: evaluated,
  ObjectExpression: evaluated,
  ParenthesizedExpression: evaluated,
  PostfixExpression: afterCall,
  PrefixExpression: afterCall,
  RawStringLiteral: evaluated,
  StatementExpression: evaluated,
  StringLiteral: evaluated,
  SuperExpression: evaluated,
  ThisExpression: evaluated,
  VariableName: afterCall,
})

function leaving(element: Element): FlowNode {
  // A default value may not be needed, and the body of a closure does not run where it stands.
  if (isClosure(element) || element.kind === "Parameter") return before(element)
  if (isLoop(element)) return afterLoop(element)
  if (element.is("Declaration")) return evaluated(element)
  return (exitOf(element) ?? sequence)(element)
}

/** Whether a literal cannot have an outcome. The compiler relies on that in `while (true)`, but not in `if (true)`. */
function isImpossibleOutcome(literal: Element, outcome: Outcome): boolean {
  if (literal.kind === "NullLiteral") return outcome !== "null"
  if (literal.kind !== "BooleanLiteral" || outcome === "notNull" || literal.text === outcome) return false
  const holder = wrapped(literal).parent
  return holder?.kind === "BinaryExpression" || (holder?.kind === "Condition" && !isChoicePart(holder.parent))
}

function afterOutcome(element: Element, outcome: Outcome): FlowNode {
  if (isImpossibleOutcome(element, outcome)) return gate(before(element), closed)
  const isTruth = outcome === "true" || outcome === "false"
  const negated = isTruth && negatedIn(element)
  if (negated) return after(negated, outcome === "true" ? "false" : "true")
  const fork = forkOf(element)
  if (fork && (isTruth || fork.skips === "notNull")) {
    const { left, right } = fork
    const mayBeOfLeft = outcome !== fork.continues
    return junction(element, [...(mayBeOfLeft ? [after(left, outcome)] : []), after(right, outcome)])
  }
  const from = outcome !== "null" && skippingReceiverOf(element) ? step(element, true) : after(element)
  return { kind: "test", element, outcome, from }
}

function build({ element, side }: Point): FlowNode {
  if (side === "before") return element.parent ? entering(element.parent, element) : junction(element, [])
  if (side === "start") return isLoop(element) ? headOfLoop(element) : startOfClosure(element)
  const outcome = side === "after" ? undefined : side
  const inner = unwrap(element)
  if (inner !== element) return after(inner, outcome)
  return outcome ? afterOutcome(element, outcome) : leaving(element)
}

const link = (point: Point, node: FlowNode): FlowNode => (point.predecessor = node)

/** The node that leads to a point. It is built on first use. */
export function predecessorOf(point: Point): FlowNode {
  return point.predecessor ?? keepIfFinal(point, build, link)
}
