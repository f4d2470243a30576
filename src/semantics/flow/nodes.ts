// The flow graph's nodes. Each points back to where control comes from.

import { cached, type Element } from "../../ast"
import type { Range } from "../../util/ranges"
import type { Fit } from "../unsure"

/** What an expression turned out to be. `true` and `false` are not null either. */
export type Outcome = "true" | "false" | "null" | "notNull"

/** `start` is where each iteration of a loop, or each run of a lambda or a function, begins. */
export type Side = "before" | "start" | "after" | Outcome

/** A point in the code. Its predecessor is built only when a query gets that far. */
export interface Point {
  readonly kind: "point"
  readonly element: Element
  readonly side: Side
  predecessor: FlowNode | undefined
}

/** The children of `element` up to `end` have run, in order. A query skips those that do not concern it. */
export interface Sequence {
  readonly kind: "sequence"
  readonly element: Element
  readonly end: number
  readonly from: FlowNode
}

/** An element does its own work, once its parts have run: it calls, casts, assigns or declares. */
export interface Step {
  readonly kind: "step"
  readonly element: Element
  /** Whether the element may resolve to a function, an operator or a property, and so may never return. */
  readonly isCall: boolean
  readonly from: FlowNode
}

/** An expression has had an outcome: if (a is String) */
export interface Test {
  readonly kind: "test"
  readonly element: Element
  readonly outcome: Outcome
  readonly from: FlowNode
}

/** A condition has matched the subject of its `when`, or has not: when (a) { is String -> } */
export interface Match {
  readonly kind: "match"
  readonly element: Element
  readonly subject: Element
  readonly matches: boolean
  readonly from: FlowNode
}

/** A path that may be dead, as after a `return`. Dead code keeps the smart casts from before it. */
export interface Gate {
  readonly kind: "gate"
  isOpen(): Fit
  readonly from: FlowNode
}

/** Paths that split inside `element` merge. */
export interface Junction {
  readonly kind: "junction"
  readonly element: Element
  readonly paths: readonly FlowNode[]
}

/** The start of a loop, or of a lambda that may run again. Its `backEdges` are the only edges that form a cycle. */
export interface Head {
  readonly kind: "head"
  readonly element: Element
  readonly backEdges: readonly FlowNode[]
  readonly from: FlowNode
}

/** An exception was thrown somewhere in `range`, a part of a `try`. `from` is the start of the `try`. */
export interface Interruption {
  readonly kind: "interruption"
  readonly element: Element
  readonly range: Range
  readonly from: FlowNode
}

/**
 * Control has passed `earlier`, and then the code in `range`, which ends at `from`. Several paths share that code, such
 * as a `finally` block, so it has only their common facts. This node restores those of `earlier`.
 */
export interface Passage {
  readonly kind: "passage"
  readonly earlier: FlowNode
  readonly isFinally?: boolean
  readonly range: Range
  readonly from: FlowNode
}

export type FlowNode = Point | Sequence | Step | Test | Match | Gate | Junction | Head | Interruption | Passage

const pointsOf = cached<Element, { [side in Side]?: Point }>(() => ({}))

function pointAt(element: Element, side: Side): Point {
  return (pointsOf(element)[side] ??= { kind: "point", element, side, predecessor: undefined })
}

export const before = (element: Element): Point => pointAt(element, "before")

export const startOf = (element: Element): Point => pointAt(element, "start")

export const after = (element: Element, outcome?: Outcome): Point => pointAt(element, outcome ?? "after")

export const outcomeOf = (truth: boolean): Outcome => (truth ? "true" : "false")

export function sequence(element: Element, end = element.to, from: FlowNode = before(element)): Sequence {
  return { kind: "sequence", element, end, from }
}

export function junction(element: Element, paths: readonly FlowNode[]): FlowNode {
  return paths.length === 1 ? paths[0] : { kind: "junction", element, paths }
}

export function gate(from: FlowNode, isOpen: () => Fit): Gate {
  return { kind: "gate", isOpen, from }
}
