// Whether a declaration that is not at hand could be chosen in place of a candidate.

import { accessorsOf, backingFieldOf } from "../../ast"
import { mayBeShadowed, mayHaveRival } from "../inference/certainty"
import { fit } from "../inference/subtyping"
import { builtinName } from "../library/library"
import { isDamaged } from "../model/damage"
import { isClassifier, isFromLibrary } from "../names/definitions"
import { isMarkedHidden } from "../names/deprecation"
import { importsInForce } from "../names/files"
import { typeOf } from "../recursion"
import { Fit } from "../unsure"
import type { Attempt, Binding } from "./attempts"
import type { Site } from "./sites"

function isExactArgument({ argument: { value }, parameter, isPostponed }: Binding): boolean {
  if (!value || isPostponed || parameter.isVararg) return false
  return fit(parameter.type, typeOf(value)) === Fit.Yes
}

/** Whether the arguments have exactly the parameters' types, so that no overload could be more specific. */
function isExactMatch({ signature, receiver, bindings }: Attempt): boolean {
  if (signature.receiver && receiver && fit(signature.receiver, receiver) !== Fit.Yes) return false
  if (signature.typeParameters.length && signature.parameters.length) return false
  return signature.parameters.length === bindings.length && bindings.every(isExactArgument)
}

/**
 * Whether a function in another file of the package would go before one of the library's, and give another type. An
 * import by name goes before both. A namesake of `println` is taken to give no value either.
 */
function mayBeRedeclared({ definition, signature }: Attempt, { element, name }: Site): boolean {
  const { source } = element
  if (!source.program.doubtsLibrary || definition.kind !== "function" || !mayHaveRival(element, name)) return false
  return builtinName(signature.result()) !== "Unit" && !importsInForce(source).some(item => item.name === name)
}

export function isCertain(attempt: Attempt, site: Site): boolean {
  const { definition, signature } = attempt
  // An explicit backing field gives its property a narrower type inside the class.
  if (definition.kind === "property" && backingFieldOf(definition.element)) return false
  // A hidden getter hides its property from reads, and a hidden setter from writes.
  if (definition.kind === "property" && accessorsOf(definition.element).some(isMarkedHidden)) return false
  if (attempt.fit !== Fit.Yes || (signature.element && isDamaged(signature.element))) return false
  if (isClassifier(definition) && mayBeShadowed(definition, site.element)) return false
  const isTopLevel = definition.element.parent?.kind === "Script" && !definition.isGenerated
  const canBeOverloaded = isTopLevel && !site.constructs && (site.wants !== "value" || !!signature.receiver)
  if (!canBeOverloaded) return true
  if (isFromLibrary(definition)) return !mayBeRedeclared(attempt, site)
  return !mayHaveRival(site.element, site.name) || isExactMatch(attempt)
}
