// `@Suppress` silences the compiler, on errors too, and so it silences us.

import { annotationsOf, type Element, isMemberList } from "../../ast"
import { itemsInRole } from "../../semantics"
import { isMereWarning, type Mistake } from "./kind"

/** The compiler's names have capitals or underscores. An inspection of the IDE has neither: "unused" */
const compilerName = /"([A-Z]{4,}|\w+_\w+|errors)"/g

/** Any other may be that of an error. */
const commonWarning = /^(UNCHECKED_CAST|DEPRECATION$|UNUSED_|NOTHING_TO_INLINE|NAME_SHADOWING)/i

const namesError = (text: string): boolean =>
  [...text.matchAll(compilerName)].some(([, name]) => !commonWarning.test(name))

export function annotationsAround(element: Element): Element[] {
  const annotations = [...itemsInRole(element.source.root, ".annotation")]
  for (let outer = element; outer.parent; outer = outer.parent) {
    if (!isMemberList(outer)) annotations.push(...annotationsOf(outer))
  }
  return annotations
}

export function isSuppressed(mistake: Mistake, element: Element): boolean {
  const suppressions = annotationsAround(element).filter(({ text }) => text.includes("Suppress"))
  return suppressions.some(({ text }) => isMereWarning(mistake) || namesError(text))
}
