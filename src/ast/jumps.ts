// Labels, and the targets of `return`, `break` and `continue`.

import { calledName } from "./calls"
import { conditionClauseOf, forClauseOf, isLoop, lastExpression } from "./control-flow"
import { declaredNameOf } from "./declarations"
import { type Element, ofKind, type Part } from "./element"
import { descendants, expressionIn, wrapped } from "./expressions"
import { isFunctionLike, isLambda } from "./functions"

export const isJump = /* @__PURE__ */ ofKind(
  "ReturnExpression",
  "ThrowExpression",
  "BreakExpression",
  "ContinueExpression",
)

/** The `@a` after `return`, `break`, `continue`, `this` or `super`. */
export const labelReferenceOf: Part = element => element?.child("LabelReference")

/** The `Label`s before a loop or a lambda. */
export function labelsOf(element: Element): Element[] {
  const labels: Element[] = []
  for (let outer = element; outer !== wrapped(element) && outer.parent; outer = outer.parent)
    labels.push(...outer.parent.all("Label"))
  return labels
}

export const labelText = (label: Element): string => label.name.replace("@", "")

/** A lambda takes no label from a call beyond these, though an infix call gives it its own name: apply { a = { } } */
const endsLabelSearch = /* @__PURE__ */ ofKind(
  "BinaryExpression",
  "AssignmentExpression",
  "VariableDeclaration",
  "PropertyDeclaration",
)

/** The names that `return@`, `break@` and `this@` know an element by. */
export function labelNames(element: Element): string[] {
  const written = labelsOf(element).map(labelText)
  const own = declaredNameOf(element)
  if (written.length || isLoop(element)) return written
  if (own) return [own.name]
  // A lambda is known by the nearest call that it is an argument of, at any depth: xs.forEach { return@forEach }
  const holdsAsArgument = (outer: Element): boolean =>
    outer.kind === "CallExpression" ? !outer.children[0].contains(element) : endsLabelSearch(outer)
  const call = element.parent?.closest(holdsAsArgument)
  const name = call && calledName(call)
  return name && name.to <= element.from ? [name.name] : []
}

/** What stands before the body of a loop is not part of it: while (a ?: break) { } */
function isInHeader(element: Element, loop: Element): boolean {
  return loop.kind !== "DoWhileStatement" && !!(conditionClauseOf(loop) ?? forClauseOf(loop))?.contains(element)
}

/** The function, lambda or loop that a `return`, a `break` or a `continue` refers to. */
export function targetOf(jump: Element): Element | undefined {
  const label = labelReferenceOf(jump)
  const isReturn = jump.kind === "ReturnExpression"
  return jump.closest(outer => {
    if (!label) return isReturn ? isFunctionLike(outer) : isLoop(outer) && !isInHeader(jump, outer)
    const isCandidate = isReturn ? isFunctionLike(outer) || isLambda(outer) : isLoop(outer)
    return isCandidate && labelNames(outer).includes(labelText(label))
  })
}

/** The expressions that give a lambda its value. Undefined stands for `Unit`. */
export function resultsOf(lambda: Element): (Element | undefined)[] {
  const leavesLambda = (inner: Element): boolean => inner.kind === "ReturnExpression" && targetOf(inner) === lambda
  const returns = lambda.text.includes("return@") ? descendants(lambda, leavesLambda) : []
  return [lastExpression(lambda, true), ...returns.map(expressionIn)]
}
