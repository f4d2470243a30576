// Gathers the options for one request, and lets a name hide the same name further out.

import { suitsPlace } from "../language/completion/names"
import { brief, detailOf, optionFor } from "../language/completion/options"
import type { Request } from "../language/completion/request"
import { signatureOf } from "../semantics/calls/signatures"
import { settle } from "../semantics/inference/variables"
import { append } from "../semantics/model/memo"
import { hasAnnotation, parametersOf } from "../semantics/model/parts"
import { type Definition, isFromLibrary } from "../semantics/names/definitions"
import { isVisible } from "../semantics/names/visibility"
import { render, spell } from "../semantics/types/render"
import type { Type } from "../semantics/types/type"
import type { Option } from "./edits"

export interface Part {
  readonly options: Option[]
  readonly guesses: Option[]
}

/** These continue the ranks of the file's own names. */
export const AddedRank = {
  Expected: 5,
  Argument: 1,
  Member: -2,
  Other: -3,
  Unimported: -10,
  Unsafe: -20,
  Deprecated: -99,
} as const

export interface Treatment {
  /** Whether the name may not exist here, so that it is shown only on request. */
  readonly isGuess?: boolean
  /** What to change about the usual option. */
  readonly changes?: Partial<Option>
  /** Whether others of the same name are still worth showing. */
  readonly hidesNothing?: boolean
}

/** How to offer an item, or undefined to leave it out. It is asked no more often than needed. */
export type Judge<T> = (item: T) => Treatment | undefined

function spellInferred(type: Type): string | null {
  return render(settle(type))
}

/** The library is stored without spaces. */
function spaced(text: string): string {
  return text
    .replace(/([:,]) ?/g, "$1 ")
    .replace(/ ?(->|&) ?/g, " $1 ")
    .replace(/=_/g, " = …")
    .replace(/\bsuspend\(/g, "suspend (")
}

/** What follows a definition's name, on one short line. */
export function briefDetail(definition: Definition): string {
  const detail = detailOf(definition, spellInferred)
  return brief(isFromLibrary(definition) ? spaced(detail) : detail)
}

export function isDeprecated({ element }: Definition): boolean {
  return hasAnnotation(element, "Deprecated")
}

function ownOption(definition: Definition): Option {
  const option = optionFor(definition, spellInferred)
  if (isDeprecated(definition)) return changed(option, { boost: AddedRank.Deprecated })
  if (isUnnamedCompanion(definition)) return changed(option, { boost: AddedRank.Other })
  return definition.isGenerated && definition.kind === "function"
    ? changed(option, { detail: generatedDetail(definition) })
    : option
}

function isUnnamedCompanion({ kind, nameElement }: Definition): boolean {
  return kind === "object" && !nameElement
}

/** No text has the signature of `copy` or `valueOf`. */
function generatedDetail(definition: Definition): string {
  const signature = signatureOf(definition)
  const parameters = signature.parameters.map(each => `${each.definition?.name ?? "value"}: ${spell(each.type)}`)
  return brief(`(${parameters.join(", ")}): ${spell(signature.result())}`)
}

/** The overload that stands for the others comes first: `listOf(vararg elements)`, `print(message: Any?)` */
function byGenerality(a: Definition, b: Definition): number {
  const takesAny = ({ element }: Definition): boolean => /^vararg |:Any\?$/.test(parametersOf(element)[0]?.text ?? "")
  return Number(isDeprecated(a)) - Number(isDeprecated(b)) || Number(takesAny(b)) - Number(takesAny(a))
}

/** The library has so many overloads that they share an option. */
function libraryOption(definition: Definition, overloads: () => Definition[]): Option {
  const { label, type, apply } = optionFor(definition, spellInferred)
  const isTypical = definition.owner && definition.owner.name !== "Any" && !isUnnamedCompanion(definition)
  const rank = isTypical ? AddedRank.Member : AddedRank.Other
  return {
    label,
    type,
    apply,
    boost: isDeprecated(definition) ? AddedRank.Deprecated : rank,
    get detail() {
      return definition.kind === "import" ? undefined : briefDetail(definition) || undefined
    },
    get info() {
      const signatures = new Set(overloads().map(each => label + spaced(detailOf(each, spellInferred))))
      return signatures.size > 1 ? [...signatures].join("\n") : undefined
    },
  }
}

/** Unlike a spread, this does not ask for the parts that are worked out late. */
export function merged<A extends object, B extends object>(first: A, second: B): Omit<A, keyof B> & B {
  const descriptors = { ...Object.getOwnPropertyDescriptors(first), ...Object.getOwnPropertyDescriptors(second) }
  return Object.defineProperties({}, descriptors) as A & B
}

/** A change never raises the rank. */
function changed(option: Option, changes: Partial<Option> | undefined): Option {
  if (!changes) return option
  return merged(option, { ...changes, boost: Math.min(option.boost ?? 0, changes.boost ?? Infinity) }) as Option
}

export class List {
  /** The names that the program declares or imports. */
  readonly own: Part = { options: [], guesses: [] }
  readonly added: Part = { options: [], guesses: [] }
  private readonly hidden = new Set<string>()

  constructor(readonly request: Request) {}

  /** Adds an option that is no plain name. */
  add(option: Option, isGuess = false): void {
    if (this.hidden.has(option.label)) return
    this.added[isGuess ? "guesses" : "options"].push(option)
  }

  hide(name: string): void {
    this.hidden.add(name)
  }

  /** Adds definitions that have the same claim on their names, and hides those names from later groups. */
  addGroup<T extends { definition: Definition }>(group: readonly T[], judge: Judge<T> = () => ({})): void {
    const byName = new Map<string, T[]>()
    for (const item of group) if (this.admits(item.definition)) append(byName, item.definition.name, item)
    for (const namesakes of byName.values()) {
      const own = namesakes.filter(({ definition }) => !isFromLibrary(definition))
      const shown = own.filter(item => this.show(this.own, judge(item), () => ownOption(item.definition)))
      if (!shown.length) this.addOverloads(namesakes, judge)
    }
  }

  private admits(definition: Definition): boolean {
    const { request, hidden } = this
    if (hidden.has(definition.name) || !request.wants(definition.name)) return false
    return suitsPlace(definition, request) && isVisible(definition, request.element)
  }

  private addOverloads<T extends { definition: Definition }>(namesakes: T[], judge: Judge<T>): void {
    const items = namesakes.filter(({ definition }) => isFromLibrary(definition))
    items.sort((a, b) => byGenerality(a.definition, b.definition))
    const overloads = (): Definition[] => items.filter(judge).map(({ definition }) => definition)
    items.some(item => this.show(this.added, judge(item), () => libraryOption(item.definition, overloads)))
  }

  private show(part: Part, treatment: Treatment | undefined, create: () => Option): boolean {
    if (!treatment) return false
    const option = changed(create(), treatment.changes)
    part[treatment.isGuess ? "guesses" : "options"].push(option)
    if (!treatment.hidesNothing) this.hide(option.label)
    return true
  }
}
