// The libraries of an editor's state.

import { type EditorState, Facet } from "@codemirror/state"
import { weaklyCached } from "../model/memo"
import { assemble } from "./assembly"
import { type Contents, contentsOfFile } from "./contents"
import type { LibraryFile, Platform } from "./format"
import type { Library } from "./interface"
import { LazyLibrary } from "./lazy"
import { library as defaultLibrary } from "./library"

export type HostLibrary = LibraryFile | LazyLibrary

export interface LibraryChoice {
  readonly libraries: readonly HostLibrary[]
  readonly platform: Platform
}

export const libraryChoice = Facet.define<LibraryChoice, LibraryChoice>({
  combine: choices => ({
    libraries: [...new Set(choices.flatMap(({ libraries }) => libraries))],
    platform: choices.find(({ platform }) => platform !== "jvm")?.platform ?? "jvm",
  }),
})

export function contentsOf(library: HostLibrary): Contents {
  return library instanceof LazyLibrary ? library.contents : contentsOfFile(library)
}

/** A tree with a step for each of a list's items. Editors with the same libraries share what has been parsed. */
interface Assemblies {
  readonly byPlatform: Partial<Record<Platform, Library>>
  readonly after: (next: Contents) => Assemblies
}

const noAssemblies = (): Assemblies => ({ byPlatform: {}, after: weaklyCached<Contents, Assemblies>(noAssemblies) })

const assemblies = /* @__PURE__ */ noAssemblies()

export function libraryFor({ libraries, platform }: LibraryChoice): Library {
  if (!libraries.length && platform === "jvm") return defaultLibrary
  const contents = libraries.map(contentsOf)
  const { byPlatform } = contents.reduce((step, next) => step.after(next), assemblies)
  return (byPlatform[platform] ??= assemble(contents, platform))
}

/** It is another one after a package has arrived. */
export function libraryOf(state: EditorState): Library {
  return libraryFor(state.facet(libraryChoice))
}
