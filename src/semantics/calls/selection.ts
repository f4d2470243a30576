// Picks the candidates for a site, before any lambda's body is looked at.

import { Fit } from "../inference/subtyping"
import type { Element } from "../model/element"
import { cached, memo } from "../model/memo"
import { unwrap } from "../model/parts"
import { generated, isFromLibrary } from "../names/definitions"
import { typeOf } from "../recursion"
import { mayGuess } from "../unsure"
import { type Attempt, attempt, type Binding } from "./attempts"
import { builtInInvoke, type Candidate, candidatesFor } from "./candidates"
import { isCertain, isComplete, mayHaveOverloads } from "./doubts"
import { unknownSignature } from "./signatures"
import { type Site, sitesOf } from "./sites"
import { isLowPriority, mostSpecific } from "./specificity"
import { groupsFor } from "./tower"

export interface Selection {
  readonly site?: Site
  /** The best that suit the site. There are several if only their lambdas, or nothing that is known, can decide. */
  readonly attempts: readonly Attempt[]
  /** If none suits: those that were tried, strongest claim first. */
  readonly failures: readonly Attempt[]
  /** Whether it is sure that nothing at hand suits. Another file may still declare something that does. */
  readonly hasFailed?: boolean
}

const undecided: Selection = { attempts: [], failures: [] }

const invokeIn = cached((root: Element) => generated("invoke", "function", root))

export function* candidateGroups(site: Site): Generator<Candidate[] | "gap"> {
  yield builtInInvoke(site, invokeIn(site.element.source.root))
  for (const group of groupsFor(site, site.name)) {
    yield group === "gap" ? group : group.flatMap(found => candidatesFor(found, site))
  }
}

/** A guess that any known candidate beats: an import of who knows what, or the call of a value of unknown type. */
function isLastResort({ signature, definition, invoked }: Attempt, site: Site): boolean {
  if (signature !== unknownSignature) return false
  const isAfterDot = !!(site.receiver ?? site.qualifier)
  return !!invoked || (definition.kind === "import" && isAfterDot)
}

/** On a receiver of unknown type, the library's extensions of known types are no more than namesakes. */
function isNamesake({ receiver, signature, definition }: Candidate): boolean {
  const extended = signature.receiver
  if (receiver?.kind !== "unknown" || !extended || !isFromLibrary(definition)) return false
  const extendsAny = extended.kind === "class" && extended.definition.name === "Any"
  return extended.kind !== "parameter" && !extendsAny
}

function isPostponedNonLambda({ argument: { value }, isPostponed }: Binding): boolean {
  return isPostponed && !!value && unwrap(value).kind !== "LambdaExpression"
}

function isOfUnknownType({ argument: { value }, isPostponed }: Binding): boolean {
  return !isPostponed && !!value && typeOf(value).kind === "unknown"
}

function best(suitable: readonly Attempt[]): readonly Attempt[] {
  const { bindings } = suitable[0]
  const awaitsCall = bindings.some(isPostponedNonLambda)
  const hasUnknownArgument = bindings.some(isOfUnknownType)
  const sure = suitable.filter(each => each.fit === Fit.Yes)
  if (awaitsCall || hasUnknownArgument) return [...new Set([...mostSpecific(sure), ...suitable])]
  return mostSpecific(sure.length ? sure : suitable)
}

export function select(site: Site): Selection {
  const needsCertainty = !mayGuess(site.element)
  const failures: Attempt[] = []
  let fallback: readonly Attempt[] = []
  let hasGap = false
  for (const group of candidateGroups(site)) {
    if (group === "gap") {
      if (site.qualifier && failures.some(isComplete)) return { site, attempts: [], failures, hasFailed: true }
      if (needsCertainty) return { ...undecided, site }
      hasGap = true
      continue
    }
    const relevant = group.filter(candidate => needsCertainty || !isNamesake(candidate))
    const attempts = relevant.map(candidate => attempt(candidate, site))
    const suitable = attempts.filter(each => each.fit !== Fit.No)
    failures.push(...attempts.filter(each => each.fit === Fit.No))
    if (!suitable.length) continue
    if (needsCertainty && !suitable.every(each => isCertain(each, site))) return { ...undecided, site }
    const isWeak = suitable.every(each => isLastResort(each, site) || isLowPriority(each))
    if (!isWeak) return { site, attempts: best(suitable), failures: [] }
    if (!fallback.length) fallback = best(suitable)
  }
  if (fallback.length) return { site, attempts: fallback, failures: [] }
  const areAllListed = failures.some(isComplete) || !failures.some(mayHaveOverloads)
  return { site, attempts: [], failures, hasFailed: !hasGap && areAllListed }
}

export const selectionOf = memo<Selection>(undecided, element => {
  let selection = undecided
  const failures: Attempt[] = []
  for (const site of sitesOf(element)) {
    selection = select(site)
    if (selection.attempts.length || (!selection.hasFailed && !mayGuess(element))) return selection
    failures.push(...selection.failures)
  }
  return { ...selection, failures }
})

export { contendersOf, nearMisses } from "./contenders"
