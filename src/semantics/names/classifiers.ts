// Resolves the names of types.

import type { Element } from "../model/element"
import { memo } from "../model/memo"
import { hierarchyOf, selfType } from "../types/hierarchy"
import { classBehind } from "../types/written"
import { mayGuess } from "../unsure"
import { type Definition, definitionOf, isClassifier, isFromLibrary } from "./definitions"
import { packageScope } from "./imports"
import { staticMembers } from "./members"
import { levelsAt, type Scope } from "./scopes"

function classifierIn(definitions: readonly Definition[]): Definition | undefined {
  return definitions.find(definition => isClassifier(definition) || definition.kind === "import")
}

/** Whether a supertype that is not at hand may add nested classes to the scope. */
export function mayInheritMore({ heir }: Scope): boolean {
  return !!heir && hierarchyOf(selfType(definitionOf(heir))).some(({ kind }) => kind === "unknown")
}

/** The class, type alias or type parameter that a simple name means at `pos` in `element`. */
export function findClassifier(element: Element, name: string, pos = element.from): Definition | undefined {
  let mayBeInherited = false
  for (const level of levelsAt(element, pos)) {
    if (level.kind === "receiver") continue
    const found = classifierIn(level.find(name))
    if (found) return mayBeInherited && !isFromLibrary(found) ? undefined : found
    mayBeInherited ||= !mayGuess(element) && mayInheritMore(level)
  }
  return undefined
}

/** The names in a dotted type or annotation, up to and including `last`. */
function namesUpTo(last: Element): Element[] {
  const { parent } = last
  if (last.kind === "AnnotationName") {
    const before = parent?.children.filter(part => part.from <= last.from) ?? []
    let start = before.length - 1
    while (before[start - 1]?.kind === ".") start -= 2
    return before.slice(start).filter(part => part.kind === "AnnotationName")
  }
  const names = [last]
  let outer = parent?.kind === "QualifiedType" && parent.from < last.from ? parent.child("Type") : undefined
  for (; outer; outer = outer.child("Type")) {
    const name = outer.kind === "TypeName" ? outer : outer.child("TypeName", ".")
    if (name) names.unshift(name)
  }
  return names
}

/** What a `TypeName` or an `AnnotationName` refers to. */
export const resolveTypeName = memo<Definition | undefined>(undefined, (element): Definition | undefined => {
  const names = namesUpTo(element)
  const previous = names.at(-2)
  if (!previous) return findClassifier(element, element.name)
  const outer = resolveTypeName(previous)
  if (outer) return classifierIn(staticMembers(classBehind(outer) ?? outer, element.name))
  const packageName = names
    .slice(0, -1)
    .map(({ name }) => name)
    .join(".")
  return classifierIn(packageScope(element.source.program, packageName).find(element.name))
})

export { classBehind }
