// Follows one value through the code: what is known about it before and after each element.

import { chosenAt, resolve } from "../calls/resolution"
import { testedType, typeOf } from "../inference/expressions"
import { Fit } from "../inference/subtyping"
import { settle } from "../inference/variables"
import { builtin } from "../library/library"
import type { Element } from "../model/element"
import {
  branchAfter,
  branchesOf,
  conditionOf,
  conditionsOf,
  entriesOf,
  safeReceiverOf,
  signOf,
  statementsOf,
} from "../model/expressions"
import { deeper } from "../model/memo"
import { annotatedType, initializerOf, isMemberList, unwrap } from "../model/parts"
import { definitionOf } from "../names/definitions"
import { declaredType, writtenType } from "../types/written"
import { Conditions, type Outcome, outcomeOf } from "./conditions"
import { callsInPlace } from "./contracts"
import { both, doubt, either, type Facts, noFacts, withDoubt } from "./facts"
import { hasBreak, isExhaustive, jumps } from "./jumps"
import { isDeferred, Mentions } from "./mentions"
import { isSameValue, originOf, startsWith, type Value, valueOf } from "./values"

/** One way to reach the end of an `if`, a `when` or a `try`, and whether it jumps away instead. */
type Way = readonly [facts: Facts, jumpsAway: Fit]

function join(ways: readonly Way[]): Facts {
  const merge = (some: readonly Way[]): Facts => (some.length ? some.map(([facts]) => facts).reduce(either) : doubt)
  const sure = merge(ways.filter(([, away]) => away === Fit.No))
  const all = merge(ways.filter(([, away]) => away !== Fit.Yes))
  const mayKnowMore = ways.some(([, away]) => away === Fit.Maybe) && (sure.type !== all.type || sure.isDoubtful)
  return mayKnowMore ? withDoubt(all) : all
}

export class Tracker {
  readonly mentions: Mentions
  private readonly conditions = new Conditions(this)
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
  at(use: Element): Facts {
    const { positions, assignments, hasMutableCopy } = this.mentions
    // Going from the top keeps the recursion shallow.
    while (positions[this.visited] < use.from) this.before(this.region.innermostAt(positions[this.visited++]))
    const facts = this.before(use)
    const isCaptured = (element: Element): boolean =>
      !element.closest(isDeferred)?.contains(this.value.root) && !!element.closest(isDeferred)
    const mayChangeUnseen = assignments.length > 0 && (isCaptured(use) || assignments.some(isCaptured))
    return facts.type && (this.value.isShaky || hasMutableCopy || mayChangeUnseen) ? withDoubt(facts) : facts
  }

  refersTo(element: Element): boolean {
    const other = this.mentions.areIn(element) && valueOf(element)
    return !!other && (isSameValue(this.value, other) || isSameValue(originOf(this.value), originOf(other)))
  }

  before(element: Element): Facts {
    const { parent } = element
    if (element === this.region || !parent) return noFacts
    return this.remember("before", element, () => this.enter(parent, element))
  }

  after(element: Element): Facts {
    return this.mentions.areIn(element)
      ? this.remember("after", element, () => this.leave(element))
      : this.before(element)
  }

  assume(written: Element, outcome: Outcome): Facts {
    const element = unwrap(written)
    if (!this.mentions.areIn(element)) return this.before(element)
    return this.remember(outcome, element, () => this.conditions.assume(element, outcome))
  }

  /** The facts once a call's receiver and arguments have been evaluated, and the call has returned. */
  afterArguments(call: Element): Facts {
    const facts = both(this.afterChildren(call), this.conditions.promises(call))
    const listed = call.child("ArgumentList")?.operands ?? []
    const lambdas = [...listed, ...call.operands.slice(1)].map(unwrap).filter(({ kind }) => kind === "LambdaExpression")
    const hasNews = lambdas.some(
      lambda => this.afterChildren(lambda) !== this.before(statementsOf(lambda)[0] ?? lambda),
    )
    const attempt = hasNews ? chosenAt(call) : undefined
    return hasNews && (!attempt || callsInPlace(attempt) || lambdas.some(lambda => this.mentions.isAssignedIn(lambda)))
      ? withDoubt(facts)
      : facts
  }

  private remember(question: string, element: Element, compute: () => Facts): Facts {
    const answers = this.answers.get(question) ?? new Map<Element, Facts>()
    this.answers.set(question, answers)
    let facts = answers.get(element)
    if (!facts) {
      answers.set(element, doubt)
      answers.set(element, (facts = deeper(doubt, compute)))
    }
    return facts
  }

  /** The facts after the children of `parent` that end by `pos`, taken in order. */
  private afterChildren(parent: Element, pos = parent.to): Facts {
    for (
      let mention = this.mentions.lastBefore(pos);
      mention >= parent.from;
      mention = this.mentions.lastBefore(mention)
    ) {
      const child = parent.childAt(mention)
      if (child) return this.after(child)
    }
    return this.before(parent)
  }

