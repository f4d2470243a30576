// What the sources at hand cannot show.

import { library } from "../library/library"
import type { Element } from "../model/element"
import { hasAnnotation } from "../model/parts"
import { isDamaged } from "../model/damage"
import type { Definition } from "../names/definitions"
import { classAtPath, importsOf, packageOf } from "../names/imports"
import { hierarchyOf } from "../types/hierarchy"
import type { Type } from "../types/type"

/** Whether the library has only a sketch of it, as of a Java class: there may be more members and overloads. */
export function isSketch({ element }: Pick<Definition, "element">): boolean {
  const { libraryPackage } = element.source
  return libraryPackage !== undefined && (!library.covers(libraryPackage) || hasAnnotation(element, "Partial"))
}

/** Whether all members of a type are known. */
export function isFullyKnown(type: Type): boolean {
  return hierarchyOf(type).every(each => {
    if (each.kind === "unknown" || each.kind === "variable") return false
    return each.kind !== "class" || !(isSketch(each.definition) || isDamaged(each.definition.element))
  })
}

/** Whether a top-level declaration that is not at hand may be visible from `place`. */
export function mayHaveMore(place: Element): boolean {
  const { program } = place.source
  if (!program.isWhole || program.sources.some(({ root }) => isDamaged(root))) return true
  return importsOf(place.source).some(({ name, path }) => {
    const packageName = path.join(".")
    if (name !== undefined || library.covers(packageName)) return false
    const owner = classAtPath(program, path)
    return owner ? isSketch(owner) : !program.sources.some(source => packageOf(source) === packageName)
  })
}
