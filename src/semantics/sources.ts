// The way from an editor's state to the resolver.

import { type EditorState, Facet, StateEffect, type Transaction } from "@codemirror/state"
import type { SyntaxNode, Tree } from "@lezer/common"
import { regionAt, regionsOf } from "../syntax/region"
import { libraryOf } from "./library/state"
import { weaklyCached } from "./model/memo"
import { type Settings, soleSource, type Source } from "./model/program"
import { contentsOf } from "./project/contents"
import { FileIndex, type ProjectFile } from "./project/file-index"
import { Project } from "./project/project"
import { placeInScript, type Script } from "./project/script"

/** A file by its text alone, or with a name that it can be pointed to by. */
export type OtherFile = string | { readonly name: string; readonly text: string }

function toProjectFile(file: OtherFile): ProjectFile {
  return typeof file === "string"
    ? { contents: contentsOf(file) }
    : { name: file.name, contents: contentsOf(file.text) }
}

export const indexOfFiles = /* @__PURE__ */ weaklyCached((files: readonly OtherFile[]) => {
  return new FileIndex(files.map(toProjectFile))
})

/** The program's other files, where the host has them. They never change. */
export const otherFilesFacet = /* @__PURE__ */ Facet.define<readonly OtherFile[], FileIndex[]>({
  combine: lists => lists.filter(list => list.length).map(indexOfFiles),
})

/** Files that change, and the name that the document has among them. */
export interface SharedFiles {
  readonly index: FileIndex
  readonly own?: string
}

export const sharedFilesFacet = /* @__PURE__ */ Facet.define<SharedFiles, SharedFiles | undefined>({
  combine: all => all[0],
})

export const scriptFacet = /* @__PURE__ */ Facet.define<Script, Script | undefined>({ combine: all => all[0] })

/** Tells an editor that more is known than before, though its state is the same: another file has changed. */
export const refreshAnswers = /* @__PURE__ */ StateEffect.define()

/** Whether what lies outside the document may have changed. */
export function changesSurroundings({ reconfigured, effects }: Transaction): boolean {
  return reconfigured || effects.some(effect => effect.is(refreshAnswers))
}

/** The other files as they are now. */
export function projectOf(state: EditorState): Project {
  const shared = state.facet(sharedFilesFacet)
  const fixed = state.facet(otherFilesFacet)
  return new Project(shared ? [shared.index, ...fixed] : fixed, shared?.own)
}

/** For an answer that cannot wait for an editor to read the files in the background. */
export function readOtherFiles(state: EditorState): void {
  const { indexes, own } = projectOf(state)
  for (const index of indexes) index.read(own, () => false)
}

/** Gives a source what the host has put around the document, before anything is asked of it. */
export function withSurroundings(source: Source, state: EditorState, project = projectOf(state)): Source {
  const script = state.facet(scriptFacet)
  if (script) placeInScript(source, script)
  source.program.project = project
  return source
}

interface Analysed {
  readonly source: Source
  readonly project: Project
  readonly script: Script | undefined
}

/** All answers hang on a source, and so last at most as long as its tree. */
const analysedIn = /* @__PURE__ */ new WeakMap<Tree, readonly Analysed[]>()

function isSameMode(a: Settings, b: Settings): boolean {
  return !a.certainOnly === !b.certainOnly && !a.isWhole === !b.isWhole && a.inference === b.inference
}

/** How a source is wanted. */
export interface Mode extends Settings {
  /** Whether nothing is going to ask again, so that the answers are not kept with the tree. */
  readonly isOneOff?: boolean
}

function sourceFor(state: EditorState, top: SyntaxNode, mode: Mode): Source {
  const project = projectOf(state)
  const script = state.facet(scriptFacet)
  const library = libraryOf(state)
  const { tree } = top
  // A tree outlives changes to other files, and in a host language edits elsewhere. Its old sources should not.
  const isCurrent = ({ source, ...around }: Analysed): boolean =>
    source.doc === state.doc &&
    source.program.library === library &&
    around.script === script &&
    around.project.eq(project)
  const current = (tree && analysedIn.get(tree)?.filter(isCurrent)) ?? []
  const match = current.find(({ source }) => source.root.from === top.from && isSameMode(source.program, mode))
  if (match) return match.source
  const { inference, certainOnly, isWhole, shortlist } = mode
  const source = soleSource({ library, inference, certainOnly, isWhole, shortlist }, state.doc, top)
  withSurroundings(source, state, project)
  if (tree && !mode.isOneOff) analysedIn.set(tree, [...current, { source, project, script }])
  return source
}

/** The Kotlin at `pos`. */
export function sourceAt(state: EditorState, pos: number, settings: Settings): Source | undefined {
  const region = regionAt(state, pos)
  return region ? sourceFor(state, region.top, settings) : undefined
}

/** All the Kotlin in the document: one source, or one for each fence of a Markdown text. */
export function sourcesOf(state: EditorState, mode: Mode): Source[] {
  return regionsOf(state).map(({ top }) => sourceFor(state, top, mode))
}
