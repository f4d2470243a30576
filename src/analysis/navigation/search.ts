// The search for uses in other files, which may take long.

import type { ProjectFile } from "../../semantics/project/file-index"
import { sourceOfFile } from "../../semantics/project/project"
import type { Range } from "../../syntax/readers"
import type { Name } from "../names/occurrences"
import { UseFinder } from "../names/uses"

/** The uses in each version of a file that has been searched. */
export type Findings = WeakMap<ProjectFile, readonly Range[]>

/** Searches the files that `findings` lacks, until `isLate` says to pause. Tells whether it is done. */
export function searchFiles(name: Name, findings: Findings, isLate: () => boolean): boolean {
  const { program } = name.source
  const finder = new UseFinder(name)
  if (!finder.reachesOtherFiles) return true
  for (const file of program.project?.files() ?? []) {
    if (findings.has(file)) continue
    if (isLate()) return false
    const uses = finder.mayBeIn(file.contents.text) ? finder.in(sourceOfFile(program, file)) : []
    findings.set(
      file,
      uses.map(({ from, to }) => ({ from, to })),
    )
  }
  return true
}
