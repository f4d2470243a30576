// Picks the candidates for a site, before any lambda's body is looked at.

import { cached, type Element, memo, unwrap } from "../../ast"
import { compacted } from "../../util/lists"
import { mayHaveRival } from "../inference/certainty"
import { isDamaged } from "../model/damage"
import { generated, isClassifier, isFromLibrary, isValue } from "../names/definitions"
import { typeOf } from "../recursion"
import { Fit, Gap, mayGuess } from "../unsure"
import { type Attempt, attempt, type Binding } from "./attempts"
import { builtInInvoke, type Candidate, candidatesFor } from "./candidates"
import { isCertain } from "./doubts"
import { objectBehind } from "./qualifiers"
import { applicableAmong } from "./screening"
import { unknownSignature } from "./signatures"
import { type Site, sitesOf } from "./sites"
import { isLowPriority, mostSpecific } from "./specificity"
import { type Found, groupsFor } from "./tower"

export interface Selection {
  readonly site?: Site
  /** The most specific applicable candidates. There are several if a lambda or an unknown type has to decide. */
  readonly attempts: readonly Attempt[]
  /** If none is applicable, the candidates that were tried, in order of priority. */
  readonly failures: readonly Attempt[]
  /** Whether it is sure that nothing at hand suits. Another file may still declare something that does. */
  readonly hasFailed?: boolean
}

const undecided: Selection = { attempts: [], failures: [] }

/** The selection in a cycle, or too deep in a recursion. */
export const cutShortSelection: Selection = { ...undecided }

const invokeIn = cached((root: Element) => generated("invoke", "function", root))

function candidatesIn(group: readonly Found[], site: Site): Candidate[] {
  return group.flatMap(found => candidatesFor(found, site))
}

function* candidateGroups(site: Site): Generator<Candidate[] | typeof Gap> {
  if (site.name === "invoke") yield builtInInvoke(site, invokeIn(site.element.source.root))
  for (const group of groupsFor(site)) yield group === Gap ? group : candidatesIn(group, site)
}

/** Tries every candidate at a site, whether it suits or not. With `among`, only those of some declarations. */
export function attemptsAt(site: Site, among?: readonly Found[]): Attempt[] {
  const groups = among ? [candidatesIn(among, site)] : [...candidateGroups(site)]
  return groups.flatMap(group => (group === Gap ? [] : group.map(candidate => attempt(candidate, site))))
}

/** Whether a site may also mean a declaration that is not at hand, such as a member of an unknown supertype. */
export function hasUnseenCandidates(site: Site): boolean {
  return [...groupsFor(site)].includes(Gap)
}

/** Whether a candidate is an import or a value of unknown type, which any known candidate goes before. */
function isLastResort({ signature, definition, invoked }: Attempt, site: Site): boolean {
  if (signature !== unknownSignature) return false
  const isAfterDot = !!(site.receiver ?? site.qualifier)
  return !!invoked || (definition.kind === "import" && isAfterDot)
}

/** Whether a library's extension matches only by its name, because the type of the receiver is unknown. */
function matchesOnlyByName({ receiver, signature, definition }: Candidate): boolean {
  const extended = signature.receiver
  if (receiver?.kind !== "unknown" || !extended || !isFromLibrary(definition)) return false
  const extendsAny = extended.kind === "class" && extended.definition.name === "Any"
  return extended.kind !== "parameter" && !extendsAny
}

/** A class without an object is no value, so a variable of its name goes first even from an outer scope. */
function isBareClass({ definition }: Attempt, { wants, qualifier }: Site): boolean {
  if (wants !== "value" || qualifier || !isClassifier(definition)) return false
  return definition.element.parent?.kind !== "Script" && !objectBehind(definition)
}

function isPostponedNonLambda({ argument: { value }, isPostponed }: Binding): boolean {
  return isPostponed && !!value && unwrap(value).kind !== "LambdaExpression"
}

function isOfUnknownType({ argument: { value }, isPostponed }: Binding): boolean {
  return !isPostponed && !!value && typeOf(value).kind === "unknown"
}

function best(applicable: readonly Attempt[]): readonly Attempt[] {
  if (applicable.length === 1) return applicable
  const { bindings } = applicable[0]
  const awaitsCall = bindings.some(isPostponedNonLambda)
  const hasUnknownArgument = bindings.some(isOfUnknownType)
  const sure = applicable.filter(each => each.fit === Fit.Yes)
  if (awaitsCall || hasUnknownArgument) return [...new Set([...mostSpecific(sure), ...applicable])]
  return mostSpecific(sure.length ? sure : applicable)
}

const selected = (site: Site, attempts: readonly Attempt[]): Selection => ({
  site,
  attempts: compacted(attempts),
  failures: compacted([]),
  hasFailed: false,
})

export function select(site: Site): Selection {
  const needsCertainty = !mayGuess(site.element)
  const tried: Candidate[] = []
  let fallback: readonly Attempt[] | undefined
  let bareClass: readonly Attempt[] | undefined
  let hasGap = false
  for (const group of candidateGroups(site)) {
    if (group === Gap) {
      if (needsCertainty) return selected(site, bareClass ?? [])
      hasGap = true
      continue
    }
    const candidates = needsCertainty ? group : group.filter(candidate => !matchesOnlyByName(candidate))
    const applicable = applicableAmong(candidates, site)
    if (!applicable.length) {
      tried.push(...candidates)
      continue
    }
    if (needsCertainty && !applicable.every(each => isCertain(each, site))) return selected(site, [])
    if (applicable.every(each => isBareClass(each, site))) {
      bareClass ??= applicable
      continue
    }
    // An outer class or object does not go before an inner class.
    if (bareClass && !applicable.some(({ definition }) => isValue(definition))) break
    const areFallbacks = applicable.every(each => isLastResort(each, site) || isLowPriority(each))
    if (!areFallbacks) return selected(site, best(applicable))
    fallback ??= best(applicable)
  }
  if (bareClass) return selected(site, bareClass)
  // A candidate in another file would go before one of low priority.
  if (fallback) return selected(site, needsCertainty && mayHaveRival(site.element, site.name) ? [] : fallback)
  const failures = tried.map(candidate => attempt(candidate, site)).filter(each => each.fit === Fit.No)
  const isAnyDamaged = failures.some(({ signature, definition }) => isDamaged(signature.element ?? definition.element))
  return { site, attempts: [], failures, hasFailed: !hasGap && !isAnyDamaged }
}

export const selectionOf = memo<Selection>(cutShortSelection, element => {
  let selection = undecided
  const failures: Attempt[] = []
  for (const site of sitesOf(element)) {
    selection = select(site)
    if (selection.attempts.length || (!selection.hasFailed && !mayGuess(element))) return selection
    failures.push(...selection.failures)
  }
  return { ...selection, failures }
})
