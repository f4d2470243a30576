// A query about one variable. It reads only the code that mentions the variable, and skips the rest.

import { Fit } from "../unsure"
import { predecessorOf } from "./graph"
import type { Mentions } from "./mentions"
import { after, before, type FlowNode, type Interruption, type Junction, type Point, type Sequence } from "./nodes"
import { reaches } from "./reachability"
import { Walk } from "./walk"

/** The nodes at which something may happen to a variable. */
export type Event = Exclude<FlowNode, Point | Sequence | Junction | Interruption>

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
    const { mentions } = this
    if (node.kind === "point") return this.inputsOfPoint(node)
    if (node.kind === "junction" || node.kind === "interruption") return this.pathsTo(node)
    if (node.kind === "sequence") {
      const part = mentions.lastPartOf(node.element, node.end)
      return [part ? after(part) : node.from]
    }
    if (this.overwrites(node)) return []
    return node.kind === "passage" ? [node.from, node.earlier] : [node.from]
  }

  /** An exception may come before all writes, or after any of them. */
  private pathsTo(node: Junction | Interruption): readonly FlowNode[] {
    if (node.kind === "junction") return node.paths
    return [node.from, ...this.mentions.writesIn(node.range).map(write => after(write))]
  }

  private inputsOfPoint(point: Point): readonly FlowNode[] {
    const { element, side } = point
    const { scope } = this.mentions
    if (point === before(scope) || !scope.contains(element)) return []
    const isSkipped = side !== "before" && side !== "start" && !this.mentions.areIn(element)
    return [isSkipped ? before(element) : predecessorOf(point)]
  }

  protected answer(node: FlowNode, inputs: readonly T[]): T {
    const [first = this.initial] = inputs
    if (node.kind === "point" || node.kind === "sequence") return first
    if (node.kind !== "junction" && node.kind !== "interruption") return this.afterEvent(node, inputs)
    // Finding dead paths means resolving their calls, so it is skipped where all paths agree.
    if (inputs.every(input => input === first)) return first
    const fits = this.pathsTo(node).map(path => reaches(node.element, path))
    const those = (fit: Fit): T[] => inputs.filter((_, index) => fits[index] === fit)
    return fits.some(fit => fit !== Fit.No) ? this.join(those(Fit.Yes), those(Fit.Maybe)) : this.join([], inputs)
  }
}
