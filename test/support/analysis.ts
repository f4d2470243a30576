import { markdown } from "@codemirror/lang-markdown"
import { LanguageDescription } from "@codemirror/language"
import { kotlin } from "../../src"
import { fullyParsed, nameAtCursor } from "../../src/analysis/names/occurrences"
import { planRename } from "../../src/analysis/rename/plan"
import { subjectOf } from "../../src/analysis/rename/subject"
import { projectOf } from "../../src/editor/snapshot"

export const inMarkdown = () =>
  markdown({ codeLanguages: [LanguageDescription.of({ name: "kotlin", support: kotlin() })] })

export const subjectAtCursor = state => subjectOf(nameAtCursor(fullyParsed(state)), state)

/** What the rename panel does: it gives a transaction or a refusal. */
export function renameAtCursor(state, name) {
  const subject = subjectAtCursor(state)
  const plan = subject.refusal ? subject : planRename(state, subject, name)
  return plan.transaction ?? plan
}

/** Renames in the state's file and in the others, as if none were open. It gives the reason if that is refused. */
export function renameInWorkspace(workspace, state, name) {
  const subject = subjectAtCursor(state)
  const plan = subject.refusal ? subject : planRename(state, subject, name)
  if (plan.refusal) return plan.refusal
  workspace.updateFile(projectOf(state).own, { changes: plan.transaction.changes })
  for (const [file, update] of plan.elsewhere) workspace.updateFile(file, update)
}
