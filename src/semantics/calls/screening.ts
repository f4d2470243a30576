// A quick look at overloads, which spares most of them an attempt: `println` has eleven, and `plus` on an `Int` six.

import { typeOf } from "../recursion"
import type { ClassType, Type } from "../types/type"
import { Fit } from "../unsure"
import { type Attempt, attempt } from "./attempts"
import type { Candidate } from "./candidates"
import { fitValue } from "./fitting"
import { isPostponed } from "./outlook"
import type { Signature } from "./signatures"
import type { Site } from "./sites"
import { isLowPriority } from "./specificity"

/** The types of the arguments that are told apart quickly, in order: all before a name, a spread or a lambda. */
function leadingTypes({ arguments: given = [] }: Site): ClassType[] {
  const types: ClassType[] = []
  for (const { value, name, isSpread, isLast } of given) {
    const type = value && !name && !isSpread && !isLast && !isPostponed(value) && typeOf(value)
    if (!type || type.kind !== "class") break
    types.push(type)
  }
  return types
}

const isPlain = (type: Type): type is ClassType => type.kind === "class" && !type.args.length

function mayTake({ parameters }: Signature, types: readonly ClassType[]): boolean {
  for (let index = 0; index < types.length; index++) {
    const parameter = parameters.at(index)
    if (!parameter || (isPlain(parameter.type) && fitValue(types[index], parameter.type) === Fit.No)) return false
    if (parameter.isVararg) break
  }
  return true
}

/** No overload is more specific than one whose parameters have the very types of the arguments. */
function takesExactly({ parameters, receiver, typeParameters }: Signature, types: readonly ClassType[]): boolean {
  if (receiver || typeParameters.length || parameters.length !== types.length) return false
  return parameters.every(({ type, isVararg }, index) => {
    return !isVararg && isPlain(type) && !type.nullable && !type.platform && type.definition === types[index].definition
  })
}

/** The attempts that suit the site, or enough of them to have the best among them. */
export function suitableAmong(candidates: readonly Candidate[], site: Site): Attempt[] {
  const suitable = (chosen: readonly Candidate[]): Attempt[] =>
    chosen.map(candidate => attempt(candidate, site)).filter(each => each.fit !== Fit.No)
  if (candidates.length < 2) return suitable(candidates)
  const types = leadingTypes(site)
  const areAllTypes = types.length === site.arguments?.length
  const exact = areAllTypes
    ? suitable(candidates.filter(({ signature, invoked }) => !invoked && takesExactly(signature, types)))
    : []
  if (exact.length && !exact.some(isLowPriority)) return exact
  return suitable(candidates.filter(({ signature }) => mayTake(signature, types)))
}
