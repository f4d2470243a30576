// An annotation that is not at hand may belong to a compiler plugin, which may add members to a class.

import { annotationNameOf, annotationsOf, type Element } from "../../../ast"
import { resolveTypeName } from "../../../semantics"
import { byPlugin, unless } from "../degree"
import type { Mistake } from "../kind"

function isAtHand(name: Element): boolean {
  const definition = resolveTypeName(name)
  return !!definition && definition.kind !== "import"
}

/** The name of an annotation that is not at hand, and so may be any plugin's. */
export function foreignAnnotationOn(declaration: Element): Element | undefined {
  const names = annotationsOf(declaration).flatMap(annotation => annotationNameOf(annotation) ?? [])
  return names.find(name => !isAtHand(name))
}

/** The mistake, but only as a warning if a plugin may mend it. */
export function unlessByPlugin(declaration: Element, mistake: Mistake): Mistake | undefined {
  const foreign = foreignAnnotationOn(declaration)
  return foreign ? unless(byPlugin(foreign), () => mistake) : mistake
}
