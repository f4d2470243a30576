// Modifiers and annotations.

import type { ModifierWord } from "../parser/keywords"
import type { Element, MaybeElement, Part, Parts, Test } from "./element"

export const modifiersOf: Parts = declaration => declaration?.all("Modifier") ?? []
export const modifierOf = (declaration: MaybeElement, word: ModifierWord): Element | undefined =>
  modifiersOf(declaration).find(({ name }) => name === word)

export const annotationsOf: Parts = owner => owner?.all("Annotation") ?? []
export const isAnnotated: Test = owner => !!owner?.child("Annotation")

/** Every name in an annotation: `kotlin` and `Suppress` in `@kotlin.Suppress`, `A` and `B` in `@[A B]`. */
export const annotationNamesOf: Parts = annotation => annotation?.all("AnnotationName") ?? []
export const annotationNameOf: Part = annotation => annotationNamesOf(annotation).at(-1)
/** There may be several: `@[A(1) B(2)]` */
export const argumentListsOf: Parts = annotation => annotation?.all("ArgumentList") ?? []
/** The `get` in `@get:A`. */
export const useSiteTargetOf: Part = annotation => annotation?.child("AnnotationTarget")

export function annotationOf(owner: MaybeElement, name: string): Element | undefined {
  return annotationsOf(owner).find(annotation => annotationNameOf(annotation)?.name === name)
}

export const hasAnnotation = (owner: MaybeElement, name: string): boolean => !!annotationOf(owner, name)
