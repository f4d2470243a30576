// Finds the uses of a name.

import { importAliasOf } from "../../ast"
import {
  counterpartsOf,
  type Definition,
  definitionOf,
  importedBy,
  importsOf,
  kindsImplying,
  overriddenBy,
  type Source,
} from "../../semantics"
import type { NodeName } from "../../syntax/nodes"
import type { Range } from "../../util/ranges"
import { impliedUsesIn } from "./implied"
import { asName, type Name, namesWithin } from "./occurrences"
import { isSeenFromOtherFiles } from "./reach"

/** Where a name is given: the alias of an import, or else its definition. */
export function originOf({ source, text, definition, element }: Name): Definition | undefined {
  for (const item of importsOf(source)) {
    const alias = item.name === text && importAliasOf(item.element)?.parent
    if (alias && (element?.parent === alias || importedBy(item).some(each => each === definition)))
      return definitionOf(alias)
  }
  return definition
}

/** A definition and the members that it overrides, with their `expect` and `actual` forms. */
function withOverridden(definition: Definition | undefined): Definition[] {
  if (!definition) return []
  const related = definition.name ? [definition, ...overriddenBy(definition)] : [definition]
  return [...related, ...related.flatMap(counterpartsOf)]
}

/** Finds the uses of one name, and of the members that are tied to it by overriding. */
export class UseFinder {
  private readonly definitions: readonly Definition[]
  /** The kinds of node that can use it without its name, as `a + b` uses `plus`. */
  private readonly impliedIn: readonly NodeName[]

  constructor(readonly name: Name) {
    this.definitions = withOverridden(originOf(name))
    this.impliedIn = this.definitions.slice(0, 1).flatMap(kindsImplying)
  }

  get reachesOtherFiles(): boolean {
    return this.definitions.some(isSeenFromOtherFiles)
  }

  /** Whether a text is worth opening. An operator can be used on a value whose class is never named. */
  mayBeIn(text: string): boolean {
    const needsNoName = this.impliedIn.length > 0 && !this.definitions[0].element.is("SecondaryConstructor")
    return needsNoName || text.includes(this.name.text)
  }

  /** In order, and with the declaration. */
  in(source: Source, range: Range = source.root): Name[] {
    const within = { from: Math.max(range.from, source.root.from), to: Math.min(range.to, source.root.to) }
    const implied = impliedUsesIn(source, within, this.impliedIn).map(use => asName(source, use))
    const candidates = [...namesWithin(source, within, [this.name.text]), ...implied]
    const uses = candidates.filter(other =>
      withOverridden(originOf(other)).some(each => this.definitions.includes(each)),
    )
    return uses.sort((a, b) => a.from - b.from)
  }
}

/** All uses of a name in its source. */
export function usesOf(name: Name): Name[] {
  return new UseFinder(name).in(name.source)
}
