// Calls that find their function, and are still not allowed.

import { error } from "../../../report/finding"
import { chosenAt } from "../../../semantics/calls/resolution"
import { selectionOf } from "../../../semantics/calls/selection"
import { isFullyKnown, mayHaveMore } from "../../../semantics/inference/certainty"
import { typeOf } from "../../../semantics/inference/expressions"
import { shapeOf } from "../../../semantics/inference/lambdas"
import { Fit, fit } from "../../../semantics/inference/subtyping"
import { type Element, ofKind } from "../../../semantics/model/element"
import { calledName } from "../../../semantics/model/expressions"
import { hasAnnotation } from "../../../semantics/model/parts"
import { definitionOf } from "../../../semantics/names/definitions"
import { spell } from "../../../semantics/types/render"
import { nullable, type Type } from "../../../semantics/types/type"
import type { Rule } from "../codes"
import { addModifier } from "../fixes/edits"
import * as say from "../phrases"

const isOwnContext = ofKind("FunctionDeclaration", "Accessor", "InitBlock", "SecondaryConstructor")

/** Any other lambda may be inlined, and then runs in the context around it. */
function maySuspend(element: Element): boolean {
  if (element.kind !== "LambdaExpression") return element.has("suspend")
  const { isSuspend, parameters } = shapeOf(element)
  return !!isSuspend || !parameters
}

export const checkSuspendCall: Rule = call => {
  const name = calledName(call)
  if (!name || !chosenAt(call)?.signature.isSuspend) return undefined
  const context = call.closest(outer => isOwnContext(outer) || maySuspend(outer))
  if (!context || maySuspend(context)) return undefined
  const canSuspend = context.kind === "FunctionDeclaration" && !context.has("override")
  const fix = canSuspend ? addModifier(definitionOf(context), "suspend", call) : undefined
  return error("illegal-suspend-call", name, [say.SuspendCall, name.name], fix)
}

export const checkInstantiation: Rule = call => {
  const { definition, invoked } = chosenAt(call) ?? {}
  const isAbstract = definition?.kind === "class" && !invoked && definition.element.has("abstract")
  const name = calledName(call)
  if (!isAbstract || !name || !call.child("ArgumentList") || mayHaveMore(call, name.name)) return undefined
  return error("not-callable", name, [say.AbstractInstance, name.name])
}

/**
 * The library marks type parameters that must be the type of an input, and not some supertype:
 * listOf(1).contains("a")
 */
export const checkInputTypes: Rule = call => {
  const attempt = chosenAt(call)
  const marked = attempt?.signature.typeParameters.find(({ element }) => hasAnnotation(element, "OnlyInputTypes"))
  if (!attempt || !marked) return undefined
  const inferred = attempt.substitution.get(marked)
  if (inferred?.kind !== "variable" || inferred.variable.fixed || mayHaveMore(call, "")) return undefined
  const [held, given, ...others] = inferred.variable.lower
  const value = selectionOf(call).site?.arguments?.[0]?.value
  const isPlain = (type: Type | undefined): boolean => type?.kind === "class" && !type.args.length && isFullyKnown(type)
  if (!value || others.length || !isPlain(held) || !isPlain(given)) return undefined
  const areRelated = fit(given, nullable(held)) !== Fit.No || fit(held, nullable(given)) !== Fit.No
  if (areRelated) return undefined
  return error("type-mismatch", calledName(call) ?? call, [say.Mismatch, spell(held), spell(typeOf(value))])
}
