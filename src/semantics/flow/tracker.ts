// Follows one value through the flow graph, and gathers what the code finds out about it.

import {
  cached,
  deeper,
  type Element,
  initializerOf,
  isPlainAssignment,
  isVariable,
  isWrite,
  targetOfWrite,
} from "../../ast"
import type { Range } from "../../util/ranges"
import type { Type } from "../types/type"
import { Fit } from "../unsure"
import { afterDeclaration, afterWrite, replacesValue, writtenBy } from "./assignments"
import { type Case, isCaseEqualTo, isCaseOf } from "./cases"
import { Conditions } from "./conditions"
import { areSameAt, originalOf, trackingScopeOf } from "./copies"
import { both, doubt, either, type Facts, noFacts, perhaps } from "./facts"
import { Mentions } from "./mentions"
import { after, before, type Outcome, type Passage } from "./nodes"
import { type Event, Trace } from "./trace"
import { isCopy } from "./uses"
import { isSameValue, type Value, valueOf } from "./values"

/** The cases that a `when` does not cover, and the type of its subject. */
interface UncoveredCases {
  readonly cases: readonly Case[]
  readonly type: Type
}

export class Tracker extends Trace<Facts> {
  private readonly conditions = new Conditions(this)

  constructor(
    mentions: Mentions,
    private readonly uncovered?: UncoveredCases,
  ) {
    super(mentions, noFacts)
  }

  factsBefore(use: Element): Facts {
    const facts = this.mentions.precede(use.from) ? this.at(before(use)) : noFacts
    return this.mentions.areIncomplete ? both(facts, doubt) : facts
  }

  /** `facts` if the operand is the value or a copy of it, and otherwise none. */
  ifTracked(operand: Element, facts: () => Facts): Facts {
    const { mentions } = this
    const other = mentions.areIn(operand) && valueOf(operand)
    const isSame = other ? areSameAt(mentions.value, other, operand) : Fit.No
    if (isSame === Fit.No) return noFacts
    return isSame === Fit.Yes ? facts() : perhaps(noFacts, facts())
  }

  /** The facts once an earlier operand has had an outcome, as far as they still hold at the end of `now`. */
  factsAfter(operand: Element, outcome: Outcome, now: Range): Facts {
    if (!this.mentions.areIn(operand)) return noFacts
    const facts = deeper(doubt, () => this.at(after(operand, outcome)))
    return this.mentions.isWrittenIn({ from: operand.to, to: now.to }) ? perhaps(noFacts, facts) : facts
  }

  /** Rules out cases, given that the value is equal to `other`, or that it is not. */
  byEquality(other: Element, areEqual: boolean): Facts {
    const named = this.uncovered && valueOf(other)
    const isConstant = other.kind.endsWith("Literal") || named?.path[0] === "this"
    return areEqual && !isConstant ? noFacts : this.ruleOut(each => isCaseEqualTo(each, other), areEqual)
  }

  /** Rules out cases, given that the value is of a type, or that it is not. */
  byType(type: Type, isOfType: boolean): Facts {
    return this.ruleOut((each, subject) => isCaseOf(each, type, subject), isOfType)
  }

  private ruleOut(test: (wanted: Case, subject: Type) => Fit, holds: boolean): Facts {
    const { uncovered } = this
    if (!uncovered) return noFacts
    return { ruledOut: uncovered.cases.filter(each => test(each, uncovered.type) !== (holds ? Fit.Yes : Fit.No)) }
  }

  /** Whether a step gives the value, or one that it is a property of, its first or a new value. */
  private isStore(element: Element): boolean {
    if (isVariable(element)) return element === this.mentions.value.root
    return isWrite(element) && this.mentions.isChangedBy(element) && replacesValue(element)
  }

