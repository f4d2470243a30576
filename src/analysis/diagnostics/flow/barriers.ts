// What a jump cannot leave, and the labels that it can name instead.

import { type Element, isClosure, isMemberList, labelNames, labelReferenceOf, leadingKeywordOf } from "../../../ast"
import { identifier } from "../../../edits"
import { type Fix, replaceWith } from "../../../report/finding"
import { Fit, invocationOf } from "../../../semantics"

/** The innermost class, function or lambda between a jump and its target that surely is not inlined there. */
export function barrierOf(jump: Element, target: Element): Element | undefined {
  const isBarrier = (outer: Element): boolean =>
    isMemberList(outer) || (isClosure(outer) && invocationOf(outer).isInlined === Fit.No)
  const outer = jump.closest(each => each === target || isBarrier(each))
  return outer === target ? undefined : outer
}

export function lambdaAround(jump: Element): Element | undefined {
  const closure = jump.closest(isClosure)
  return closure?.kind === "LambdaExpression" ? closure : undefined
}

/** The label by which `place` can name an element around it. A nearer function or lambda may have the same name. */
export function labelFor(target: Element | undefined, place: Element): string | undefined {
  const [label] = target ? labelNames(target) : []
  const named = place.closest(outer => (outer === target || isClosure(outer)) && labelNames(outer).includes(label))
  return label && named === target ? identifier(label) : undefined
}

/** Changes a jump into a `return` with a label, and keeps its value. */
export function returnTo(label: string | undefined, jump: Element): Fix | undefined {
  const end = labelReferenceOf(jump) ?? leadingKeywordOf(jump)
  return label ? replaceWith({ from: jump.from, to: end.to }, `return@${label}`) : undefined
}
