// The way from an editor's state to the resolver.

import { type EditorState, Facet, StateEffect, Text, type Transaction } from "@codemirror/state"
import type { SyntaxNode, Tree } from "@lezer/common"
import { parser } from "../parser"
import { regionAt, regionsOf } from "../syntax/region"
import { cached } from "./model/memo"
import { type Program, type Settings, soleSource, Source } from "./model/program"
import { plainInference } from "./types/plain"

export type Engine = Pick<Program, "library" | "inference">

/** How much the editor's completion knows. `kotlinStdlib` and `kotlinAnalysis` raise it. */
export const engineFacet = Facet.define<Engine, Engine>({
  combine: engines => engines[0] ?? { inference: plainInference },
})

/** The texts of the program's other files, where the host has them. */
export const otherFilesFacet = Facet.define<readonly string[], readonly string[]>({ combine: lists => lists.flat() })

/** Tells an editor that more is known than before, though its state is the same: another file has changed. */
export const refreshAnswers = StateEffect.define()

/** Whether what lies outside the document may have changed. */
export function changesSurroundings({ reconfigured, effects }: Transaction): boolean {
  return reconfigured || effects.some(effect => effect.is(refreshAnswers))
}

const parseAll = cached((files: readonly string[]) =>
  files.map(file => {
    const doc = Text.of(file.split(/\r\n?|\n/))
    return { doc, top: parser.parse(doc.toString()).topNode }
  }),
)

/** Makes other files part of a source's program, before anything is asked of it. */
export function withFiles(source: Source, files: readonly string[]): Source {
  const { program } = source
  for (const { doc, top } of parseAll(files)) program.sources.push(new Source(program, doc, top))
  return source
}

/** Gives a source what the host has put around the document, before anything is asked of it. */
export function withSurroundings(source: Source, state: EditorState): Source {
  return withFiles(source, state.facet(otherFilesFacet))
}

/** A program of one text and the other files, and that text's source in it. */
export function createSource(
  settings: Settings,
  doc: Text,
  top: SyntaxNode,
  otherFiles: readonly string[] = [],
): Source {
  return withFiles(soleSource(settings, doc, top), otherFiles)
}

/** All answers hang on a source, and so last exactly as long as its tree. */
const sourcesOfTree = cached<Tree, { source: Source; otherFiles: readonly string[] }[]>(() => [])

function sourceFor(state: EditorState, top: SyntaxNode, settings: Settings): Source {
  const otherFiles = state.facet(otherFilesFacet)
  const known = top.tree ? sourcesOfTree(top.tree) : []
  const match = known.find(({ source: { program, doc, root }, otherFiles: files }) => {
    const isSameText = doc === state.doc && root.from === top.from && files === otherFiles
    const isSameMode = !program.certainOnly === !settings.certainOnly && !program.isWhole === !settings.isWhole
    return isSameText && isSameMode && program.inference === settings.inference
  })
  if (match) return match.source
  const source = createSource(settings, state.doc, top, otherFiles)
  // In a host language a Kotlin tree outlives edits elsewhere, which its old sources should not.
  known.splice(0, known.length, ...known.filter(entry => entry.source.doc === state.doc), { source, otherFiles })
  return source
}

/** The Kotlin at `pos`. */
export function sourceAt(
  state: EditorState,
  pos: number,
  settings: Settings = state.facet(engineFacet),
): Source | undefined {
  const region = regionAt(state, pos)
  return region ? sourceFor(state, region.top, settings) : undefined
}

/** All the Kotlin in the document: one source, or one for each fence of a Markdown text. */
export function sourcesOf(state: EditorState, settings: Settings): Source[] {
  return regionsOf(state).map(({ top }) => sourceFor(state, top, settings))
}