  protected overwrites(event: Event): boolean {
    // The compiler assumes that `+=` and `++` keep the type from one iteration to the next: while (a > 0) a--
    if (event.kind === "head") return this.mentions.isWrittenIn(event.element, isPlainAssignment)
    if (event.kind !== "step" || !this.isStore(event.element)) return false
    // A store that reads the value needs the earlier facts: a = a.next. Walking to them first avoids a deep recursion.
    const source = initializerOf(event.element)
    return isVariable(event.element) || (!!source && !this.mentions.isNamedIn(source))
  }

  /** The facts that a copy takes from its original besides the type: about its properties, and the cases ruled out. */
  private inheritedAt(store: Element): Facts {
    const { value } = this.mentions
    const isToVariable = isVariable(store) || targetOfWrite(store).kind === "VariableName"
    const original = (value.path.length > 1 || this.uncovered) && isToVariable && originalOf(value, store)
    if (!original) return noFacts
    return deeper(doubt, () => trackerFor(original, store, this.uncovered).factsBefore(store))
  }

  private afterStore(store: Element): Facts {
    const { value } = this.mentions
    const isDeclaration = isVariable(store)
    const inherited = this.inheritedAt(store)
    if (isDeclaration ? value.path.length > 1 : !isSameValue(value, valueOf(targetOfWrite(store)))) return inherited
    const facts = both(isDeclaration ? afterDeclaration(store) : afterWrite(store), inherited)
    const source = this.uncovered && initializerOf(store)
    if (!source || (isDeclaration && !isCopy(store))) return facts
    const byType = isDeclaration ? noFacts : this.byType(writtenBy(store), true)
    return [byType, this.byEquality(source, true)].reduce(both, facts)
  }

  protected afterEvent(event: Event, inputs: readonly Facts[]): Facts {
    const [facts = noFacts, earlier] = inputs
    switch (event.kind) {
      case "step":
        if (this.isStore(event.element)) return this.afterStore(event.element)
        return this.addFacts(facts, this.conditions.afterStep(event.element))
      case "test":
        return this.addFacts(facts, this.conditions.afterTest(event.element, event.outcome))
      case "match":
        return this.addFacts(facts, this.conditions.afterMatch(event))
      case "passage":
        return this.afterPassage(event, facts, earlier)
      default:
        return facts
    }
  }

  private afterPassage({ range, isFinally }: Passage, facts: Facts, earlier: Facts): Facts {
    if (!this.mentions.isWrittenIn(range)) return both(facts, earlier)
    // A copy in a `finally` may get facts that only this path has about its original: try { a!! } finally { b = a }
    const mayKnowMore = isFinally && this.mentions.isWrittenIn(range, isCopy)
    return both(perhaps(facts, earlier), mayKnowMore ? doubt : noFacts)
  }

  /** Adds new facts. Doubtful ones make the result doubtful only if they add something. */
  private addFacts(facts: Facts, added: Facts): Facts {
    const isGuess = added.isDoubtful && (added.type ?? added.isNull ?? added.ruledOut)
    return isGuess ? perhaps(facts, { ...added, isDoubtful: false }) : both(facts, added)
  }

  protected join(sure: readonly Facts[], possible: readonly Facts[]): Facts {
    const all = [...sure, ...possible].reduce(either)
    if (!possible.length) return all
    const atBest = sure.length ? [sure.reduce(either)] : possible
    return atBest.every(facts => perhaps(all, facts) === all) ? all : both(all, doubt)
  }
}

const trackersIn = cached<Element, Map<Element, Map<string, Tracker>>>(() => new Map())

/** The tracker that follows a value to `use`. Without `uncovered`, all uses of the value share one. */
export function trackerFor(value: Value, use: Element, uncovered?: UncoveredCases): Tracker {
  const scope = trackingScopeOf(value, use)
  if (uncovered) return new Tracker(new Mentions(scope, value), uncovered)
  const byPath = trackersIn(scope).get(value.root) ?? new Map<string, Tracker>()
  trackersIn(scope).set(value.root, byPath)
  const key = value.path.join(".")
  const tracker = byPath.get(key) ?? new Tracker(new Mentions(scope, value))
  byPath.set(key, tracker)
  return tracker
}
