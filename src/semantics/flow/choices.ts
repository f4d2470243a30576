// The paths through `if`, `when` and `try`.

import {
  blockOf,
  branchesOf,
  cached,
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
import { countBefore } from "../../util/lists"
import { examinedBy, mayMatchNothing } from "./cases"
import { after, before, type FlowNode, gate, junction, outcomeOf, sequence } from "./nodes"

export const isChoicePart = ofKind("IfExpression", "WhenBody", "WhenEntry", "TryExpression")

/** The point where the condition of an `if` or a loop has turned out true, or false. */
export function afterConditionOf(owner: Element, truth: boolean): FlowNode {
  const condition = conditionOf(owner)
  return condition ? after(condition, outcomeOf(truth)) : before(owner)
}

export function afterIf(choice: Element): FlowNode {
  const paths = branchesOf(choice).map((branch, index) =>
    branch ? after(branch) : afterConditionOf(choice, index === 0),
  )
  return junction(choice, paths)
}

function afterMatch(entry: Element, condition: Element, matches: boolean): FlowNode {
  const subject = examinedBy(whenOf(entry))
  if (!subject) return after(condition, outcomeOf(matches))
  return { kind: "match", element: condition, subject, matches, from: after(condition) }
}

function afterMatches(entry: Element, matches: boolean): FlowNode {
  const paths = conditionsOf(entry).map(condition => afterMatch(entry, condition, matches))
  if (!paths.length) return before(entry)
  return matches ? junction(entry, paths) : paths[paths.length - 1]
}

/** The point where an entry has turned out to apply, or not to, guard included. */
function matched(entry: Element, applies: boolean): FlowNode {
  const guard = guardOf(entry)
  if (!guard) return afterMatches(entry, applies)
  return applies ? after(guard, "true") : junction(entry, [afterMatches(entry, false), after(guard, "false")])
}

function enteringEntry(entry: Element, part: Element): FlowNode {
  if (part.kind === "WhenGuard") return afterMatches(entry, true)
  if (part === entryBodyOf(entry)) return matched(entry, true)
  const conditions = conditionsOf(entry)
  const previous = conditions[conditions.indexOf(part) - 1]
  return previous ? afterMatch(entry, previous, false) : before(entry)
}

const entriesIn = cached((body: Element) => entriesOf(body.parent))

/** The point where no entry before `pos` has applied. */
function unmatched(body: Element, pos: number): FlowNode {
  const entries = entriesIn(body)
  const previous = entries[countBefore(entries, pos, ({ from }) => from) - 1]
  return previous ? matched(previous, false) : before(body)
}

export function afterWhen(when: Element): FlowNode {
  const body = whenBodyOf(when)
  if (!body) return sequence(when)
  const paths = entriesOf(when).map(entry => {
    const branch = entryBodyOf(entry)
    return branch ? after(branch) : matched(entry, true)
  })
  return junction(when, [...paths, gate(unmatched(body, body.to), () => mayMatchNothing(when))])
}

function enteringTry(tryExpression: Element, part: Element): FlowNode {
  const from = before(tryExpression)
  const block = blockOf(tryExpression)
  if (!block || part.from <= block.from) return from
  const to = part.kind === "FinallyClause" ? part.from : block.to
  return { kind: "interruption", element: tryExpression, range: { from: block.from, to }, from }
}

/** Leads a path that leaves a `try` through its `finally`. */
export function throughFinally(path: FlowNode, tryExpression: Element): FlowNode {
  const cleanup = finallyClauseOf(tryExpression)
  return cleanup ? { kind: "passage", earlier: path, isFinally: true, range: cleanup, from: after(cleanup) } : path
}

export function afterTry(tryExpression: Element): FlowNode {
  const paths = branchesOf(tryExpression).map(block => (block ? after(block) : before(tryExpression)))
  return throughFinally(junction(tryExpression, paths), tryExpression)
}

export function enteringChoice(parent: Element, part: Element): FlowNode {
  if (parent.kind === "TryExpression") return enteringTry(parent, part)
  if (parent.kind === "WhenBody") return unmatched(parent, part.from)
  if (parent.kind === "WhenEntry") return enteringEntry(parent, part)
  return part.kind === "Condition" ? before(parent) : afterConditionOf(parent, part === thenBranchOf(parent))
}
