// What `@Deprecated` means for a use, under the program's version of Kotlin.

import { annotationOf, cached, type Element, hasAnnotation, useSiteTargetOf, valueArgumentsOf } from "../../ast"
import { isAtLeast } from "../model/version"
import type { Definition } from "./definitions"
import { basesOf } from "./overrides"

type DeprecationLevel = "warning" | "error" | "hidden"

const levels = ["hidden", "error", "warning"] as const

/** The standard library says when each level began: `@DeprecatedSinceKotlin(errorSince = "2.1")` */
function levelByVersion(history: Element, place: Element): DeprecationLevel | undefined {
  return levels.find(level => {
    const since = new RegExp(`${level}Since\\s*=\\s*"([\\d.]+)"`).exec(history.text)?.[1]
    return since && isAtLeast(place, since)
  })
}

/** The level that `@Deprecated` gives a declaration itself. */
function markedLevelOf(declaration: Element): DeprecationLevel | undefined {
  const annotation = annotationOf(declaration, "Deprecated")
  if (!annotation || useSiteTargetOf(annotation)) return undefined
  const names = valueArgumentsOf(annotation).map(({ text }) => /\b(ERROR|HIDDEN)$/.exec(text)?.[1].toLowerCase())
  return levels.find(level => names.includes(level)) ?? "warning"
}

/** Whether a declaration is kept only for code that is already compiled: `@Deprecated("", level = HIDDEN)` */
export function isMarkedHidden(declaration: Element): boolean {
  return valueArgumentsOf(annotationOf(declaration, "Deprecated")).some(argument => /\bHIDDEN$/.test(argument.text))
}

/** An override is hidden if all that it overrides is, unless it says otherwise. */
const isHiddenMember = /* @__PURE__ */ cached((definition: Definition): boolean => {
  const { element } = definition
  if (hasAnnotation(element, "Deprecated")) return isMarkedHidden(element)
  const bases = element.has("override") ? basesOf(definition) : []
  return bases.length > 0 && bases.every(base => isMarkedHidden(base.definition.element))
})

/** Whether the latest compiler passes a declaration over. */
function isHidden(definition: Definition): boolean {
  const { kind, isGenerated } = definition
  return !isGenerated && kind !== "variable" && kind !== "parameter" && isHiddenMember(definition)
}

/** How a use of a declaration at `place` is deprecated, if it is. What is `hidden` does not resolve. */
export function deprecationOf(definition: Definition, place: Element): DeprecationLevel | undefined {
  const { element, isGenerated } = definition
  if (isGenerated) return undefined
  const history = annotationOf(element, "DeprecatedSinceKotlin")
  if (history) return levelByVersion(history, place)
  return isHidden(definition) ? "hidden" : markedLevelOf(element)
}

/** An older compiler still sees some declarations that the latest hides. */
export function isHiddenAt(definition: Definition, place: Element): boolean {
  return isHidden(definition) && deprecationOf(definition, place) === "hidden"
}
