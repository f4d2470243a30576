// Chooses among overloads that all suit a call.

import { Fit, fit } from "../inference/subtyping"
import { withVariables } from "../inference/variables"
import { builtinName } from "../library/library"
import { hasAnnotation } from "../model/parts"
import { argumentsOf, substitute, type Type } from "../types/type"
import type { Attempt } from "./attempts"

/** For a literal, which suits them all: f(1) calls f(Int) rather than f(Long) */
const preferredIntegers = /^(U?)Int>\1(Long|Short|Byte)$|^(U?)Short>\3Byte$/

function isNarrower(a: Type, b: Type): boolean {
  if (preferredIntegers.test(`${builtinName(a)}>${builtinName(b)}`)) return true
  const givesNarrower = a.kind === "function" && b.kind === "function" && isNarrower(a.result, b.result)
  return (
    (givesNarrower && fit({ ...a, result: b.result }, b) !== Fit.No) ||
    fit(a, b) === Fit.Yes ||
    (a.kind === "function" && b.kind === "class")
  )
}

function inputsOf({ signature, bindings, owner }: Attempt): Type[] {
  const inputs = [
    ...(signature.receiver ? [signature.receiver] : []),
    ...bindings.map(({ parameter }) => parameter.type),
  ]
  return owner ? inputs.map(type => substitute(type, argumentsOf(owner))) : inputs
}

/** Whether `a` could pass its arguments on to `b`. */
function isAsSpecific(a: Attempt, b: Attempt): boolean {
  const variables = withVariables(b.signature.typeParameters)
  const wanted = inputsOf(b).map(type => substitute(type, variables))
  const given = inputsOf(a)
  return given.length === wanted.length && given.every((type, index) => isNarrower(type, wanted[index]))
}

function keepLeast(attempts: readonly Attempt[], cost: (attempt: Attempt) => number): Attempt[] {
  const least = Math.min(...attempts.map(cost))
  return attempts.filter(attempt => cost(attempt) === least)
}

export function isLowPriority({ signature: { element } }: Attempt): boolean {
  return !!element && hasAnnotation(element, "LowPriorityInOverloadResolution")
}

/** The best of the attempts. Several are left if none is best. */
export function mostSpecific(attempts: readonly Attempt[]): readonly Attempt[] {
  if (attempts.length < 2) return attempts
  // A function goes before a value that is called.
  const rivals = keepLeast(attempts, attempt => Number(!!attempt.invoked) + 2 * Number(isLowPriority(attempt)))
  const narrowest = rivals.filter(a => rivals.every(b => a === b || isAsSpecific(a, b)))
  if (!narrowest.length) {
    const plain = rivals.filter(({ signature }) => !signature.typeParameters.length)
    const isGenericLost =
      plain.length && plain.length < rivals.length && !rivals[0].bindings.some(({ isPostponed }) => isPostponed)
    return isGenericLost ? mostSpecific(plain) : rivals
  }
  return [
    ({ signature }: Attempt) => Number(signature.typeParameters.length > 0),
    ({ signature }: Attempt) => Number(signature.parameters.some(({ isVararg }) => isVararg)),
    ({ signature, bindings }: Attempt) => signature.parameters.length - bindings.length,
  ].reduce(keepLeast, narrowest)
}
