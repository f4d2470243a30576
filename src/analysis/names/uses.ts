// Which names count as the same.

import { type Definition, definitionOf } from "../../semantics/names/definitions"
import { importedBy, importsOf } from "../../semantics/names/imports"
import { overriddenBy } from "../../semantics/names/overrides"
import { type Name, namesSpelled } from "./occurrences"

/** What gives a name its spelling: the alias of an import, or else its definition. */
export function originOf({ source, text, definition, element }: Name): Definition | undefined {
  for (const item of importsOf(source)) {
    const alias = item.name === text && item.element.child("ImportAlias")
    if (alias && (element?.parent === alias || importedBy(item).some(each => each === definition)))
      return definitionOf(alias)
  }
  return definition
}

/** A definition and the members that it overrides. */
export function lineageOf(definition: Definition | undefined): Definition[] {
  return definition ? [definition, ...overriddenBy(definition)] : []
}

/** Those of `namesakes` that mean what `name` does, or a member that is tied to it by overriding. */
export function usesAmong(namesakes: readonly Name[], name: Name): Name[] {
  const lineage = lineageOf(originOf(name))
  return namesakes.filter(other => lineageOf(originOf(other)).some(each => lineage.includes(each)))
}

/** All uses of a name in its source, with its declaration. */
export function usesOf(name: Name): Name[] {
  return usesAmong(namesSpelled(name.source, name.text), name)
}
