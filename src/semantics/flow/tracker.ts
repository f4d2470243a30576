// Follows one value through the code: what is known about it before and after each element.

import { Fit, fit } from "../inference/subtyping"
import type { Element } from "../model/element"
import { deeper } from "../model/memo"
import { unwrap } from "../model/parts"
import type { Type } from "../types/type"
import { Conditions, type Outcome } from "./conditions"
import { onEntering } from "./entering"
import { doubt, type Facts, noFacts, withDoubt } from "./facts"
import { onLeaving } from "./leaving"
import { isDeferred, Mentions } from "./mentions"
import { isSameValue, originOf, type Value, valueOf } from "./values"

export class Tracker {
  readonly mentions: Mentions
  readonly conditions = new Conditions(this)
  private readonly answers = new Map<string, Map<Element, Facts>>()
  private visited = 0

  constructor(
    private readonly region: Element,
    readonly value: Value,
    everyWord: boolean,
  ) {
    this.mentions = new Mentions(region, value, everyWord)
  }

  /** The facts at a use. */
  at(use: Element, declared: Type): Facts {
    const { positions } = this.mentions
    // Going from the top keeps the recursion shallow.
    while (positions[this.visited] < use.from) this.before(this.region.innermostAt(positions[this.visited++]))
    const facts = this.before(use)
    const narrows = !!facts.type && fit(declared, facts.type) !== Fit.Yes
    return narrows && this.mayBeUnstableAt(use) ? withDoubt(facts) : facts
  }

  /** Whether an expression is the value, or a copy of it. */
  refersTo(element: Element): boolean {
    const other = this.mentions.areIn(element) && valueOf(element)
    return !!other && (isSameValue(this.value, other) || isSameValue(originOf(this.value), originOf(other)))
  }

  before(element: Element): Facts {
    const { parent } = element
    if (element === this.region || !parent) return noFacts
    return this.remember("before", element, () => onEntering(this, parent, element))
  }

  after(element: Element): Facts {
    if (!this.mentions.areIn(element)) return this.before(element)
    return this.remember("after", element, () => onLeaving(this, element))
  }

  /** The facts once an expression has had an outcome. */
  assume(written: Element, outcome: Outcome): Facts {
    const element = unwrap(written)
    if (!this.mentions.areIn(element)) return this.before(element)
    return this.remember(outcome, element, () => this.conditions.assume(element, outcome))
  }

  /** The facts after the children of `parent` that end by `pos`, taken in order. */
  afterChildren(parent: Element, pos = parent.to): Facts {
    const { mentions } = this
    for (let at = mentions.lastBefore(pos); at >= parent.from; at = mentions.lastBefore(at)) {
      const child = parent.childAt(at)
      if (child) return this.after(child)
    }
    return this.before(parent)
  }

  /** The facts that hold in every round of a loop. */
  throughout(loop: Element): Facts {
    return this.mentions.isAssignedIn(loop) ? noFacts : this.before(loop)
  }

  /** The compiler's rules for a variable that a lambda shares are subtle, so it is left in doubt. */
  private mayBeUnstableAt(use: Element): boolean {
    const { assignments, hasMutableCopy } = this.mentions
    const isCaptured = (element: Element): boolean => element.closest(isDeferred)?.contains(this.value.root) === false
    const isShared = assignments.length > 0 && [use, ...assignments].some(isCaptured)
    return !!this.value.isShaky || hasMutableCopy || isShared
  }

  private remember(question: string, element: Element, compute: () => Facts): Facts {
    const answers = this.answers.get(question) ?? new Map<Element, Facts>()
    this.answers.set(question, answers)
    const known = answers.get(element)
    if (known) return known
    // A question that leads back to itself is left in doubt.
    answers.set(element, doubt)
    const facts = deeper(doubt, compute)
    answers.set(element, facts)
    return facts
  }
}
