// Decides whether a mistake is an error, a warning or not reported, where code that is not at hand could excuse it.

import type { Element } from "../../ast"
import type { Message } from "../../report/message"
import { mayBeDeclaredElsewhere, mayBeExtendedElsewhere } from "../../semantics/inference/certainty"
import { mayBeHidden } from "../../semantics/names/files"
import { packageOf } from "../../semantics/names/imports"
import { numberedFunctionName } from "../../semantics/types/written"
import type { Mistake } from "./kind"

export const excusePhrases = {
  Declared: "$1 (unless a suitable '$2' is declared in another file or library)",
  Extended: "$1 (unless a suitable extension '$2' is declared in another file or library)",
  InLibrary: "$1 (unless this is from a library that is not at hand)",
  Redeclared: "$1 (unless another file or library redeclares a function or class that this depends on)",
}

/** Something out of sight that would make the code right. */
export interface Excuse {
  readonly chance: "none" | "small" | "fair"
  /** `$1` is the message of the mistake, and `$2` is `name`. */
  readonly phrase: string
  readonly name?: string
}

function chanceOf({ source }: Element, name: string, mayBeElsewhere: boolean): Excuse["chance"] {
  // A syntax error may hide a declaration that the author can see.
  if (mayBeHidden(source, name || undefined)) return "fair"
  if (!mayBeElsewhere) return "none"
  // The other files of a library's own package are likely to differ from our copy, and to have internal names.
  return source.program.library?.packages.includes(packageOf(source)) ? "fair" : "small"
}

/** A top-level function, property or class of that name, which `place` would see. */
export function declared(place: Element, name: string): Excuse {
  // The compiler declares `Function2` and its kin itself, for any number.
  const chance = numberedFunctionName.test(name) ? "fair" : chanceOf(place, name, mayBeDeclaredElsewhere(place, name))
  return { chance, phrase: excusePhrases.Declared, name }
}

/** An extension of that name, which `place` would see. */
export function extended(place: Element, name: string): Excuse {
  return { chance: chanceOf(place, name, mayBeExtendedElsewhere(place)), phrase: excusePhrases.Extended, name }
}

/** A library that the host has not given. Even a whole program may use one. */
export const inLibrary: Excuse = { chance: "small", phrase: excusePhrases.InLibrary }

/** An overload or a namesake of something that the code uses, which would change a type. */
export function redeclared(place: Element): Excuse {
  return { chance: chanceOf(place, "", true), phrase: excusePhrases.Redeclared }
}

/** The mistake as an error if the excuse cannot hold, as a warning if it is unlikely to, and otherwise nothing. */
export function unless({ chance, phrase, name = "" }: Excuse, find: () => Mistake | undefined): Mistake | undefined {
  if (chance === "fair") return undefined
  const mistake = find()
  if (!mistake || chance === "none" || mistake.isExcusable) return mistake
  if (mistake.isLikely?.() === false) return undefined
  const clause = (typeof mistake.message === "string" ? [mistake.message] : mistake.message) as [string]
  const message: Message = [phrase, clause, name]
  return { ...mistake, message, severity: "warning", isExcusable: true }
}
