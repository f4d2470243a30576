// The search for uses in other files, which may take long.

import { type ProjectFile, type Source, sourceOfFile } from "../../semantics"
import type { Range } from "../../util/ranges"
import type { Name } from "../names/occurrences"

/** Finds the places that have to do with a name. */
export interface Finder {
  readonly name: Name
  readonly reachesOtherFiles: boolean
  /** Whether a file's text is worth opening. */
  mayBeIn(text: string): boolean
  /** In order. */
  in(source: Source): readonly Range[]
}

/** The uses in each version of a file that has been searched. */
export type UsesByFile = WeakMap<ProjectFile, readonly Range[]>

/** Searches the files that `usesByFile` lacks, until `isLate` says to pause. Tells whether it is done. */
export function searchFiles(finder: Finder, usesByFile: UsesByFile, isLate: () => boolean): boolean {
  const { program } = finder.name.source
  if (!finder.reachesOtherFiles) return true
  for (const file of program.project?.files() ?? []) {
    if (usesByFile.has(file)) continue
    if (isLate()) return false
    const uses = finder.mayBeIn(file.contents.text) ? finder.in(sourceOfFile(program, file)) : []
    const ranges = uses.map(({ from, to }) => ({ from, to }))
    usesByFile.set(file, ranges)
  }
  return true
}
