// `@Suppress` silences the compiler, on errors too, and so it silences us.

import { annotationsOf, type Element, isMemberList, leftOf } from "../../ast"
import { fileAnnotationsOf, type Source } from "../../semantics"
import { isMereWarning, type Mistake } from "./kind"

/** The compiler's names have capitals or underscores. An inspection of the IDE has neither: "unused" */
const compilerName = /"([A-Z]{4,}|\w+_\w+|errors)"/g

/** These are the compiler's names of warnings. Any other name may be that of an error. */
const commonWarning = /^(UNCHECKED_CAST|DEPRECATION$|UNUSED_|NOTHING_TO_INLINE|NAME_SHADOWING)/i

const namesError = (text: string): boolean =>
  [...text.matchAll(compilerName)].some(([, name]) => !commonWarning.test(name))

export function annotationsAround(element: Element): Element[] {
  const annotations = [...fileAnnotationsOf(element.source)]
  for (let outer = element; outer.parent; outer = outer.parent) {
    if (!isMemberList(outer)) annotations.push(...annotationsOf(outer))
    // The tree has this annotation on `a`, but the compiler applies it to the whole statement: @A a = b
    if (outer.kind === "AssignmentExpression") annotations.push(...annotationsOf(leftOf(outer)))
  }
  return annotations
}

export function isSuppressed(mistake: Mistake, { root }: Source): boolean {
  const suppressions = annotationsAround(root.innermostAt(mistake.from)).filter(({ text }) => text.includes("Suppress"))
  return suppressions.some(({ text }) => isMereWarning(mistake) || namesError(text))
}
