// Looks things up in the generated data.

import type { Completion } from "@codemirror/autocomplete"
import { stdlibJson } from "../../generated/stdlib"
import type { Callable, StdlibData, StdlibType } from "./data"

/** What is offered after a dot when the receiver's type is not known. */
const commonTypes = ["String", "MutableList", "MutableMap", "MutableSet", "Int", "Double", "Char"]

export class Library {
  readonly types: readonly Completion[]
  readonly annotations: readonly Completion[]
  readonly topLevel: readonly Completion[]
  private readonly typesByName: Map<string, StdlibType>
  private readonly callables: Map<string, Callable[]>

  constructor() {
    const data = JSON.parse(stdlibJson) as StdlibData
    this.typesByName = new Map(Object.entries(data.types))
    this.callables = new Map(Object.entries(data.callables))
    const types = (annotations: boolean): Completion[] =>
      [...this.typesByName]
        .filter(([, { kind }]) => (kind === "annotation") === annotations)
        .map(([label, { kind }]) => ({ label, type: annotations ? "class" : kind, boost: -2 }))
    this.types = types(false)
    this.annotations = types(true)
    this.topLevel = this.callables.get("")!.map(callable => toCompletion(callable, "function"))
  }

  /** The members and extensions of the given types, or of the common ones. */
  membersOf(types: readonly string[] = commonTypes): Completion[] {
    return [...this.callablesOf(types).values()].map(callable => toCompletion(callable, "method"))
  }

  /** The type of `name`, of `name(…)`, or of either after a receiver. */
  typeOf(name: string, called: boolean, receiver?: string): string | undefined {
    if (!receiver && this.typesByName.has(name)) return called ? name : `${name}.Companion`
    const callable = receiver
      ? this.callablesOf([receiver]).get(name)
      : this.callables.get("")!.find(([label]) => label === name)
    return callable?.[1] === "this" ? receiver : callable?.[1] || undefined
  }

  /** By name. A subtype's goes before its supertype's. */
  private callablesOf(types: readonly string[]): Map<string, Callable> {
    const lineage = new Set(types),
      found = new Map<string, Callable>()
    for (const type of lineage)
      for (const supertype of this.typesByName.get(type)?.supertypes ?? []) lineage.add(supertype)
    if (!types[0]?.endsWith(".Companion")) lineage.add("Any")
    for (const type of lineage) {
      for (const callable of this.callables.get(type) ?? [])
        if (!found.has(callable[0])) found.set(callable[0], callable)
    }
    return found
  }
}

function toCompletion([label, , ...signatures]: Callable, functionType: string): Completion {
  return {
    label,
    type: signatures[0].startsWith("(") ? functionType : "property",
    detail: signatures[0],
    info: signatures.length > 1 ? signatures.map(signature => label + signature).join("\n") : undefined,
    boost: -2,
  }
}
