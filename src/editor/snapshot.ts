// The way from an editor's state to a snapshot.

import { indentUnit } from "@codemirror/language"
import { type EditorState, Facet, StateEffect, type Transaction } from "@codemirror/state"
import type { Tree } from "@lezer/common"
import {
  type FileIndex,
  indexOfFiles,
  type KotlinVersion,
  type Library,
  libraryFor,
  type OtherFile,
  Project,
  type Script,
  Snapshot,
  type Surroundings,
} from "../semantics"
import type { LibraryChoice } from "../library-file/choice"
import { parsedTextOf, wholeTextOf } from "./parsed-text"

export const libraryChoice = /* @__PURE__ */ Facet.define<LibraryChoice, LibraryChoice>({
  combine: choices => ({
    libraries: [...new Set(choices.flatMap(({ libraries }) => libraries))],
    platform: choices.find(({ platform }) => platform !== "jvm")?.platform ?? "jvm",
  }),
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

export const versionFacet = /* @__PURE__ */ Facet.define<KotlinVersion, KotlinVersion | undefined>({
  combine: all => all[0],
})

/** Tells an editor that more is known than before, though its state is the same: another file has changed. */
export const refreshAnswers = /* @__PURE__ */ StateEffect.define()

/** Whether what lies outside the document may have changed. */
export function changesSurroundings({ reconfigured, effects }: Transaction): boolean {
  return reconfigured || effects.some(effect => effect.is(refreshAnswers))
}

/** The libraries as they are now. They grow when a package arrives. */
export function libraryOf(state: EditorState): Library {
  return libraryFor(state.facet(libraryChoice))
}

/** The other files as they are now. */
export function projectOf(state: EditorState): Project {
  const shared = state.facet(sharedFilesFacet)
  const fixed = state.facet(otherFilesFacet)
  return new Project(shared ? [shared.index, ...fixed] : fixed, shared?.own)
}

export function surroundingsOf(state: EditorState): Surroundings {
  return {
    library: libraryOf(state),
    project: projectOf(state),
    script: state.facet(scriptFacet),
    kotlinVersion: state.facet(versionFacet),
    indentUnit: state.facet(indentUnit),
  }
}

/** For an answer that cannot wait for an editor to read the files in the background. */
export function readOtherFiles(state: EditorState): void {
  const { indexes, own } = projectOf(state)
  for (const index of indexes) index.read(own, () => false)
}

function areSame(a: Surroundings, b: Surroundings): boolean {
  const settings = ["library", "script", "kotlinVersion", "indentUnit"] as const
  return settings.every(name => a[name] === b[name]) && a.project.eq(b.project)
}

/** States that differ only in such things as their selection share a tree, and so a snapshot with its answers. */
const latestByTree = /* @__PURE__ */ new WeakMap<Tree, Snapshot>()

/** The state's snapshot: by default, of as much as the editor has parsed. */
export function snapshotOf(state: EditorState, text = parsedTextOf(state)): Snapshot {
  const surroundings = surroundingsOf(state)
  const latest = latestByTree.get(text.tree)
  if (latest?.doc === text.doc && areSame(latest.surroundings, surroundings)) return latest
  const snapshot = new Snapshot(text, surroundings)
  latestByTree.set(text.tree, snapshot)
  return snapshot
}

/** The snapshot of the whole text, for a command. */
export function wholeSnapshotOf(state: EditorState): Snapshot {
  return snapshotOf(state, wholeTextOf(state))
}
