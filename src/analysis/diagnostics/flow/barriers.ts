// What a jump cannot leave, and the jump that can be made instead.

import { type Fix, replaceWith } from "../../../report/finding"
import { isClosure } from "../../../semantics/flow/closures"
import { runsOf } from "../../../semantics/flow/contracts"
import type { Element } from "../../../semantics/model/element"
import { labelNames } from "../../../semantics/model/expressions"
import { isMemberList } from "../../../semantics/model/parts"
import { Fit } from "../../../semantics/unsure"

/** The innermost class, function or lambda between a jump and its target that surely is not inlined there. */
export function barrierOf(jump: Element, target: Element): Element | undefined {
  const isBarrier = (outer: Element): boolean =>
    isMemberList(outer) || (isClosure(outer) && runsOf(outer).isInlined === Fit.No)
  const outer = jump.closest(each => each === target || isBarrier(each))
  return outer === target ? undefined : outer
}

export function lambdaAround(jump: Element): Element | undefined {
  const closure = jump.closest(isClosure)
  return closure?.kind === "LambdaExpression" ? closure : undefined
}

/** Changes a jump into a `return` from the lambda that it stands in. */
export function leaveLambda(jump: Element): Fix | undefined {
  const lambda = lambdaAround(jump)
  const label = lambda && labelNames(lambda)[0]
  const end = jump.child("LabelReference") ?? jump.children[0]
  return label ? replaceWith({ from: jump.from, to: end.to }, `return@${label}`) : undefined
}
