// A `break` or a `continue` that has no loop, or cannot get to it.

import { error, type Fix, remove, replaceWith } from "../../../report/finding"
import type { Message } from "../../../report/message"
import type { Element } from "../../../semantics/model/element"
import { labelNames, labelText, targetOf } from "../../../semantics/model/expressions"
import { isLoop, wrapped } from "../../../semantics/model/parts"
import { defineKind, forNodes, type Rule } from "../kind"
import { barrierOf, lambdaAround, leaveLambda } from "./barriers"

const code = "jump-outside-loop"

const say = {
  OutsideLoop: "'$1' has to stand in a loop",
  NoSuchLoop: "No loop around this has the label '$1': write '$1@' before the 'for' or the 'while'",
  InLambda: "'$1' works only in a real loop: use 'for', or skip one item with 'return@$2'",
  InWhen: "A branch of a 'when' ends by itself: remove the 'break'",
  Barred: "'$1' cannot get to its loop from here, since this code may run after the loop has ended",
}

function causeOf(jump: Element): Message {
  const label = jump.child("LabelReference")
  const lambda = lambdaAround(jump)
  const [name] = lambda ? labelNames(lambda) : []
  if (label) return [say.NoSuchLoop, labelText(label)]
  if (isInWhen(jump)) return say.InWhen
  return name ? [say.InLambda, jump.text, name] : [say.OutsideLoop, jump.text]
}

/** Whether a `break` stands in a branch of `when`, as it would after a `case` in Java. */
function isInWhen(jump: Element): boolean {
  const { parent } = wrapped(jump)
  const holder = parent?.kind === "Block" ? parent.parent : parent
  return jump.kind === "BreakExpression" && holder?.kind === "WhenEntry"
}

function fixesFor(jump: Element): (Fix | undefined)[] {
  const label = jump.child("LabelReference")
  const loop = jump.closest(isLoop)
  if (label && loop) {
    const [name] = labelNames(loop)
    return [name ? replaceWith(label, `@${name}`) : remove(label)]
  }
  if (isInWhen(jump)) return [wrapped(jump).parent?.kind === "Block" ? remove(jump) : replaceWith(jump, "{}")]
  return jump.kind === "ContinueExpression" ? [leaveLambda(jump)] : []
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