  private unlessAssignedIn(element: Element): Facts {
    return this.mentions.isAssignedIn(element) ? noFacts : this.before(element)
  }

  private enter(parent: Element, element: Element): Facts {
    if (parent.kind === "Script" || isMemberList(parent)) return this.afterChildren(parent, element.from)
    const condition = conditionOf(parent)
    const [left] = parent.operands
    switch (parent.kind) {
      case "IfExpression":
        if (!condition || element.from <= condition.from) break
        return this.assume(condition, outcomeOf(element.from < (parent.child("else")?.from ?? Infinity)))
      case "WhileStatement":
        return condition && element.from > condition.from
          ? this.assume(condition, "true")
          : this.unlessAssignedIn(parent)
      case "ForStatement": {
        const clause = parent.child("ForClause")
        if (!clause || element === clause) break
        return this.mentions.isAssignedIn(element) ? noFacts : this.after(clause)
      }
      case "DoWhileStatement":
        if (element === branchAfter(parent, "do")) return this.unlessAssignedIn(parent)
        break
      case "TryExpression":
        return element.kind === "Block" ? this.before(parent) : this.afterFailure(parent)
      case "WhenBody":
        return this.beforeEntry(parent, element)
      case "WhenEntry":
        return this.insideEntry(parent, element)
      case "BinaryExpression":
        if (element === left) break
        if (parent.child("LogicOp")) return this.assume(left, outcomeOf(signOf(parent) === "&&"))
        break
      case "CallExpression": {
        const safe = element !== left && safeReceiverOf(parent)
        if (safe) return both(this.afterChildren(parent, element.from), this.assume(safe, "notNull"))
        break
      }
      case "AssignmentExpression": {
        const safe = element !== left && safeReceiverOf(unwrap(left))
        if (safe) return this.assume(safe, "notNull")
      }
    }
    return this.afterChildren(parent, element.from)
  }

  /** A `try` may be left at any point. */
  private afterFailure(attempt: Element): Facts {
    return this.mentions.isAssignedIn(attempt) ? doubt : this.before(attempt)
  }

  private beforeEntry(body: Element, element: Element): Facts {
    const entries = body.all("WhenEntry").filter(({ from }) => from < element.from)
    const previous = entries.at(-1)
    return previous ? this.entryOutcome(previous, false) : this.before(body)
  }

  private insideEntry(entry: Element, element: Element): Facts {
    const conditions = conditionsOf(entry)
    const index = conditions.indexOf(element)
    if (index > 0) return this.test(entry, conditions[index - 1], false)
    if (element.kind === "WhenGuard") return this.conditionsOutcome(entry, true)
    return element === branchAfter(entry, "->") ? this.entryOutcome(entry, true) : this.before(entry)
  }

  private entryOutcome(entry: Element, truth: boolean): Facts {
    const guard = entry.child("WhenGuard")?.operands[0]
    if (!guard) return this.conditionsOutcome(entry, truth)
    return truth
      ? this.assume(guard, "true")
      : either(this.conditionsOutcome(entry, false), this.assume(guard, "false"))
  }

  private conditionsOutcome(entry: Element, truth: boolean): Facts {
    const outcomes = conditionsOf(entry).map(condition => this.test(entry, condition, truth))
    if (!outcomes.length) return this.before(entry)
    return truth ? outcomes.reduce(either) : outcomes[outcomes.length - 1]
  }

  /** The facts once one condition of a `when` entry has had the outcome. */
  private test(entry: Element, condition: Element, truth: boolean): Facts {
    const subject = entry.parent?.parent?.child("WhenSubject")
    if (!subject) return this.assume(condition, outcomeOf(truth))
    const facts = this.after(condition)
    const variable = subject.child("VariableDeclaration")
    if (variable === this.value.root && this.value.path.length === 1)
      return both(facts, testOfVariable(condition, truth))
    const operand = variable ? initializerOf(variable) : subject.operands[0]
    if (!operand || !this.mentions.areIn(operand) || condition.kind === "RangeTest") return facts
    const { conditions } = this
    return both(
      facts,
      condition.kind === "TypeTest"
        ? conditions.typeTest(operand, condition, truth)
        : conditions.equality(operand, condition, truth),
    )
  }

