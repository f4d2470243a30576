// Follows a type that its own call has left unconstrained outwards, to see whether a call around it constrains it.

import {
  chooserOf,
  contextListOf,
  deeper,
  type Element,
  isLambda,
  lastExpression,
  resultsOf,
  unwrap,
  wrapped,
} from "../../ast"
import type { Attempt } from "../calls/attempts"
import { chosenAt, destinationOf, resolve } from "../calls/resolution"
import { selectionOf } from "../calls/selection"
import { lambdaTypeFor } from "../calls/signatures"
import { builtinName } from "../library/library"
import type { Definition } from "../names/definitions"
import { expectedType, typeOf } from "../recursion"
import { directSupertypes } from "../types/hierarchy"
import { mentions, partsOf, type Type, typeOfVariable } from "../types/type"
import { Fit } from "../unsure"
import { fit, isFree, isUnconstrained } from "./subtyping"
import { solved, variablesIn, withFreePartsAsVariables } from "./variables"

const hasUnknownPart = (type: Type): boolean => mentions(type, ({ kind }) => kind === "unknown")

/** Whether a value has no expected type, and no other branch or result beside it to take a type from. */
function standsAlone(value: Element): boolean {
  const isLambdaResult =
    value.parent?.kind === "LambdaExpression" && lastExpression(value.parent, true) === unwrap(value)
  return !isLambdaResult && !chooserOf(value) && !expectedType(value)
}

/** Whether the compiler may infer from what the resolver does not follow: contexts, unknown types, `C : List<T>` */
function mayHaveOtherConstraints({ signature }: Attempt): boolean {
  const { element, typeParameters, receiver, parameters } = signature
  const bounds = typeParameters.flatMap(parameter => directSupertypes(parameter.element))
  const inputs = parameters.map(({ type }) => type).concat(receiver ?? [])
  const hasBound = bounds.some(bound => builtinName(bound) !== "Any")
  return hasBound || !!contextListOf(element) || inputs.some(hasUnknownPart)
}

/** The call that takes a value as an argument or as a lambda's only result, and the type that it takes. */
function consumerOf(value: Element): { call: Element; attempt: Attempt; wanted: Type } | undefined {
  const lambda = isLambda(value.parent) ? value.parent : undefined
  const [result, ...otherResults] = lambda ? resultsOf(lambda) : []
  if (lambda && (result !== unwrap(value) || otherResults.length)) return undefined
  const destination = destinationOf(lambda ?? value)
  if (!destination) return undefined
  const { call, attempt, binding } = destination
  const wanted = lambda ? lambdaTypeFor(binding.expected)?.result : binding.expected
  const isFollowed = selectionOf(call).attempts.length === 1 && !mayHaveOtherConstraints(attempt)
  return wanted && isFollowed ? { call, attempt, wanted } : undefined
}

/** Whether nothing around an expression constrains the free parts of its type: mapOf("a" to listOf()) */
function staysUnconstrained(expression: Element): boolean {
  const type = typeOf(expression)
  if (!hasUnknownPart(type) || standsAlone(wrapped(expression))) return true
  // A place that takes anything is enough for a bare `T`: println(materialize())
  const consumer = type.kind === "class" && consumerOf(wrapped(expression))
  if (!consumer || !resolve(consumer.call).attempt) return false
  if (builtinName(consumer.wanted) === "Any") return true
  const wanted = solved(consumer.wanted)
  const given = withFreePartsAsVariables(type)
  if (!mentions(wanted, isUnconstrained) || fit(given, wanted) !== Fit.Yes) return false
  const areOpen = variablesIn(given).every(variable => isUnconstrained(solved(typeOfVariable(variable))))
  return areOpen && deeper(false, () => staysUnconstrained(consumer.call))
}

/** A type parameter of a call that neither the call nor its place constrains: val a = emptyList() */
export function unconstrainedParameterOf(call: Element): Definition | undefined {
  const attempt = chosenAt(call)?.signature.typeParameters.length ? resolve(call).attempt : undefined
  const open = attempt?.signature.typeParameters.find(parameter => {
    const variable = attempt.substitution.get(parameter)
    return variable?.kind === "variable" && isUnconstrained(solved(variable))
  })
  return attempt && open && !mayHaveOtherConstraints(attempt) && staysUnconstrained(call) ? open : undefined
}

/** Whether it is sure that nothing is expected of an expression, by its place or by the calls around it. */
export function expectsNothing(expression: Element): boolean {
  const value = wrapped(expression)
  if (standsAlone(value)) return true
  const consumer = consumerOf(value)
  if (!consumer) return false
  if (builtinName(consumer.wanted) === "Any") return true
  const expected = expectedType(value)
  if (!expected || expected.loose || !(isFree(expected) || partsOf(expected).some(isFree))) return false
  // A later argument could still tell: listOf({ a -> a }, { b: Int -> b })
  const isOnlyPostponed = consumer.attempt.bindings.filter(({ isPostponed }) => isPostponed).length === 1
  return isOnlyPostponed && deeper(false, () => expectsNothing(consumer.call))
}
