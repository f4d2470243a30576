// A collection is asked for an element that it cannot hold.

import { explained } from "../../../report/finding"
import { chosenAt } from "../../../semantics/calls/resolution"
import { selectionOf } from "../../../semantics/calls/selection"
import { isFullyKnown, mayHaveExtension } from "../../../semantics/inference/certainty"
import { typeOf } from "../../../semantics/inference/expressions"
import { Fit, fit } from "../../../semantics/inference/subtyping"
import { calledName } from "../../../semantics/model/expressions"
import { hasAnnotation } from "../../../semantics/model/parts"
import { spell } from "../../../semantics/types/render"
import { nullable, type Type } from "../../../semantics/types/type"
import { withCause } from "../cause"
import { conversion } from "../fixes/conversions"
import { didYouMean } from "../fixes/spelling"
import { defineKind, forNodes, type Rule } from "../kind"
import { wouldResolve } from "../names/suggestions"
import { plainMismatch } from "../values/type-mismatch"

const say = {
  NeverFound: "This looks among values of $1, so it can never find $2: convert what you look for",
  RemoveAt: "'remove' takes the element itself: to remove the one at an index, use 'removeAt'",
}

/**
 * The library marks type parameters that must be the type of an input, and not some supertype:
 * listOf(1).contains("a")
 */
const check: Rule = call => {
  const attempt = chosenAt(call)
  const marked = attempt?.signature.typeParameters.find(({ element }) => hasAnnotation(element, "OnlyInputTypes"))
  if (!attempt || !marked) return undefined
  const inferred = attempt.substitution.get(marked)
  if (inferred?.kind !== "variable" || inferred.variable.fixed || mayHaveExtension(call, attempt.definition.name))
    return undefined
  const [held, given, ...others] = inferred.variable.lower
  const { site } = selectionOf(call)
  const value = site?.arguments?.[0]?.value
  const isPlain = (type: Type | undefined): boolean => type?.kind === "class" && !type.args.length && isFullyKnown(type)
  if (!value || others.length || !isPlain(held) || !isPlain(given)) return undefined
  const areRelated = fit(given, nullable(held)) !== Fit.No || fit(held, nullable(given)) !== Fit.No
  // With a bare null, no input is of the nullable type that would be needed.
  const looksForNull = value.kind === "NullLiteral" && !held.nullable && !held.platform && !held.loose
  if (areRelated && !looksForNull) return undefined
  const name = calledName(call)
  const mistake = plainMismatch(name ?? call, held, typeOf(value), conversion(value, held))
  if (name?.name === "remove" && site && wouldResolve(site, { name: "removeAt" }))
    return withCause(mistake, { message: say.RemoveAt, fixes: [didYouMean(name, "removeAt")] })
  return explained(mistake, [say.NeverFound, spell(held), looksForNull ? "null" : spell(typeOf(value))])
}

export const unrelatedElement = defineKind({
  code: "type-mismatch",
  phrases: say,
  rules: forNodes(["CallExpression", "IndexExpression", "BinaryExpression"], check),
})
