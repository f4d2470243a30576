// The paths through loops, and from jumps to their targets.

import { conditionOf, type Element, forClauseOf, loopBodyOf, targetOf } from "../../ast"
import { afterConditionOf, throughFinally } from "./choices"
import { after, before, type FlowNode, type Head, junction, sequence, startOf } from "./nodes"
import { wordsAt } from "./words"

type Keyword = "break" | "continue" | "return"

function jumpsTo(target: Element, keyword: Keyword): Element[] {
  const jumps = wordsAt(target, keyword).flatMap(word => (word.kind === keyword && word.parent) || [])
  return jumps.filter(jump => targetOf(jump) === target)
}

/** The `try`s that a jump leaves, from the innermost outwards. */
function triesLeftBy(jump: Element, target: Element): Element[] {
  const tries: Element[] = []
  for (let inner = jump; inner.parent && inner !== target; inner = inner.parent) {
    if (inner.parent.kind === "TryExpression" && inner.kind !== "FinallyClause") tries.push(inner.parent)
  }
  return tries
}

/** The point where a jump has run all `finally` blocks between itself and its target. */
function departure(jump: Element, target: Element): FlowNode {
  return triesLeftBy(jump, target).reduce(throughFinally, sequence(jump))
}

export function arrivalsAt(target: Element, keyword: Keyword): FlowNode[] {
  return jumpsTo(target, keyword).map(jump => departure(jump, target))
}

function enteringBody(loop: Element): FlowNode {
  return loop.kind === "WhileStatement" ? afterConditionOf(loop, true) : startOf(loop)
}

function endsOfBody(loop: Element): FlowNode[] {
  const body = loopBodyOf(loop)
  const jumps = body ? jumpsTo(loop, "continue").filter(jump => body.contains(jump)) : []
  return [body ? after(body) : enteringBody(loop), ...jumps.map(jump => departure(jump, loop))]
}

export function headOfLoop(loop: Element): Head {
  const clause = forClauseOf(loop)
  const backEdges = loop.kind === "DoWhileStatement" ? [afterConditionOf(loop, true)] : endsOfBody(loop)
  return { kind: "head", element: loop, backEdges, from: clause ? after(clause) : before(loop) }
}

export function enteringLoop(loop: Element, part: Element): FlowNode {
  if (part === loopBodyOf(loop)) return enteringBody(loop)
  if (part.kind !== "Condition") return before(loop)
  return loop.kind === "DoWhileStatement" ? junction(loop, endsOfBody(loop)) : startOf(loop)
}

export function afterLoop(loop: Element): FlowNode {
  if (loop.kind === "DoWhileStatement")
    return junction(loop, [afterConditionOf(loop, false), ...arrivalsAt(loop, "break")])
  // The loop's head forgets the variables that the body assigns. After the loop their facts are known again, by merging
  // the entry with the ends of the body.
  const head = headOfLoop(loop)
  const earlier = junction(loop, [head.from, ...head.backEdges])
  const start = forClauseOf(loop)?.to ?? loop.from
  const exit = (from: FlowNode, to: number): FlowNode => ({
    kind: "passage",
    earlier,
    range: { from: start, to },
    from,
  })
  const condition = conditionOf(loop)
  const ending = condition ? exit(after(condition, "false"), condition.to) : exit(startOf(loop), start)
  const breaking = (jump: Element): FlowNode => exit(departure(jump, loop), (triesLeftBy(jump, loop).at(-1) ?? jump).to)
  return junction(loop, [ending, ...jumpsTo(loop, "break").map(breaking)])
}
