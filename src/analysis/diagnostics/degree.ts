// Decides whether a mistake is an error, a warning or not reported, where code that is not at hand could excuse it.

import type { Element } from "../../ast"
import { asClause } from "../../report/message"
import {
  hasUnseenStarImport,
  isInBuild,
  isScript,
  mayBeDeclaredElsewhere,
  mayBeExtendedElsewhere,
  mayBeGenerated,
  mayBeHidden,
  numberedFunctionName,
  packageOf,
} from "../../semantics"
import type { Mistake } from "./kind"

export const excusePhrases = {
  Declared: "$1 (unless a suitable '$2' is declared in another file or library)",
  Extended: "$1 (unless a suitable extension '$2' is declared in another file or library)",
  InLibrary: "$1 (unless this is from a library that is not at hand)",
  ByPlugin: "$1 (unless a compiler plugin supplies it for '@$2')",
  ByBuild: "$1 (unless the build opts in for the whole module)",
  Redeclared: "$1 (unless another file or library redeclares a function or class that this depends on)",
}

/** Something out of sight that would make the code right. */
export interface Excuse {
  readonly place: Element
  readonly chance: "none" | "small" | "fair"
  /** `$1` is the message of the mistake, and `$2` is `name`. */
  readonly phrase: string
  readonly name?: string
}

function excuseAt(place: Element, phrase: string, name: string | undefined, mayBeElsewhere: boolean): Excuse {
  const { source } = place
  // A file in a library's own package may see its internal names, or another version than ours.
  const isInLibrary = mayBeElsewhere && source.program.library?.packages.includes(packageOf(source))
  // The compiler declares `Function2` and its kin itself, for any number, and a build generates some classes.
  const isSupplied = numberedFunctionName.test(name ?? "") || mayBeGenerated(place, name)
  const isFair = isInLibrary || isSupplied || mayBeHidden(source, name || undefined)
  return { place, phrase, name, chance: isFair ? "fair" : mayBeElsewhere ? "small" : "none" }
}

/** A top-level function, property or class of that name, which `place` would see. */
export const declared = (place: Element, name: string): Excuse =>
  excuseAt(place, excusePhrases.Declared, name, mayBeDeclaredElsewhere(place, name))

/** An extension of that name, which `place` would see. */
export const extended = (place: Element, name: string): Excuse =>
  excuseAt(place, excusePhrases.Extended, name, mayBeExtendedElsewhere(place))

/** An extension that repeats a member property for the nullable type. It is too rare to suspect a syntax error of. */
export const extendedForNull = (place: Element, name: string): Excuse => ({
  ...extended(place, name),
  chance: mayBeExtendedElsewhere(place) ? "small" : "none",
})

/** A library that the host has not given. A whole program is taken to have none whose path is that near a known one. */
export const inLibrary = (place: Element): Excuse =>
  excuseAt(place, excusePhrases.InLibrary, undefined, !place.source.program.isWhole)

/** An overload or a namesake of something that the code uses, which would change a type. */
export const redeclared = (place: Element): Excuse => excuseAt(place, excusePhrases.Redeclared, undefined, true)

/** A compiler plugin that reads an annotation of that name. */
export const byPlugin = (annotation: Element): Excuse => ({
  place: annotation,
  chance: "small",
  phrase: excusePhrases.ByPlugin,
  name: annotation.name,
})

/** An option that the build gives the compiler. A whole program is taken to have none, unless its folders show a build. */
export function byBuild(place: Element): Excuse {
  const { source } = place
  const chance = isInBuild(source) ? "fair" : source.program.isWhole && !source.script ? "none" : "small"
  return { place, chance, phrase: excusePhrases.ByBuild }
}

/** Whether a file shows no sign of a project or a host around it, which could declare names of any sort. */
const standsAlone = ({ source }: Element): boolean =>
  !packageOf(source) && !isScript(source) && !hasUnseenStarImport(source)

const isLikely = ({ evidence, isMisspelt }: Mistake, place: Element): boolean =>
  !evidence || (evidence === "weak" && standsAlone(place)) || !!isMisspelt?.()

/** The mistake as an error if the excuse cannot hold, as a warning if it is unlikely to, and otherwise nothing. */
export function unless(excuse: Excuse, find: () => Mistake | undefined): Mistake | undefined {
  const { place, chance, phrase, name = "" } = excuse
  const mistake = chance === "fair" ? undefined : find()
  if (!mistake || chance === "none" || mistake.isExcusable) return mistake
  if (!isLikely(mistake, place)) return undefined
  return { ...mistake, message: [phrase, asClause(mistake.message), name], severity: "warning", isExcusable: true }
}
