// The flow graph's nodes. Each points back to where control comes from.

import type { Element } from "../../ast"
import type { Range } from "../../syntax/readers"
import { cached } from "../model/memo"
import type { Fit } from "../unsure"

/** What an expression turned out to be. `true` and `false` are not null either. */
export type Outcome = "true" | "false" | "null" | "notNull"

/** `start` is where each round of a loop, or each run of a lambda or a function, begins. */
export type Side = "before" | "start" | "after" | Outcome

/** A point in the code. What lies behind it is built only when a question gets that far. */
export interface Place {
  readonly kind: "place"
  readonly element: Element
  readonly side: Side
  behind: FlowNode | undefined
}

/** The children of `element` that end by `end` have run, in order. A question skips those that it has no use for. */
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
  readonly from: FlowNode
}

/** An expression has had an outcome: if (a is String) */
export interface Test {
  readonly kind: "test"
  readonly element: Element
  readonly outcome: Outcome
  readonly from: FlowNode
}

/** A condition has suited the subject of its `when`, or has not: when (a) { is String -> } */
export interface Match {
  readonly kind: "match"
  readonly element: Element
  readonly subject: Element
  readonly suits: boolean
  readonly from: FlowNode
}

/** A way that may be closed, as after a `return`. Dead code still knows what was found out before it. */
export interface Gate {
  readonly kind: "gate"
  isOpen(): Fit
  readonly from: FlowNode
}

/** Ways that parted inside `element` meet. */
export interface Junction {
  readonly kind: "junction"
  readonly element: Element
  readonly ways: readonly FlowNode[]
}

/** Code that may run again begins. `rounds` lead back here, and are the only edges that make a circle. */
export interface Head {
  readonly kind: "head"
  readonly element: Element
  readonly rounds: readonly FlowNode[]
  readonly from: FlowNode
}

/** An exception has ended a stretch of a `try` at any point. `from` is its beginning. */
export interface Interruption {
  readonly kind: "interruption"
  readonly element: Element
  readonly stretch: Range
  readonly from: FlowNode
}

/**
 * Control has passed `earlier`, and then a stretch that ends at `from`. The stretch is shared with other ways, and so
 * knows less than this one does: a `finally` block, or the part of a loop before an exit.
 */
export interface Passage {
  readonly kind: "passage"
  readonly earlier: FlowNode
  readonly isFinally?: boolean
  readonly stretch: Range
  readonly from: FlowNode
}

export type FlowNode = Place | Sequence | Step | Test | Match | Gate | Junction | Head | Interruption | Passage

const placesOf = cached<Element, { [side in Side]?: Place }>(() => ({}))

function placeAt(element: Element, side: Side): Place {
  return (placesOf(element)[side] ??= { kind: "place", element, side, behind: undefined })
}

export const before = (element: Element): Place => placeAt(element, "before")

export const startOf = (element: Element): Place => placeAt(element, "start")

export const after = (element: Element, outcome?: Outcome): Place => placeAt(element, outcome ?? "after")

export const outcomeOf = (truth: boolean): Outcome => (truth ? "true" : "false")

export function sequence(element: Element, end = element.to, from: FlowNode = before(element)): Sequence {
  return { kind: "sequence", element, end, from }
}

export function junction(element: Element, ways: readonly FlowNode[]): FlowNode {
  return ways.length === 1 ? ways[0] : { kind: "junction", element, ways }
}

export function gate(from: FlowNode, isOpen: () => Fit): Gate {
  return { kind: "gate", isOpen, from }
}
