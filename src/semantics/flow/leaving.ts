// What is known about a value once an element has run to its end.

import { chosenAt } from "../calls/resolution"
import { testedType, typeOf } from "../inference/expressions"
import { Fit } from "../inference/subtyping"
import type { Element } from "../model/element"
import { branchesOf, conditionOf, entriesOf, lambdasOf, safeReceiverOf, signOf } from "../model/expressions"
import { afterAssignment, afterDeclaration } from "./assignments"
import { outcomeOf } from "./conditions"
import { callsInPlace } from "./contracts"
import { both, doubt, either, type Facts, noFacts, withDoubt } from "./facts"
import { hasBreak, isExhaustive, jumps } from "./jumps"
import { isDeferred } from "./mentions"
import type { Tracker } from "./tracker"
import { afterMatching } from "./when"

/** One way to the end of an `if`, a `when` or a `try`. */
interface Way {
  readonly facts: Facts
  /** Whether it jumps away, and so does not get there after all. */
  readonly isCutOff?: Fit
}

function join(ways: readonly Way[]): Facts {
  const merge = (some: readonly Way[]): Facts => (some.length ? some.map(({ facts }) => facts).reduce(either) : doubt)
  const sure = merge(ways.filter(({ isCutOff }) => !isCutOff))
  const all = merge(ways.filter(({ isCutOff }) => isCutOff !== Fit.Yes))
  const mayKnowMore = ways.some(({ isCutOff }) => isCutOff === Fit.Maybe) && (sure.type !== all.type || sure.isDoubtful)
  return mayKnowMore ? withDoubt(all) : all
}

function wayThrough(tracker: Tracker, branch: Element): Way {
  return { facts: tracker.after(branch), isCutOff: jumps(branch) }
}

function waysThroughBranches(tracker: Tracker, choice: Element): Way[] {
  return branchesOf(choice).flatMap(branch => (branch ? wayThrough(tracker, branch) : []))
}

function afterIf(tracker: Tracker, choice: Element): Facts {
  const condition = conditionOf(choice)
  if (!condition) return doubt
  const skipping = (truth: boolean): Way => ({ facts: tracker.assume(condition, outcomeOf(truth)) })
  return join(branchesOf(choice).map((branch, index) => (branch ? wayThrough(tracker, branch) : skipping(index === 0))))
}

function afterWhen(tracker: Tracker, choice: Element): Facts {
  const last = entriesOf(choice).at(-1)
  if (!last) return doubt
  const unmatched = { facts: afterMatching(tracker, last, false), isCutOff: isExhaustive(choice) }
  return join([...waysThroughBranches(tracker, choice), unmatched])
}

/** `?:`, `&&` and `||` may skip their right side. */
function afterBinary(tracker: Tracker, element: Element): Facts {
  const [left, right] = element.operands
  const isElvis = !!element.child("ElvisOp")
  if (!right || !(isElvis || element.child("LogicOp"))) return tracker.afterChildren(element)
  const skipping = tracker.assume(left, isElvis ? "notNull" : outcomeOf(signOf(element) === "||"))
  return join([{ facts: skipping }, wayThrough(tracker, right)])
}

/** The facts once a call has really been made, which a `?.` may prevent. */
export function afterCall(tracker: Tracker, call: Element): Facts {
  const facts = both(tracker.afterChildren(call), tracker.conditions.promises(call))
  const telling = lambdasOf(call).filter(lambda => tracker.afterChildren(lambda) !== tracker.before(lambda))
  if (!telling.length) return facts
  // What a lambda finds out holds afterwards if it is sure to have run: run { a!! }
  const attempt = chosenAt(call)
  const assigns = telling.some(lambda => tracker.mentions.isAssignedIn(lambda))
  const mayCarryOver = !attempt || callsInPlace(attempt) || assigns
  return mayCarryOver ? withDoubt(facts) : facts
}

function afterWhile(tracker: Tracker, loop: Element): Facts {
  const condition = conditionOf(loop)
  return condition && !hasBreak(loop) ? tracker.assume(condition, "false") : withDoubt(tracker.throughout(loop))
}

function afterCast(tracker: Tracker, cast: Element): Facts {
  const [operand] = cast.operands
  if (!cast.child("as")) return tracker.after(operand)
  const type = testedType(cast, () => typeOf(operand))
  return both(tracker.after(operand), tracker.conditions.hasType(operand, type))
}

export function onLeaving(tracker: Tracker, element: Element): Facts {
  switch (element.kind) {
    case "AssignmentExpression":
      return afterAssignment(tracker, element)
    case "VariableDeclaration":
    case "PropertyDeclaration":
      return afterDeclaration(tracker, element)
    case "PostfixExpression":
      if (element.child("NotNullOp")) return tracker.assume(element.operands[0], "notNull")
      return tracker.afterChildren(element)
    case "CastExpression":
      return afterCast(tracker, element)
    case "BinaryExpression":
      return afterBinary(tracker, element)
    case "CallExpression": {
      const receiver = safeReceiverOf(element)
      return receiver ? either(tracker.after(receiver), afterCall(tracker, element)) : afterCall(tracker, element)
    }
    case "IfExpression":
      return afterIf(tracker, element)
    case "WhenExpression":
      return afterWhen(tracker, element)
    case "TryExpression": {
      const cleanup = element.child("FinallyClause")
      return cleanup && tracker.mentions.areIn(cleanup) ? doubt : join(waysThroughBranches(tracker, element))
    }
    case "WhileStatement":
    case "DoWhileStatement":
      return afterWhile(tracker, element)
    case "ForStatement":
      if (tracker.mentions.isAssignedIn(element)) return noFacts
      return tracker.after(element.child("ForClause") ?? element.children[0])
    case "ObjectExpression":
      return withDoubt(tracker.before(element))
    case "InitBlock":
      return tracker.afterChildren(element)
    case "PrimaryConstructor":
    case "Accessor":
      return tracker.before(element)
    default:
      return isDeferred(element) || element.is("Declaration") ? tracker.before(element) : tracker.afterChildren(element)
  }
}
