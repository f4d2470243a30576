// A query about one variable. It reads only the code that mentions the variable, and skips the rest.

import { Fit } from "../unsure"
import { predecessorOf } from "./graph"
import type { Mentions } from "./mentions"
import { after, before, type FlowNode, type Interruption, type Junction, type Point, type Sequence } from "./nodes"
import { reaches } from "./reachability"
import { Walk } from "./walk"

/** The nodes at which something may happen to a variable. */
export type Event = Exclude<FlowNode, Point | Sequence | Junction | Interruption>

function isEvent(node: FlowNode): node is Event {
  return node.kind !== "point" && node.kind !== "sequence" && node.kind !== "junction" && node.kind !== "interruption"
}

function predecessorsOfPoint(mentions: Mentions, point: Point): readonly FlowNode[] {
  const { element, side } = point
  if (point === before(mentions.scope) || !mentions.scope.contains(element)) return []
  const isSkipped = side !== "before" && side !== "start" && !mentions.areIn(element)
  return [isSkipped ? before(element) : predecessorOf(point)]
}

/** The nodes that lead to `node`, past any code that has no mention. The back edges of a loop are left out. */
export function predecessorsFor(mentions: Mentions, node: FlowNode): readonly FlowNode[] {
  switch (node.kind) {
    case "point":
      return predecessorsOfPoint(mentions, node)
    case "sequence": {
      const part = mentions.lastPartOf(node.element, node.end)
      return [part ? after(part) : node.from]
    }
    case "junction":
      return node.paths
    case "interruption":
      // An exception may come before all writes, or after any of them.
      return [node.from, ...mentions.writesIn(node.range).map(write => after(write))]
    case "passage":
      return [node.from, node.earlier]
    default:
      return [node.from]
  }
}

export abstract class Trace<T> extends Walk<T> {
  /** `initial` holds at the beginning of the scope. */
  constructor(
    readonly mentions: Mentions,
    private readonly initial: T,
  ) {
    super()
  }

  /** Whether the state after an event does not depend on the state before it. */
  protected abstract overwrites(event: Event): boolean

  /** A passage has two inputs, and any other event one. */
  protected abstract afterEvent(event: Event, inputs: readonly T[]): T

  /** Merges the states of the paths that are certainly reachable, and of those that may be. */
  protected abstract join(sure: readonly T[], possible: readonly T[]): T

  protected inputsOf(node: FlowNode): readonly FlowNode[] {
    return isEvent(node) && this.overwrites(node) ? [] : predecessorsFor(this.mentions, node)
  }

  protected answer(node: FlowNode, inputs: readonly T[]): T {
    const [first = this.initial] = inputs
    if (isEvent(node)) return this.afterEvent(node, inputs)
    // Finding dead paths means resolving their calls, so it is skipped where all paths agree.
    if (node.kind === "point" || inputs.every(input => input === first)) return first
    const fits = this.inputsOf(node).map(path => reaches(node.element, path))
    const those = (fit: Fit): T[] => inputs.filter((_, index) => fits[index] === fit)
    return fits.some(fit => fit !== Fit.No) ? this.join(those(Fit.Yes), those(Fit.Maybe)) : this.join([], inputs)
  }
}
