import { markdown } from "@codemirror/lang-markdown"
import { LanguageDescription } from "@codemirror/language"
import { kotlin } from "../../src"
import { settingsFacet } from "../../src/analysis/config"
import { warningKinds } from "../../src/analysis/diagnostics/warnings"
import { rename, subjectAt } from "../../src/analysis/rename/apply"
import { doubtsAbout } from "../../src/analysis/rename/doubts"
import { nameAtCursor } from "../../src/analysis/view/cursor"
import { projectOf, wholeSnapshotOf } from "../../src/editor/snapshot"

/** The codes of warnings about code that compiles. A test of mistakes ignores them, so its code need not be tidy. */
export const warningCodes = warningKinds.map(({ code }) => code)

export const inMarkdown = () =>
  markdown({ codeLanguages: [LanguageDescription.of({ name: "kotlin", support: kotlin() })] })

const rangeAtCursor = state => nameAtCursor(state, wholeSnapshotOf(state))

export const subjectAtCursor = state => subjectAt(state, rangeAtCursor(state))

export const doubtsAtCursor = state =>
  doubtsAbout(wholeSnapshotOf(state), subjectAtCursor(state), state.facet(settingsFacet))

/** What the rename panel does in an editor. It gives the reason if that is refused. */
export const renameIn = (editor, name) => rename(editor, rangeAtCursor(editor.state), name)?.refusal

/** The transaction of a rename, or its refusal. */
export function renameAtCursor(state, name) {
  let transaction
  const refusal = renameIn({ state, dispatch: spec => (transaction = state.update(spec)) }, name)
  return transaction ?? { refusal }
}

/** Renames in the state's file and in the others, as if none were open. */
export function renameInWorkspace(workspace, state, name) {
  return renameIn({ state, dispatch: spec => workspace.updateFile(projectOf(state).own, spec) }, name)
}
