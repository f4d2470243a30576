// A `break` or a `continue` that has no loop, or cannot get to it.

import {
  closuresBetween,
  type Element,
  isLambda,
  isLoop,
  labelNames,
  labelReferenceOf,
  labelText,
  statementsOf,
  targetOf,
  wrapped,
} from "../../../ast"
import { identifier } from "../../../edits"
import { error, type Fix, insertAt, remove, replaceWith } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { Fit, invocationOf } from "../../../semantics"
import { defineKind, forNodes, type Rule } from "../kind"
import { barrierOf, labelFor, returnTo } from "./barriers"

const code = "jump-outside-loop"

const say = {
  OutsideLoop: "'$1' has to stand in a loop",
  NoSuchLoop: "No loop around this has the label '$1': write '$1@' before the 'for' or the 'while'",
  InLambda: "'$1' works only in a real loop: use 'for', or skip one item with 'return@$2'",
  InWhen: "A branch of a 'when' ends by itself: remove the 'break'",
  Barred: "'$1' cannot get to its loop from here, since this code may run after the loop has ended",
}

/** The label of the lambda that stands for a loop's body here. A `return` from any other would not skip the item. */
function iterationLabelAt(jump: Element): string | undefined {
  const lambda = closuresBetween(jump, jump.source.root).find(each => !isLambda(each) || !runsOnce(each))
  return isLambda(lambda) ? labelFor(lambda, jump) : undefined
}

function runsOnce(lambda: Element): boolean {
  const { isInPlace, mayRepeat } = invocationOf(lambda)
  return isInPlace === Fit.Yes && !mayRepeat
}

function causeOf(jump: Element): Message {
  const label = labelReferenceOf(jump)
  if (label) return [say.NoSuchLoop, labelText(label)]
  if (isInWhen(jump)) return say.InWhen
  const name = iterationLabelAt(jump)
  return name ? [say.InLambda, jump.text, name] : [say.OutsideLoop, jump.text]
}

/** Whether a `break` stands in a branch of `when`, as it would after a `case` in Java. */
function isInWhen(jump: Element): boolean {
  const statement = wrapped(jump)
  const body = statement.parent?.kind === "Block" ? statement.parent : statement
  return jump.kind === "BreakExpression" && body.parent?.kind === "WhenEntry"
}

/** Among nested loops, a wrong label is meant to name an outer loop, so no fix removes it. */
function mendLabel(label: Element, loop: Element): (Fix | undefined)[] {
  const loops: Element[] = []
  for (let each: Element | undefined = loop; each; each = each.parent?.closest(isLoop)) loops.unshift(each)
  const names = loops.flatMap(labelNames)
  if (names.length) return names.map(name => replaceWith(label, `@${identifier(name)}`))
  return [loops.length > 1 ? insertAt(loops[0].from, `${identifier(labelText(label))}@ `) : remove(label)]
}

/** There is no fix if code follows the `break`, since that would start to run. */
function removeBreak(jump: Element): Fix | undefined {
  const statement = wrapped(jump)
  if (statement.parent?.kind !== "Block") return replaceWith(jump, "{}")
  return statementsOf(statement.parent).at(-1) === statement ? remove(jump) : undefined
}

function fixesFor(jump: Element): (Fix | undefined)[] {
  const label = labelReferenceOf(jump)
  const loop = jump.closest(isLoop)
  if (label && loop) return mendLabel(label, loop)
  if (isInWhen(jump)) return [removeBreak(jump)]
  return jump.kind === "ContinueExpression" ? [returnTo(iterationLabelAt(jump), jump)] : []
}

const check: Rule = jump => {
  const loop = targetOf(jump)
  if (!loop) return error(code, jump, causeOf(jump), ...fixesFor(jump))
  return barrierOf(jump, loop) && error(code, jump, [say.Barred, jump.text])
}

export const jumpOutsideLoop = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(["BreakExpression", "ContinueExpression"], check),
})
