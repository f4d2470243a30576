// Gathers the options for one request, and lets a name hide the same name further out.

import { parametersOf } from "../ast"
import { suitsPlace } from "../language/completion/names"
import { iconOf, quotedName } from "../language/completion/options"
import type { Request } from "../language/completion/request"
import { type Definition, deprecationOf, type Found, isFromLibrary, isVisible } from "../semantics"
import { isDeprecated } from "../ui/deprecation"
import { append } from "../util/lists"
import { briefDetail, infoOn } from "./details"
import type { Option } from "./option"
import { type Facts, MaxBoost } from "./relevance/score"

export interface Part {
  readonly options: Option[]
  readonly guesses: Option[]
}

/** The boosts of the options that are not ranked by their facts. */
export const FixedRank = { Expected: MaxBoost + 1, Other: -15, Deprecated: -99 } as const

export interface Treatment {
  /** Whether the name may not exist here, so that it is shown only on request. */
  readonly isGuess?: boolean
  /** What to change about the usual option. */
  readonly changes?: Partial<Option>
  readonly facts?: Facts
  /** Whether others of the same name are still worth showing. */
  readonly hidesNothing?: boolean
}

/** How to offer a declaration, or undefined to leave it out. It is asked no more often than needed. */
export type Judge = (found: Found) => Treatment | undefined

export function asGroup(definitions: readonly Definition[]): Found[] {
  return definitions.map(definition => ({ definition }))
}

/** The type `deprecated` makes the theme strike the label through. */
export function iconAndRank(definition: Definition, boost?: number): Pick<Option, "type" | "boost"> {
  const type = iconOf(definition)
  return isDeprecated(definition) ? { type: `${type} deprecated`, boost: FixedRank.Deprecated } : { type, boost }
}

/** One option stands for all the overloads of a library's function. */
function optionOn({ context }: Request, found: Found, overloads: () => Definition[], facts?: Facts): Option {
  const { definition } = found
  const { type, boost } = iconAndRank(definition)
  return {
    label: definition.name,
    apply: quotedName(definition),
    type,
    boost,
    overloads,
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
  add(option: Option, isGuess = false): void {
    if (this.hidden.has(option.label)) return
    this.added[isGuess ? "guesses" : "options"].push(option)
  }

  get options(): Option[] {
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
  addGroup(group: readonly Found[], judge: Judge = () => ({})): void {
    const byName = new Map<string, Found[]>()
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
    const isUsable = (deprecationOf(definition, request.element) ?? "warning") === "warning"
    return isUsable && suitsPlace(definition, request) && isVisible(definition, request.element)
  }

  private addOverloads(namesakes: readonly Found[], judge: Judge): void {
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
