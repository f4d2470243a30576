// Rules out overloads cheaply before they are tried in full: `println` has eleven, and `plus` on an `Int` six.

import { memo } from "../../ast"
import { typeOf } from "../recursion"
import type { ClassType } from "../types/type"
import { Fit, Gap } from "../unsure"
import { type Attempt, attempt } from "./attempts"
import { type Candidate, candidatesFor } from "./candidates"
import { isPostponed } from "./dependence"
import { fitValue } from "./fitting"
import type { Signature } from "./signatures"
import { type Argument, referenceSites, type Site } from "./sites"
import { groupsFor } from "./tower"

/** The class types of the first arguments, up to one that is named, spread or postponed. */
function leadingTypes({ arguments: given = [] }: Site): ClassType[] {
  const types: ClassType[] = []
  for (const { value, name, isSpread, isLast } of given) {
    const type = value && !name && !isSpread && !isLast && !isPostponed(value) && typeOf(value)
    if (!type || type.kind !== "class") break
    types.push(type)
  }
  return types
}

function mayTake({ parameters }: Signature, types: readonly ClassType[]): boolean {
  for (let index = 0; index < types.length; index++) {
    const parameter = parameters.at(index)
    if (!parameter) return false
    const { type, isVararg } = parameter
    if (type.kind === "class" && !type.args.length && fitValue(types[index], type) === Fit.No) return false
    if (isVararg) break
  }
  return true
}

/** The numbers of parameters with which a reference can be used. Undefined if it may be any. */
const aritiesOf = memo<ReadonlySet<number> | undefined>(undefined, reference => {
  const arities = new Set<number>()
  for (const site of referenceSites(reference)) {
    for (const group of groupsFor(site)) {
      if (group === Gap) return undefined
      for (const { signature } of group.flatMap(found => candidatesFor(found, site))) {
        const { parameters } = signature
        if (parameters.some(({ isVararg }) => isVararg)) return undefined
        const required = parameters.filter(({ hasDefault }) => !hasDefault).length
        for (let count = required; count <= parameters.length; count++) arities.add(count + Number(!!site.isUnbound))
      }
    }
  }
  return arities
})

/** Overloads may differ only in how many parameters their function has: singleOf(::Service) */
function mayTakeReferences({ parameters }: Signature, given: readonly Argument[]): boolean {
  // After a `vararg`, the place of an argument does not tell its parameter.
  if (parameters.some(({ isVararg }) => isVararg)) return true
  return parameters.every(({ type }, index) => {
    const { value, name } = given[index] ?? {}
    if (value?.kind !== "CallableReference" || name || type.kind !== "function" || type.hasContext) return true
    return aritiesOf(value)?.has(type.parameters.length) ?? true
  })
}

/** The attempts of the candidates that are applicable. */
export function applicableAmong(candidates: readonly Candidate[], site: Site): Attempt[] {
  const applicable = (chosen: readonly Candidate[]): Attempt[] =>
    chosen.map(candidate => attempt(candidate, site)).filter(each => each.fit !== Fit.No)
  if (candidates.length < 2) return applicable(candidates)
  const types = leadingTypes(site)
  const possible = candidates.filter(({ signature }) => mayTake(signature, types))
  const likely = possible.filter(({ signature }) => mayTakeReferences(signature, site.arguments ?? []))
  // Where no overload suits a reference, all are kept, so that the mistake is found in the reference.
  const suitsReferences = likely.length < possible.length ? applicable(likely) : []
  return suitsReferences.length ? suitsReferences : applicable(possible)
}
