// Questions about a call that is still being typed. Its arguments select no overload yet, so each one is tried.

import { commasOf, Element, ownerOfArguments } from "../../ast"
import { shapeOf } from "../inference/lambdas"
import { addHints, solved } from "../inference/variables"
import { expectedType } from "../recursion"
import { substitute, type Type } from "../types/type"
import { pairArguments } from "./arguments"
import { type Attempt, bindingOf } from "./attempts"
import { resultOf } from "./dependence"
import { destinationOf } from "./resolution"
import { attemptsAt } from "./selection"
import { lambdaTypeFor, type Parameter, unknownSignature } from "./signatures"
import { argumentsIn, sitesOf } from "./sites"

/** One way to read a call, while one of its arguments is typed. */
export interface Overload {
  readonly attempt: Attempt
  /** The index of the parameter that this argument goes to, or -1. */
  readonly active: number
}

/** The overloads of the call that has an argument list, with the cursor at `pos`. */
export function overloadsAt(list: Element, pos: number): Overload[] {
  const [site] = sitesOf(ownerOfArguments(list))
  const given = argumentsIn(list)
  const index = commasOf(list).filter(({ to }) => to <= pos).length
  const typed = [...given.slice(0, index), given[index] ?? {}]
  return (site ? attemptsAt(site) : []).filter(isAccessible).map(attempt => {
    const { parameters } = attempt.signature
    const parameter = pairArguments(typed, parameters).at(-1)
    return { attempt, active: parameter ? parameters.indexOf(parameter) : -1 }
  })
}

function isAccessible({ signature, problems }: Attempt): boolean {
  return signature !== unknownSignature && !problems.some(({ kind }) => kind === "receiver" || kind === "invisible")
}

/** What one overload can still be given. */
export interface OpenParameters {
  /** The parameters that have no argument, with the types that the other arguments give them. */
  readonly open: readonly Parameter[]
  readonly takesNames: boolean
  /** Whether an argument has its name already. */
  readonly hasNames: boolean
}

/** The type that is expected of a call decides what its arguments leave open: val a: List<Color> = listOf(¦) */
function openParametersOf(attempt: Attempt, expected: Type | undefined): OpenParameters {
  const { signature, bindings, substitution } = attempt
  if (expected && signature.typeParameters.length) addHints(resultOf(attempt), expected)
  const inferred = (parameter: Parameter): Parameter => {
    const type = substitute(parameter.type, substitution)
    return { ...parameter, type: (type.kind === "variable" ? type.variable.hint : undefined) ?? solved(type) }
  }
  const filled = bindings.filter(({ parameter, argument }) => !parameter.isVararg || argument.name)
  const open = signature.parameters.filter(each => !filled.some(({ parameter }) => parameter === each)).map(inferred)
  return { open, takesNames: !signature.isPositional, hasNames: bindings.some(({ argument }) => argument.name) }
}

/** For each overload that takes the other arguments of a list, what the argument that starts at `pos` can be for. */
export function openParametersAt(list: Element, pos: number): OpenParameters[] {
  const [site] = sitesOf(ownerOfArguments(list))
  if (!site) return []
  const given = argumentsIn(list).filter(({ name, value }) => (name ? name.from !== pos : value && value.from < pos))
  return attemptsAt({ ...site, arguments: given })
    .filter(({ problems }) => problems.every(({ kind }) => kind === "missing" || kind === "mismatch"))
    .map(attempt => openParametersOf(attempt, expectedType(site.element)))
}

/** The types of the parameters that a lambda should declare, and the parameter of the call that takes the lambda. */
export function expectedParametersOf(lambda: Element): { types: readonly Type[]; parameter?: Parameter } | undefined {
  const types = shapeOf(lambda).parameters
  if (types) return { types, parameter: destinationOf(lambda)?.binding.parameter }
  // A lambda without parameters suits no overload that needs two, so each is tried without regard to the lambda.
  const sites = lambda.parent?.kind === "CallExpression" ? sitesOf(lambda.parent) : []
  for (const attempt of sites.flatMap(site => attemptsAt(site))) {
    const binding = bindingOf(attempt, lambda)
    const type = binding && lambdaTypeFor(binding.expected)
    const fitsOtherwise = attempt.problems.every(problem => problem.kind === "mismatch" && problem.value === lambda)
    if (!type || !fitsOtherwise) continue
    return { types: type.parameters.slice(Number(!!type.hasReceiver)).map(solved), parameter: binding.parameter }
  }
  return undefined
}
