// What `@Deprecated` means for a use, under the program's version of Kotlin.

import { annotationOf, type Element, useSiteTargetOf, valueArgumentsOf } from "../../ast"
import { isAtLeast } from "../model/version"
import type { Definition } from "./definitions"
import { isHidden } from "./visibility"

export type DeprecationLevel = "warning" | "error" | "hidden"

const levels = ["hidden", "error", "warning"] as const

/** The standard library says when each level began: `@DeprecatedSinceKotlin(errorSince = "2.1")` */
function levelByVersion(history: Element, place: Element): DeprecationLevel | undefined {
  return levels.find(level => {
    const since = new RegExp(`${level}Since\\s*=\\s*"([\\d.]+)"`).exec(history.text)?.[1]
    return since && isAtLeast(place, since)
  })
}

/** How a use of `declaration` at `place` is deprecated, if it is. */
export function deprecationLevel(declaration: Element | undefined, place: Element): DeprecationLevel | undefined {
  const annotation = annotationOf(declaration, "Deprecated")
  if (!annotation || useSiteTargetOf(annotation)) return undefined
  const history = annotationOf(declaration, "DeprecatedSinceKotlin")
  if (history) return levelByVersion(history, place)
  const names = valueArgumentsOf(annotation).map(({ text }) => /\b(ERROR|HIDDEN)$/.exec(text)?.[1].toLowerCase())
  return levels.find(level => names.includes(level)) ?? "warning"
}

/** Whether a declaration is out of sight at `place`. An older compiler still sees some that the latest hides. */
export function isHiddenAt(definition: Definition, place: Element): boolean {
  if (!isHidden(definition)) return false
  const history = annotationOf(definition.element, "DeprecatedSinceKotlin")
  return !history || levelByVersion(history, place) === "hidden"
}

/** Whether deprecation makes a use at `place` an error. */
export function isBanned(definition: Definition, place: Element): boolean {
  return (
    isHiddenAt(definition, place) ||
    (!definition.isGenerated && deprecationLevel(definition.element, place) === "error")
  )
}
