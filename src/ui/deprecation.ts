import type { EditorState } from "@codemirror/state"
import type { Element } from "../semantics/model/element"
import { annotationOf, hasAnnotation } from "../semantics/model/parts"
import type { Definition } from "../semantics/names/definitions"
import * as phrases from "./phrases"

/** What the compiler supplies has the element of its class: `copy` */
export function isDeprecated({ element, isGenerated }: Definition): boolean {
  return !isGenerated && hasAnnotation(element, "Deprecated")
}

/** That a declaration is deprecated, and why. */
export function deprecationNotice(state: EditorState, declaration: Element): string | undefined {
  const annotation = annotationOf(declaration, "Deprecated")
  if (!annotation) return undefined
  const reason = /^@[\w.:]+\(\s*(?:message\s*=\s*)?"((?:[^"\\]|\\.)+)"/.exec(annotation.text)?.[1]
  return reason
    ? state.phrase(phrases.DeprecatedBecause, reason.replace(/\\(["\\$])/g, "$1"))
    : state.phrase(phrases.Deprecated)
}
