// The ways through `if`, `when` and `try`.

import {
  blockOf,
  branchesOf,
  conditionOf,
  conditionsOf,
  type Element,
  entriesOf,
  entryBodyOf,
  finallyClauseOf,
  guardOf,
  ofKind,
  thenBranchOf,
  whenBodyOf,
  whenOf,
} from "../../ast"
import { cached } from "../model/memo"
import { examinedBy, mayMatchNothing } from "./cases"
import { after, before, type FlowNode, gate, junction, outcomeOf, sequence } from "./nodes"
import { countBefore } from "./words"

export const isChoicePart = ofKind("IfExpression", "WhenBody", "WhenEntry", "TryExpression")

/** The condition of an `if` or a loop has had the outcome. */
export function decided(owner: Element, truth: boolean): FlowNode {
  const condition = conditionOf(owner)
  return condition ? after(condition, outcomeOf(truth)) : before(owner)
}

export function afterIf(choice: Element): FlowNode {
  const ways = branchesOf(choice).map((branch, index) => (branch ? after(branch) : decided(choice, index === 0)))
  return junction(choice, ways)
}

function afterCondition(entry: Element, condition: Element, suits: boolean): FlowNode {
  const subject = examinedBy(whenOf(entry))
  if (!subject) return after(condition, outcomeOf(suits))
  return { kind: "match", element: condition, subject, suits, from: after(condition) }
}

function afterConditions(entry: Element, suits: boolean): FlowNode {
  const ways = conditionsOf(entry).map(condition => afterCondition(entry, condition, suits))
  if (!ways.length) return before(entry)
  return suits ? junction(entry, ways) : ways[ways.length - 1]
}

/** An entry has turned out to apply, or not to. */
function matched(entry: Element, applies: boolean): FlowNode {
  const guard = guardOf(entry)
  if (!guard) return afterConditions(entry, applies)
  return applies ? after(guard, "true") : junction(entry, [afterConditions(entry, false), after(guard, "false")])
}

function enteringEntry(entry: Element, part: Element): FlowNode {
  if (part.kind === "WhenGuard") return afterConditions(entry, true)
  if (part === entryBodyOf(entry)) return matched(entry, true)
  const conditions = conditionsOf(entry)
  const previous = conditions[conditions.indexOf(part) - 1]
  return previous ? afterCondition(entry, previous, false) : before(entry)
}

const entriesIn = cached((body: Element) => entriesOf(body.parent))

/** No entry before `pos` has applied. */
function unmatched(body: Element, pos: number): FlowNode {
  const entries = entriesIn(body)
  const previous = entries[countBefore(entries, pos, ({ from }) => from) - 1]
  return previous ? matched(previous, false) : before(body)
}

export function afterWhen(when: Element): FlowNode {
  const body = whenBodyOf(when)
  if (!body) return sequence(when)
  const ways = entriesOf(when).map(entry => {
    const branch = entryBodyOf(entry)
    return branch ? after(branch) : matched(entry, true)
  })
  return junction(when, [...ways, gate(unmatched(body, body.to), () => mayMatchNothing(when))])
}

function enteringTry(attempt: Element, part: Element): FlowNode {
  const from = before(attempt)
  const block = blockOf(attempt)
  if (!block || part.from <= block.from) return from
  const to = part.kind === "FinallyClause" ? part.from : block.to
  return { kind: "interruption", element: attempt, stretch: { from: block.from, to }, from }
}

/** A way out of a `try` goes through its `finally`. */
export function throughFinally(way: FlowNode, attempt: Element): FlowNode {
  const cleanup = finallyClauseOf(attempt)
  return cleanup ? { kind: "passage", earlier: way, isFinally: true, stretch: cleanup, from: after(cleanup) } : way
}

export function afterTry(attempt: Element): FlowNode {
  const ways = branchesOf(attempt).map(block => (block ? after(block) : before(attempt)))
  return throughFinally(junction(attempt, ways), attempt)
}

export function enteringChoice(parent: Element, part: Element): FlowNode {
  if (parent.kind === "TryExpression") return enteringTry(parent, part)
  if (parent.kind === "WhenBody") return unmatched(parent, part.from)
  if (parent.kind === "WhenEntry") return enteringEntry(parent, part)
  return part.kind === "Condition" ? before(parent) : decided(parent, part === thenBranchOf(parent))
}
