// Pairs the arguments of a call with parameters.

import type { Element } from "../../ast"
import type { Type } from "../types/type"
import type { Parameter } from "./signatures"
import type { Argument } from "./sites"

/**
 * Why a candidate does not suit a site. The type that a mismatch requires is inferred only if it is asked for.
 * `projected` is a receiver that takes no value at all, such as a `MutableList<out Number>`.
 */
export type Problem =
  | { readonly kind: "receiver" | "nullableReceiver" | "invisible" | "typeArguments" }
  | { readonly kind: "surplus" | "unknownName" | "repeated" | "misplaced"; readonly argument: Argument }
  | { readonly kind: "missing"; readonly parameter: Parameter }
  | { readonly kind: "mismatch"; readonly value?: Element; readonly required: () => Type; readonly projected?: Type }

/** The parameter for each argument. Where there is none, or a parameter gets no argument, `problems` is told why. */
export function pairArguments(
  given: readonly Argument[],
  parameters: readonly Parameter[],
  problems: Problem[] = [],
): (Parameter | undefined)[] {
  const paired: (Parameter | undefined)[] = []
  let next = 0
  let isInOrder = true

  const parameterFor = ({ name, isLast }: Argument): Parameter | undefined => {
    if (isLast) return parameters.at(-1)
    if (!name) return parameters[next]?.isVararg ? parameters[next] : parameters[next++]
    const named = parameters.find(({ definition }) => definition?.name === name.name)
    // A named argument in its own place may be followed by others without names: f(a = 1, 2)
    if (named && named === parameters[next]) next++
    else isInOrder = false
    return named
  }

  const problemWith = (argument: Argument, parameter: Parameter | undefined): Problem | undefined => {
    if (!parameter) return { kind: argument.name ? "unknownName" : "surplus", argument }
    if (parameter.isVararg) return undefined
    if (argument.isSpread) return { kind: "mismatch", value: argument.value, required: () => parameter.type }
    return paired.includes(parameter) ? { kind: argument.name ? "repeated" : "surplus", argument } : undefined
  }

  for (const argument of given) {
    const isMisplaced = !isInOrder && !argument.name && !argument.isLast
    const parameter = isMisplaced ? undefined : parameterFor(argument)
    const problem = isMisplaced ? ({ kind: "misplaced", argument } as const) : problemWith(argument, parameter)
    if (problem) problems.push(problem)
    paired.push(problem ? undefined : parameter)
  }
  for (const parameter of parameters) {
    const isOptional = parameter.hasDefault || parameter.isVararg
    if (!isOptional && !paired.includes(parameter)) problems.push({ kind: "missing", parameter })
  }
  return paired
}
