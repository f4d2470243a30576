// A question about one variable. It reads only the code that mentions the variable, and skips the rest.

import { Fit } from "../unsure"
import { behind } from "./graph"
import type { Mentions } from "./mentions"
import { after, before, type FlowNode, type Interruption, type Junction, type Place, type Sequence } from "./nodes"
import { reaches } from "./reachability"
import { Walk } from "./walk"

/** The nodes at which something may happen to a variable. */
export type Event = Exclude<FlowNode, Place | Sequence | Junction | Interruption>

export abstract class Trace<T> extends Walk<T> {
  /** `initial` holds at the beginning of the scope. */
  constructor(
    readonly mentions: Mentions,
    private readonly initial: T,
  ) {
    super()
  }

  /** Whether all that came before an event is of no account after it. */
  protected abstract overwrites(event: Event): boolean

  /** A passage has two inputs, and any other event one. */
  protected abstract afterEvent(event: Event, inputs: readonly T[]): T

  /** What holds where ways meet: those that control can surely take, and those that it may. */
  protected abstract join(sure: readonly T[], possible: readonly T[]): T

  protected inputsOf(node: FlowNode): readonly FlowNode[] {
    const { mentions } = this
    if (node.kind === "place") return this.inputsOfPlace(node)
    if (node.kind === "junction" || node.kind === "interruption") return this.waysTo(node)
    if (node.kind === "sequence") {
      const part = mentions.lastPartOf(node.element, node.end)
      return [part ? after(part) : node.from]
    }
    if (this.overwrites(node)) return []
    return node.kind === "passage" ? [node.from, node.earlier] : [node.from]
  }

  /** An exception may come before all writes, or after any of them. */
  private waysTo(node: Junction | Interruption): readonly FlowNode[] {
    if (node.kind === "junction") return node.ways
    return [node.from, ...this.mentions.writesIn(node.stretch).map(write => after(write))]
  }

  private inputsOfPlace(place: Place): readonly FlowNode[] {
    const { element, side } = place
    const { scope } = this.mentions
    if (place === before(scope) || !scope.contains(element)) return []
    const isSkipped = side !== "before" && side !== "start" && !this.mentions.areIn(element)
    return [isSkipped ? before(element) : behind(place)]
  }

  protected answer(node: FlowNode, inputs: readonly T[]): T {
    const [first = this.initial] = inputs
    if (node.kind === "place" || node.kind === "sequence") return first
    if (node.kind !== "junction" && node.kind !== "interruption") return this.afterEvent(node, inputs)
    // Whether a way is dead depends on the types of its calls, so that is asked only where it matters.
    if (inputs.every(input => input === first)) return first
    const fits = this.waysTo(node).map(way => reaches(node.element, way))
    const those = (fit: Fit): T[] => inputs.filter((_, index) => fits[index] === fit)
    return fits.some(fit => fit !== Fit.No) ? this.join(those(Fit.Yes), those(Fit.Maybe)) : this.join([], inputs)
  }
}
