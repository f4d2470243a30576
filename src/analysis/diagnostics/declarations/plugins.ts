// A compiler plugin can give an annotated class members and supertypes that are not written.

import { annotationNameOf, annotationsOf, type Element, isAnnotationGroup, isCompanion } from "../../../ast"
import { type Definition, resolveTypeName } from "../../../semantics"

/** Whether it has an annotation of one of those names, or one that is not at hand and may be any plugin's. */
export function hasPluginAnnotation(declaration: Element, ...names: string[]): boolean {
  return annotationsOf(declaration).some(annotation => {
    const name = annotationNameOf(annotation)
    const definition = name && resolveTypeName(name)
    return (
      !definition || definition.kind === "import" || isAnnotationGroup(annotation) || names.includes(definition.name)
    )
  })
}

/** Of the plugins that come with Kotlin, Parcelize and serialization supply members. */
export function mayGetMembers({ element, owner }: Definition): boolean {
  if (hasPluginAnnotation(element, "Parcelize", "Serializer")) return true
  return !!owner && isCompanion(element) && hasPluginAnnotation(owner.element, "Serializable")
}
