// What can be said for certain about the type arguments of a call.

import { Element, hasAnnotation, typeArgumentListOf } from "../../ast"
import type { Attempt } from "../calls/attempts"
import { chosenAt } from "../calls/resolution"
import type { Definition } from "../names/definitions"
import { expectedType, resolve } from "../recursion"
import { isParameter, mentions, nullable, type ParameterType, partsOf, type Type } from "../types/type"
import { Fit, unknown } from "../unsure"
import { isFullyKnown } from "./certainty"
import { fit, isNothing, isSameClass } from "./subtyping"
import { expectsNothing } from "./unconstrained"
import { solved } from "./variables"

/** Whether the expected type cannot widen a type argument, as it does in `val a: Array<Any?> = arrayOf(t)`. */
function isFirmlyInferred(call: Element, type: ParameterType): boolean {
  const expected = expectedType(call)
  if (!expected || expectsNothing(call)) return true
  const isExactly = (part: Type): boolean => !part.variance && !part.loose && isParameter(part, type.definition)
  return !expected.loose && partsOf(expected).some(isExactly)
}

/** The type argument that comes from the expected type alone: fun <T> none(): Array<T> = emptyArray() */
function inferredFromExpected(call: Element, attempt: Attempt, parameter: Definition): Type {
  const expected = attempt.bindings.length || attempt.receiver ? undefined : expectedType(call)
  if (!expected || mentions(expected, part => part.loose)) return unknown
  const result = attempt.signature.result()
  const [own, wanted] = isSameClass(result, expected) ? [partsOf(result)[0], partsOf(expected)[0]] : [result, expected]
  return own && isParameter(own, parameter) && !own.nullable && !wanted.variance ? wanted : unknown
}

/** The type parameter that a call is sure to pass for one of its own: the `T` in fun <T> f(a: T) = arrayOf(a) */
export function typeParameterPassedBy(call: Element, parameter: Definition): ParameterType | undefined {
  const isWritten = !!typeArgumentListOf(call)
  const attempt = isWritten ? chosenAt(call) : resolve(call).attempt
  if (!attempt) return undefined
  const inferred = solved(attempt.substitution.get(parameter) ?? unknown)
  if (inferred.kind === "parameter" && (isWritten || isFirmlyInferred(call, inferred))) return inferred
  const expected = isWritten ? unknown : inferredFromExpected(call, attempt, parameter)
  return expected.kind === "parameter" ? expected : undefined
}

const isSimpleClass = (type: Type | undefined): boolean =>
  type?.kind === "class" && !type.args.length && isFullyKnown(type)

/** The type of the elements, where `@OnlyInputTypes` forbids inferring a common supertype: listOf(1).contains("a") */
export function unrelatedElementType({ signature, substitution }: Attempt): Type | undefined {
  const marked = signature.typeParameters.find(({ element }) => hasAnnotation(element, "OnlyInputTypes"))
  const inferred = marked && substitution.get(marked)
  if (inferred?.kind !== "variable" || inferred.variable.fixed) return undefined
  const [held, given, ...others] = inferred.variable.lower
  if (others.length || !isSimpleClass(held) || !isSimpleClass(given)) return undefined
  // With a bare null, no input is of the nullable type that would be needed.
  if (isNothing(given) && given.nullable) return held.nullable || held.platform || held.loose ? undefined : held
  return fit(given, nullable(held)) === Fit.No && fit(held, nullable(given)) === Fit.No ? held : undefined
}
