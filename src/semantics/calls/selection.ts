// Picks the candidates for a site, before any lambda's body is looked at.

import { isSketch, mayBeShadowed, mayHaveMore } from "../inference/certainty"
import { typeOf } from "../inference/expressions"
import { Fit, fit } from "../inference/subtyping"
import { isDamaged } from "../model/damage"
import { cached, memo } from "../model/memo"
import { hasAnnotation, unwrap } from "../model/parts"
import type { Element } from "../model/element"
import { generated, isClassifier, isFromLibrary } from "../names/definitions"
import { type Attempt, attempt } from "./attempts"
import { builtInInvoke, type Candidate, candidatesFor } from "./candidates"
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

/** Whether no overload in another file could suit better. */
function isExactMatch({ signature, receiver, bindings }: Attempt): boolean {
  if (signature.receiver && receiver && fit(signature.receiver, receiver) !== Fit.Yes) return false
  if (signature.typeParameters.length && signature.parameters.length) return false
  return (
    signature.parameters.length === bindings.length &&
    bindings.every(({ argument: { value }, parameter, isPostponed }) => {
      return value && !isPostponed && !parameter.isVararg && fit(parameter.type, typeOf(value)) === Fit.Yes
    })
  )
}

function isCertain(attempt: Attempt, site: Site): boolean {
  const { definition, signature } = attempt
  // An explicit backing field gives its property a narrower type inside the class.
  if (definition.kind === "property" && definition.element.child("BackingField")) return false
  if (attempt.fit !== Fit.Yes || (signature.element && isDamaged(signature.element))) return false
  if (isClassifier(definition) && mayBeShadowed(definition, site.element)) return false
  const isTopLevel = definition.element.parent?.kind === "Script" && !definition.isGenerated
  const canBeOverloaded = isTopLevel && !site.constructs && (site.wants !== "value" || !!signature.receiver)
  return !canBeOverloaded || isFromLibrary(definition) || !mayHaveMore(site.element, site.name) || isExactMatch(attempt)
}

/** A guess that any known candidate beats: an import of who knows what, or the call of a value of unknown type. */
function isLastResort({ signature, definition, invoked }: Attempt, site: Site): boolean {
  return (
    signature === unknownSignature &&
    (!!invoked || (definition.kind === "import" && !!(site.receiver ?? site.qualifier)))
  )
}

/** On a receiver of unknown type, the library's extensions of known types are no more than namesakes. */
function isNamesake({ receiver, signature, definition }: Candidate): boolean {
  const isGeneric =
    signature.receiver?.kind === "parameter" ||
    (signature.receiver?.kind === "class" && signature.receiver.definition.name === "Any")
  return receiver?.kind === "unknown" && !!signature.receiver && !isGeneric && isFromLibrary(definition)
}

function best(suitable: readonly Attempt[]): readonly Attempt[] {
  const { bindings } = suitable[0]
  const awaitsCall = bindings.some(
    ({ argument: { value }, isPostponed }) => isPostponed && value && unwrap(value).kind !== "LambdaExpression",
  )
  const hasUnknownArgument = bindings.some(
    ({ argument: { value }, isPostponed }) => value && !isPostponed && typeOf(value).kind === "unknown",
  )
  const sure = suitable.filter(each => each.fit === Fit.Yes)
  if (awaitsCall || hasUnknownArgument) return [...new Set([...mostSpecific(sure), ...suitable])]
  return mostSpecific(sure.length ? sure : suitable)
}

/** Whether a miss may have overloads that are not at hand. */
function mayHaveOverloads({ definition, signature, problems }: Attempt): boolean {
  const element = signature.element ?? definition.element
  // The JDK's additions to Kotlin's types are all listed, though not with all their overloads.
  if (hasAnnotation(element, "Partial") && problems[0].kind === "receiver") return false
  return isSketch({ element }) || isDamaged(element)
}

/** Whether a function or a constructor of a sketch is listed with all its overloads. */
function isComplete({ definition, signature: { element } }: Attempt): boolean {
  return !!element && isFromLibrary(definition) && hasAnnotation(element, "Complete")
}

export function select(site: Site): Selection {
  const { certainOnly } = site.element.source.program
  const failures: Attempt[] = []
  let fallback: readonly Attempt[] = []
  let hasGap = false
  for (const group of candidateGroups(site)) {
    if (group === "gap") {
      if (site.qualifier && failures.some(isComplete)) return { site, attempts: [], failures, hasFailed: true }
      if (certainOnly) return { ...undecided, site }
      hasGap = true
      continue
    }
    const relevant = group.filter(candidate => certainOnly || !isNamesake(candidate))
    const attempts = relevant.map(candidate => attempt(candidate, site))
    const suitable = attempts.filter(each => each.fit !== Fit.No)
    failures.push(...attempts.filter(each => each.fit === Fit.No))
    if (!suitable.length) continue
    if (certainOnly && !suitable.every(each => isCertain(each, site))) return { ...undecided, site }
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
    if (selection.attempts.length || (!selection.hasFailed && element.source.program.certainOnly)) return selection
    failures.push(...selection.failures)
  }
  return { ...selection, failures }
})

/** The candidates to go on with. In half-typed code none suits, and then the nearest miss is likely what is meant. */
export const contendersOf = cached((selection: Selection): readonly Attempt[] => {
  const { attempts, failures, site } = selection
  if (attempts.length || !site || site.element.source.program.certainOnly) return attempts
  const misses = failures.filter(({ problems }) => problems[0].kind !== "receiver")
  // An argument that is still to be typed is less of a fault than a wrong one.
  const cost = ({ problems }: Attempt): number =>
    problems.reduce((sum, { kind }) => sum + (kind === "missing" ? 1 : 3), 0)
  return misses.sort((a, b) => cost(a) - cost(b)).slice(0, 1)
})
