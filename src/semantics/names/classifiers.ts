// Resolves the names of types.

import { type Element, lastTypeNameOf, memo, typeIn } from "../../ast"
import { inheritsUnknown } from "../types/hierarchy"
import { selfType } from "../types/type"
import { classBehind } from "../types/written"
import { mayGuess } from "../unsure"
import { type Definition, definitionOf, isClassifier, isFromLibrary } from "./definitions"
import { isMarkedHidden } from "./deprecation"
import { packageScope } from "./imports"
import { staticMembers } from "./members"
import { type Scope, scopesAt } from "./scopes"
import { seesPrivate } from "./visibility"

function mayBeClassifier(definition: Definition): boolean {
  return isClassifier(definition) || definition.kind === "import"
}

/** Whether a class is hidden by deprecation, or private. It is then chosen only if no other has its name. */
function isOutOfReach(definition: Definition, place: Element): boolean {
  const { element } = definition
  return isMarkedHidden(element) || (element.has("private") && !seesPrivate(place, definition))
}

/** Whether a supertype that is not at hand may add nested classes to the scope. */
export function mayInheritMore({ subclass }: Scope): boolean {
  return !!subclass && inheritsUnknown(selfType(definitionOf(subclass)))
}

/** The class, type alias or type parameter that a simple name means at `pos` in `element`. */
export function findClassifier(element: Element, name: string, pos = element.from): Definition | undefined {
  let mayBeInherited = false
  let lastResort: Definition | undefined
  for (const scope of scopesAt(element, pos)) {
    if (scope.kind === "receiver") continue
    const namesakes = scope.find(name)
    const found = namesakes.find(each => mayBeClassifier(each) && !isOutOfReach(each, element))
    if (found) return mayBeInherited && !isFromLibrary(found) ? undefined : found
    lastResort ??= namesakes.find(mayBeClassifier)
    mayBeInherited ||= !mayGuess(element) && mayInheritMore(scope)
  }
  const mayBeElsewhere = mayBeInherited || (!mayGuess(element) && !element.source.program.isWhole)
  return mayBeElsewhere ? undefined : lastResort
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
  let outer = parent?.kind === "QualifiedType" && parent.from < last.from ? typeIn(parent) : undefined
  for (; outer; outer = typeIn(outer)) {
    const name = outer.kind === "TypeName" ? outer : lastTypeNameOf(outer)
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
  if (outer) return staticMembers(classBehind(outer) ?? outer, element.name).find(mayBeClassifier)
  const packageName = names
    .slice(0, -1)
    .map(({ name }) => name)
    .join(".")
  return packageScope(element.source.program, packageName).find(element.name).find(mayBeClassifier)
})
