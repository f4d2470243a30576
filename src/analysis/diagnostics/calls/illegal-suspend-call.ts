import { error } from "../../../report/finding"
import { chosenAt } from "../../../semantics/calls/resolution"
import { shapeOf } from "../../../semantics/inference/lambdas"
import { type Element, ofKind } from "../../../semantics/model/element"
import { calledName } from "../../../semantics/model/expressions"
import { definitionOf } from "../../../semantics/names/definitions"
import { addModifier } from "../fixes/edits"
import { defineKind, forNodes, type Rule } from "../kind"

const code = "illegal-suspend-call"

const say = { SuspendCall: "'$1' suspends, so only a suspend function or a coroutine can call it" }

const isOwnContext = ofKind("FunctionDeclaration", "Accessor", "InitBlock", "SecondaryConstructor")

/** Any other lambda may be inlined, and then runs in the context around it. */
function maySuspend(element: Element): boolean {
  if (element.kind !== "LambdaExpression") return element.has("suspend")
  const { isSuspend, parameters } = shapeOf(element)
  return !!isSuspend || !parameters
}

const check: Rule = call => {
  const name = calledName(call)
  if (!name || !chosenAt(call)?.signature.isSuspend) return undefined
  const context = call.closest(outer => isOwnContext(outer) || maySuspend(outer))
  if (!context || maySuspend(context)) return undefined
  const canSuspend = context.kind === "FunctionDeclaration" && !context.has("override")
  const fix = canSuspend ? addModifier(definitionOf(context), "suspend", call) : undefined
  return error(code, name, [say.SuspendCall, name.name], fix && { ...fix, mayMoveError: true })
}

export const illegalSuspendCall = defineKind({
  code,
  phrases: say,
  rules: forNodes(["CallExpression", "BinaryExpression"], check),
})
