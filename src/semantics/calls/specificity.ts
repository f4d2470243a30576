// Chooses among overloads that all suit a call.

import { hasAnnotation } from "../../ast"
import { lookup } from "../../syntax/lookup"
import { acceptsNull } from "../inference/nullability"
import { fit } from "../inference/subtyping"
import { withVariables } from "../inference/variables"
import { builtinName } from "../library/library"
import { isJavaPrimitive } from "../types/platform"
import { altered, argumentsOf, substitute, type Type } from "../types/type"
import { Fit } from "../unsure"
import type { Attempt } from "./attempts"
import { hasPostponed } from "./dependence"
import type { Parameter } from "./signatures"

/** An integer literal fits all of these types, and prefers the key: f(1) calls f(Int) rather than f(Long) */
const preferredIntegers = lookup({
  Int: ["Long", "Short", "Byte"],
  Short: ["Byte"],
  UInt: ["ULong", "UShort", "UByte"],
  UShort: ["UByte"],
})

function isNarrower(a: Type, b: Type): boolean {
  if (preferredIntegers[builtinName(a)]?.includes(builtinName(b))) return true
  // A primitive goes before its box.
  if (a.platform && !acceptsNull(b) && isJavaPrimitive(builtinName(b))) return false
  const givesNarrower = a.kind === "function" && b.kind === "function" && isNarrower(a.result, b.result)
  if (givesNarrower && fit(altered(a, { result: b.result }), b) !== Fit.No) return true
  if (fit(a, b) === Fit.Yes) return true
  // A function type goes before a `fun interface`.
  return a.kind === "function" && b.kind === "class"
}

function declaredInputsOf({ signature, bindings, owner }: Attempt): Type[] {
  const inputs = bindings.map(({ parameter }) => parameter.type)
  if (signature.receiver) inputs.unshift(signature.receiver)
  return owner ? inputs.map(type => substitute(type, argumentsOf(owner))) : inputs
}

/** Whether `a` could pass its arguments on to `b`. */
function isAsSpecific(a: Attempt, b: Attempt): boolean {
  const variables = withVariables(b.signature.typeParameters)
  const wanted = declaredInputsOf(b).map(type => substitute(type, variables))
  const given = declaredInputsOf(a)
  return given.length === wanted.length && given.every((type, index) => isNarrower(type, wanted[index]))
}

function keepLeast(attempts: readonly Attempt[], cost: (attempt: Attempt) => number): Attempt[] {
  const least = Math.min(...attempts.map(cost))
  return attempts.filter(attempt => cost(attempt) === least)
}

/** The attempts without a flaw, or all of them if each has it. */
function avoiding(attempts: readonly Attempt[], hasFlaw: (attempt: Attempt) => boolean): Attempt[] {
  return keepLeast(attempts, attempt => Number(hasFlaw(attempt)))
}

/** A rank: 0 for a function, 1 for a value's own `invoke`, 2 for an extension `invoke`. */
function indirection({ invoked, signature }: Attempt): number {
  if (!invoked) return 0
  return signature.element && signature.receiver ? 2 : 1
}

const isGeneric = ({ signature }: Attempt): boolean => signature.typeParameters.length > 0

const hasVararg = ({ signature }: Attempt): boolean => signature.parameters.some(({ isVararg }) => isVararg)

/** A `vararg` without arguments counts only if it has a default value of its own. */
function defaultsUsed({ signature, bindings }: Attempt): number {
  const isOmitted = (each: Parameter): boolean => !bindings.some(({ parameter }) => parameter === each)
  return signature.parameters.filter(parameter => parameter.hasDefault && isOmitted(parameter)).length
}

/** The JDK's members of Kotlin's classes are listed as extensions marked `@Member`, and go before real extensions. */
const isNoMember = ({ signature: { element } }: Attempt): boolean => !element || !hasAnnotation(element, "Member")

/** Whether any other applicable candidate goes first, even one from an outer scope. */
export function isLowPriority({ signature: { element }, isFlawed }: Attempt): boolean {
  return !!isFlawed || (!!element && hasAnnotation(element, "LowPriorityInOverloadResolution"))
}

/** The best of the attempts. Several are left if none is best. */
export function mostSpecific(attempts: readonly Attempt[]): readonly Attempt[] {
  if (attempts.length < 2) return attempts
  const preferred = avoiding(attempts, isLowPriority)
  const rivals = keepLeast(preferred, indirection)
  const narrowest = rivals.filter(a => rivals.every(b => a === b || isAsSpecific(a, b)))
  const plainest = avoiding(narrowest.length ? narrowest : rivals, isGeneric)
  if (narrowest.length) return avoiding(keepLeast(avoiding(plainest, hasVararg), defaultsUsed), isNoMember)
  // If none is most specific, generic candidates lose, unless a postponed argument may still decide.
  return plainest.length < rivals.length && !hasPostponed(rivals[0]) ? mostSpecific(plainest) : rivals
}
