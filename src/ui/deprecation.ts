import type { EditorState } from "@codemirror/state"
import { annotationOf, type Element, hasAnnotation } from "../ast"
import { translate } from "../editor/phrases"
import type { Message } from "../report/message"
import type { Definition } from "../semantics"
import * as phrases from "./phrases"

/** A generated member such as `copy` has the element of its class, whose annotations are not its own. */
export function isDeprecated({ element, isGenerated }: Definition): boolean {
  return !isGenerated && hasAnnotation(element, "Deprecated")
}

/** That a declaration is deprecated, and why. */
export function deprecationMessage(declaration: Element): Message | undefined {
  const annotation = annotationOf(declaration, "Deprecated")
  if (!annotation) return undefined
  const reason = /^@[\w.:]+\(\s*(?:message\s*=\s*)?"((?:[^"\\]|\\.)+)"/.exec(annotation.text)?.[1]
  return reason ? [phrases.DeprecatedBecause, reason.replace(/\\(["\\$])/g, "$1")] : phrases.Deprecated
}

export function deprecationNotice(state: EditorState, declaration: Element): string | undefined {
  const message = deprecationMessage(declaration)
  return message && translate(state, message)
}
