import { docsPart, header, type LibraryFile, type LibraryIndex, packagePart } from "./format"

export interface SplitLibrary {
  readonly index: LibraryIndex
  readonly parts: Record<string, LibraryFile>
}

/** Cuts a library into what `lazyLibrary` fetches: a part for each package, and one for its KDoc. */
export function splitLibrary({ packages, docs = {} }: LibraryFile): SplitLibrary {
  const names: Record<string, string[]> = {}
  const jvmOnly: Record<string, string[]> = {}
  const parts: Record<string, LibraryFile> = {}
  for (const [packageName, declarations] of Object.entries(packages)) {
    names[packageName] = [...new Set(declarations.map(([name]) => name))]
    const elsewhere = new Set(declarations.filter(([, , , only]) => only !== "jvm").map(([name]) => name))
    if (elsewhere.size < names[packageName].length)
      jvmOnly[packageName] = names[packageName].filter(name => !elsewhere.has(name))
    parts[packagePart(packageName)] = { ...header, packages: { [packageName]: declarations } }
  }
  for (const [packageName, comments] of Object.entries(docs)) {
    parts[docsPart(packageName)] = { ...header, packages: {}, docs: { [packageName]: comments } }
  }
  return { index: { ...header, names, jvmOnly, documented: Object.keys(docs) }, parts }
}
