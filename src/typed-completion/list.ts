// Gathers the options for one request, and lets a name hide the same name further out.

import { parametersOf } from "../ast"
import { suitsPlace } from "../language/completion/names"
import { optionFor } from "../language/completion/options"
import type { Request } from "../language/completion/request"
import { append, type Definition, type Found, isBanned, isFromLibrary, isVisible } from "../semantics"
import { isDeprecated } from "../ui/deprecation"
import { briefDetail, infoOn, spellInferred } from "./details"
import type { Option } from "./edits"
import type { Rankable } from "./relevance"
import { type Facts, MaxBoost } from "./relevance/score"

export interface Entry extends Option, Omit<Rankable, "apply"> {
  /** Whether it is only a word that the file has elsewhere. */
  readonly isWord?: boolean
}

export interface Part {
  readonly options: Entry[]
  readonly guesses: Entry[]
}

/** The boosts of the options that are not ranked by their facts. */
export const AddedRank = { Expected: MaxBoost + 1, Other: -15, Unsafe: -30, Deprecated: -99 } as const

export interface Treatment {
  /** Whether the name may not exist here, so that it is shown only on request. */
  readonly isGuess?: boolean
  /** What to change about the usual option. */
  readonly changes?: Partial<Option>
  readonly facts?: Facts
  /** Whether others of the same name are still worth showing. */
  readonly hidesNothing?: boolean
}

/** How to offer an item, or undefined to leave it out. It is asked no more often than needed. */
export type Judge<T> = (item: T) => Treatment | undefined

export function asGroup(definitions: readonly Definition[]): Found[] {
  return definitions.map(definition => ({ definition }))
}

/** The type `deprecated` makes the theme strike the label through. */
export function asDeprecated(type: Option["type"]): Pick<Option, "type" | "boost"> {
  return { type: `${type} deprecated`, boost: AddedRank.Deprecated }
}

/** One option stands for all the overloads of a library's function. */
function optionOn({ context }: Request, found: Found, overloads: () => Definition[], facts?: Facts): Entry {
  const { definition } = found
  const { label, type, apply } = optionFor(definition, spellInferred)
  return {
    label,
    apply,
    overloads,
    ...(isDeprecated(definition) ? asDeprecated(type) : { type }),
    definition,
    facts,
    get detail() {
      return briefDetail(definition, found) || undefined
    },
    get info() {
      return infoOn(context, overloads, found)
    },
  }
}

/** The overload that stands for the others comes first: `listOf(vararg elements)`, `print(message: Any?)` */
function byGenerality(a: Definition, b: Definition): number {
  const takesAny = ({ element }: Definition): boolean => /^vararg |: ?Any\?$/.test(parametersOf(element)[0]?.text ?? "")
  return Number(isDeprecated(a)) - Number(isDeprecated(b)) || Number(takesAny(b)) - Number(takesAny(a))
}

export class List {
  /** The names that the program declares or imports. */
  readonly own: Part = { options: [], guesses: [] }
  readonly added: Part = { options: [], guesses: [] }
  private readonly hidden = new Set<string>()
  private lacks?: (word: string) => boolean

  constructor(readonly request: Request) {}

  /** Adds an option that is no plain name. */
  add(option: Entry, isGuess = false): void {
    if (this.hidden.has(option.label)) return
    this.added[isGuess ? "guesses" : "options"].push(option)
  }

  get entries(): Entry[] {
    return [this.own, this.added].flatMap(({ options, guesses }) => [...options, ...guesses])
  }

  hide(name: string): void {
    this.hidden.add(name)
  }

  /** Notes that the list lacks options for some longer words, so that it is made again for those. */
  isShortFor(lacks: (word: string) => boolean): void {
    this.lacks = lacks
  }

  /** Whether the added options also hold all that matches another word. */
  covers(word: string): boolean {
    return this.request.covers(word) && !this.lacks?.(word)
  }

  /** Adds the definitions of one scope, and hides their names from the scopes further out. */
  addGroup<T extends { definition: Definition }>(group: readonly T[], judge: Judge<T> = () => ({})): void {
    const byName = new Map<string, T[]>()
    for (const item of group) if (this.admits(item.definition)) append(byName, item.definition.name, item)
    for (const namesakes of byName.values()) {
      const own = namesakes.filter(({ definition }) => !isFromLibrary(definition))
      const shown = own.filter(item => this.show(this.own, judge(item), item, () => [item.definition]))
      if (!shown.length) this.addOverloads(namesakes, judge)
    }
  }

  private admits(definition: Definition): boolean {
    const { request, hidden } = this
    if (hidden.has(definition.name) || !request.wants(definition.name)) return false
    const { element } = request
    return suitsPlace(definition, request) && isVisible(definition, element) && !isBanned(definition, element)
  }

  private addOverloads<T extends { definition: Definition }>(namesakes: T[], judge: Judge<T>): void {
    const items = namesakes.filter(({ definition }) => isFromLibrary(definition))
    items.sort((a, b) => byGenerality(a.definition, b.definition))
    const overloads = (): Definition[] => items.filter(judge).map(({ definition }) => definition)
    items.some(item => this.show(this.added, judge(item), item, overloads))
  }

  private show(part: Part, treatment: Treatment | undefined, found: Found, overloads: () => Definition[]): boolean {
    if (!treatment) return false
    const option = optionOn(this.request, found, overloads, { ...treatment.facts, isGuess: treatment.isGuess })
    // Unlike a spread, this copies getters without calling them.
    if (treatment.changes) Object.defineProperties(option, Object.getOwnPropertyDescriptors(treatment.changes))
    part[treatment.isGuess ? "guesses" : "options"].push(option)
    if (!treatment.hidesNothing) this.hide(option.label)
    return true
  }
}
