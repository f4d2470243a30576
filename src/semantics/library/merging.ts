// Puts together what several libraries have of one package.

import type { Contents } from "../../library-file/contents"
import type { Declaration, Platform } from "../../library-file/format"
import type { Program } from "../model/program"
import type { Definition } from "../names/definitions"
import { type EntriesByName, type Entry, notAtHand } from "./stubs"

export function isOnPlatform([, text, , only]: Declaration, platform: Platform): boolean {
  return platform === "jvm" ? only !== "others" : only !== "jvm" && !text.startsWith("@Java ")
}

/** What the host's libraries have at hand. Where two hold the same jar, a declaration counts once. */
export function declarationsAtHand(libraries: readonly Contents[], packageName: string): Declaration[] {
  const declarations = libraries.flatMap(({ packages }) => packages.get(packageName) ?? [])
  return [...new Map(declarations.map(declaration => [declaration[1], declaration])).values()]
}

/** Entries that ask for their package when they are needed, and are unknown until it is there. */
export function awaitedIn(library: Contents, program: Program, packageName: string): EntriesByName {
  const entryFor = (declaration: Declaration): Entry => {
    let standIn: Definition | undefined
    const definition = (): Definition => {
      library.request?.(packageName)
      return (standIn ??= notAtHand(program, packageName, declaration[0]))
    }
    return { declaration, definition, isAwaited: true }
  }
  return new Map(library.awaited?.get(packageName)?.map(each => [each[0], [entryFor(each)]]))
}

/** The entries of all, side by side. */
export function united(...indexes: EntriesByName[]): EntriesByName {
  const entries = new Map<string, readonly Entry[]>()
  for (const index of indexes) {
    for (const [name, namesakes] of index) entries.set(name, [...(entries.get(name) ?? []), ...namesakes])
  }
  return entries
}

/** For each name, the entries of the last that has it. */
export function overlaid(...indexes: EntriesByName[]): EntriesByName {
  return new Map(indexes.flatMap(index => [...index]))
}

export function filtered(index: EntriesByName, test: (declaration: Declaration) => boolean): EntriesByName {
  const kept = [...index].map(([name, all]) => [name, all.filter(({ declaration }) => test(declaration))] as const)
  return new Map(kept.filter(([, namesakes]) => namesakes.length))
}
