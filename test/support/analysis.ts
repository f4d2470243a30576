import { markdown } from "@codemirror/lang-markdown"
import { LanguageDescription } from "@codemirror/language"
import { kotlin } from "../../src"
import { fullyParsed, nameAtCursor } from "../../src/analysis/names/occurrences"
import { planRename } from "../../src/analysis/rename/plan"
import { subjectOf } from "../../src/analysis/rename/subject"

export const inMarkdown = () =>
  markdown({ codeLanguages: [LanguageDescription.of({ name: "kotlin", support: kotlin() })] })

export const subjectAtCursor = state => subjectOf(nameAtCursor(fullyParsed(state)), state)

/** What the rename panel does: it gives a transaction or a refusal. */
export function renameAtCursor(state, name) {
  const subject = subjectAtCursor(state)
  const plan = subject.refusal ? subject : planRename(state, subject, name)
  return plan.transaction ?? plan
}
