// The libraries that a host has chosen, put together.

import { weaklyCached } from "../../ast"
import { contentsOfLibrary, type LibraryChoice } from "../../library-file/choice"
import type { Contents } from "../../library-file/contents"
import type { Platform } from "../../library-file/format"
import { assemble } from "./assembly"
import type { Library } from "./interface"
import { library as defaultLibrary } from "./library"

/** A cache keyed by a list of libraries, one after another. Editors with the same list share what has been parsed. */
interface Assemblies {
  on?: (platform: Platform) => Library
  readonly after: (next: Contents) => Assemblies
}

const noAssemblies = (): Assemblies => ({ after: weaklyCached<Contents, Assemblies>(noAssemblies) })

const assemblies = /* @__PURE__ */ noAssemblies()

export function libraryFor({ libraries, platform }: LibraryChoice): Library {
  if (!libraries.length) return defaultLibrary.on(platform)
  const contents = libraries.map(contentsOfLibrary)
  const found = contents.reduce((step, next) => step.after(next), assemblies)
  found.on ??= assemble(contents)
  return found.on(platform)
}