  private leave(element: Element): Facts {
    const [left, right] = element.is("Expression") ? element.operands : []
    const branches = (): Way[] =>
      branchesOf(element).flatMap(branch => (branch ? [[this.after(branch), jumps(branch)]] : []))
    switch (element.kind) {
      case "AssignmentExpression":
        return this.afterAssignment(element)
      case "VariableDeclaration":
      case "PropertyDeclaration":
        return this.afterDeclaration(element)
      case "PostfixExpression":
        return element.child("NotNullOp") ? this.assume(left, "notNull") : this.after(left)
      case "CastExpression":
        if (!element.child("as")) return this.after(left)
        return both(
          this.after(left),
          this.conditions.hasType(
            left,
            testedType(element, () => typeOf(left)),
          ),
        )
      case "BinaryExpression":
        if (right && element.child("ElvisOp"))
          return join([
            [this.assume(left, "notNull"), Fit.No],
            [this.after(right), jumps(right)],
          ])
        if (!right || !element.child("LogicOp")) break
        return join([
          [this.assume(left, outcomeOf(signOf(element) === "||")), Fit.No],
          [this.after(right), jumps(right)],
        ])
      case "CallExpression": {
        const safe = safeReceiverOf(element)
        return safe ? either(this.after(safe), this.afterArguments(element)) : this.afterArguments(element)
      }
      case "IfExpression": {
        const condition = conditionOf(element)
        if (!condition) return doubt
        const empty = branchesOf(element).flatMap((branch, index): Way[] =>
          branch ? [] : [[this.assume(condition, outcomeOf(!index)), Fit.No]],
        )
        return join([...branches(), ...empty])
      }
      case "WhenExpression": {
        const last = entriesOf(element).at(-1)
        return last ? join([...branches(), [this.entryOutcome(last, false), isExhaustive(element)]]) : doubt
      }
      case "TryExpression": {
        const cleanup = element.child("FinallyClause")
        return cleanup && this.mentions.areIn(cleanup) ? doubt : join(branches())
      }
      case "WhileStatement":
      case "DoWhileStatement": {
        const condition = conditionOf(element)
        return condition && !hasBreak(element)
          ? this.assume(condition, "false")
          : withDoubt(this.unlessAssignedIn(element))
      }
      case "ForStatement":
        return this.mentions.isAssignedIn(element)
          ? noFacts
          : this.after(element.child("ForClause") ?? element.children[0])
      case "ObjectExpression":
        return withDoubt(this.before(element))
      case "SecondaryConstructor":
      case "PrimaryConstructor":
      case "Accessor":
        return this.before(element)
    }
    const runsLater = isDeferred(element) || (element.is("Declaration") && element.kind !== "InitBlock")
    return runsLater ? this.before(element) : this.afterChildren(element)
  }

  private afterAssignment(assignment: Element): Facts {
    const [target, source] = assignment.operands
    const assigned = unwrap(target).kind === "IndexExpression" ? undefined : valueOf(target)
    if (source && startsWith(this.value, assigned) && assignment.child("Equals")) {
      return isSameValue(this.value, assigned) ? assignedFacts(source) : noFacts
    }
    const safe = safeReceiverOf(unwrap(target))
    const facts = safe ? this.after(safe) : this.afterChildren(assignment)
    // A variable remembers a test that it is assigned: isText = a is String
    const isRemembered =
      assigned && source && this.mentions.areIn(source) && (mayBeTest(unwrap(source)) || this.refersTo(source))
    return isRemembered ? withDoubt(facts) : facts
  }

  private afterDeclaration(declaration: Element): Facts {
    const initializer = initializerOf(declaration)
    if (declaration !== this.value.root) return this.afterChildren(declaration)
    const isCopy = initializer && !annotatedType(declaration) && this.value.path.length === 1 && valueOf(initializer)
    return isCopy && typeOf(initializer) !== resolve(unwrap(initializer)).type ? assignedFacts(initializer) : noFacts
  }
}

function mayBeTest(element: Element): boolean {
  return !!(
    safeReceiverOf(element) ??
    element.child("as?") ??
    element.child("is") ??
    element.child("LogicOp") ??
    element.child("CompareOp")
  )
}

function assignedFacts(source: Element): Facts {
  const type = typeOf(source)
  // An undecided value takes the variable's type, and tells only that it is not null: a = 1, a = emptyList()
  const isUndecided =
    type !== settle(type) && (type.kind !== "class" || type.literal !== undefined || type.args.length > 0)
  if (type.kind === "unknown") return doubt
  return isUndecided
    ? {
        type: { ...builtin("Any"), nullable: type.nullable },
        isDoubtful: type.kind === "class" && type.literal === undefined,
      }
    : { type: settle(type) }
}

/** What a condition tells about the variable that its `when` declares. */
function testOfVariable(condition: Element, truth: boolean): Facts {
  if (condition.kind === "TypeTest") {
    const subject = condition
      .closest(({ kind }) => kind === "WhenExpression")
      ?.child("WhenSubject")
      ?.child("VariableDeclaration")
    const type = subject
      ? testedType(condition, () => declaredType(definitionOf(subject)))
      : writtenType(condition.child("Type"))
    return truth === !!condition.child("is") ? { type } : noFacts
  }
  if (condition.kind === "NullLiteral") return truth ? noFacts : { type: builtin("Any") }
  return truth ? doubt : noFacts
}
