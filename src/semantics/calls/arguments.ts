// Pairs the arguments of a call with parameters.

import type { Element } from "../../ast"
import type { Type } from "../types/type"
import type { Parameter } from "./signatures"
import type { Argument } from "./sites"

/** Why a candidate does not suit a site. A mismatch has `projected` if that receiver takes no value at all. */
export type Problem =
  | { readonly kind: "receiver" | "nullableReceiver" | "invisible" | "typeArguments" }
  | { readonly kind: "surplus" | "unknownName" | "repeated" | "misplaced"; readonly argument: Argument }
  | { readonly kind: "missing"; readonly parameter: Parameter }
  | { readonly kind: "mismatch"; readonly value?: Element; readonly expected: Type; readonly projected?: Type }

interface Pairing {
  readonly pairs: Map<Argument, Parameter>
  readonly problems: Problem[]
}

/** Whether each argument simply goes to the parameter in its own place, as in most calls. */
export function isOneForEach(given: readonly Argument[], parameters: readonly Parameter[]): boolean {
  if (given.length !== parameters.length) return false
  return given.every(
    ({ name, isSpread }, index) => !name && !isSpread && (!parameters[index].isVararg || given.length === 1),
  )
}

export function pairArguments(given: readonly Argument[], parameters: readonly Parameter[]): Pairing {
  const pairs = new Map<Argument, Parameter>()
  const used = new Set<Parameter>()
  const problems: Problem[] = []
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

  for (const argument of given) {
    const isMisplaced = !isInOrder && !argument.name && !argument.isLast
    const parameter = isMisplaced ? undefined : parameterFor(argument)
    if (isMisplaced) {
      problems.push({ kind: "misplaced", argument })
    } else if (!parameter) {
      problems.push({ kind: argument.name ? "unknownName" : "surplus", argument })
    } else if (argument.isSpread && !parameter.isVararg) {
      problems.push({ kind: "mismatch", value: argument.value, expected: parameter.type })
    } else if (used.has(parameter) && !parameter.isVararg) {
      problems.push({ kind: argument.name ? "repeated" : "surplus", argument })
    } else {
      used.add(parameter)
      pairs.set(argument, parameter)
    }
  }
  for (const parameter of parameters) {
    const isOptional = parameter.hasDefault || parameter.isVararg
    if (!isOptional && !used.has(parameter)) problems.push({ kind: "missing", parameter })
  }
  return { pairs, problems }
}
