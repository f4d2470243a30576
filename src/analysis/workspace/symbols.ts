// The search for names across files.

import { weaklyCached } from "../../ast"
import { matcherFor } from "../../language/completion/match"
import { type FileIndex, plainInference, type ProjectFile, soleSource } from "../../semantics"
import { type OutlineItem, outlineOf } from "../outline"

export interface WorkspaceSymbol extends Pick<OutlineItem, "name" | "kind" | "detail"> {
  /** The classes around it, joined by dots. It is empty at the top level. */
  readonly container: string
  readonly file: string
  /** The declared name. */
  readonly from: number
  readonly to: number
}

function flatten(items: readonly OutlineItem[], file: string, path: readonly string[] = []): WorkspaceSymbol[] {
  return items.flatMap(({ name, kind, detail, definition, children }) => [
    { name, kind, detail, container: path.join("."), file, ...definition },
    ...flatten(children, file, [...path, name]),
  ])
}

function symbolsIn({ name = "", contents: { doc, tree } }: ProjectFile): WorkspaceSymbol[] {
  return flatten(outlineOf(soleSource({ inference: plainInference }, doc, tree.topNode)), name)
}

export function findSymbols(index: FileIndex, query: string, limit: number): WorkspaceSymbol[] {
  const matches = matcherFor(query)
  const found: { name: string; file: ProjectFile }[] = []
  for (const file of index.files.values()) {
    for (const name of file.contents.read(() => false)?.names ?? []) if (matches(name)) found.push({ name, file })
  }
  const startsOtherwise = (name: string): number => Number(!name.startsWith(query))
  found.sort((a, b) => startsOtherwise(a.name) - startsOtherwise(b.name) || a.name.length - b.name.length)
  // Only the files with the best matches are opened.
  const symbolsOf = weaklyCached(symbolsIn)
  const best = found.slice(0, limit).flatMap(({ name, file }) => symbolsOf(file).filter(each => each.name === name))
  return best.slice(0, limit)
}
