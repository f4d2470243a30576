// `@Suppress` silences the compiler, on errors too, and so it silences us.

import type { Element } from "../../semantics/model/element"
import { isMemberList } from "../../semantics/model/parts"
import { itemsInRole } from "../../semantics/names/declarations"
import type { Mistake } from "./kind"

/** Any name in capitals may be that of an error, but for these common warnings. */
const suppressedError = /"(?!UNCHECKED_CAST|DEPRECATION"|UNUSED_|NOTHING_TO_INLINE|NAME_SHADOWING)[A-Z_]{4,}"|"errors"/

function annotationsAround(element: Element): Element[] {
  const annotations = [...itemsInRole(element.source.root, ".annotation")]
  for (let outer = element; outer.parent; outer = outer.parent) {
    if (!isMemberList(outer)) annotations.push(...outer.all("Annotation"))
  }
  return annotations
}

export function isSuppressed({ severity }: Mistake, element: Element): boolean {
  const suppressions = annotationsAround(element).filter(({ text }) => text.includes("Suppress"))
  return suppressions.some(({ text }) => severity === "warning" || suppressedError.test(text))
}
