// How an editor shows warnings: what is unused is faded, and a statement that is still being typed is left alone.

import { linter } from "@codemirror/lint"
import { type EditorState, type Extension, StateField } from "@codemirror/state"
import { EditorView } from "@codemirror/view"
import type { Finding } from "../report/finding"

/** The number of the line that was last typed on, for as long as the cursor stays there. Otherwise it is 0. */
const typedLine = StateField.define<number>({
  create: () => 0,
  update(line, transaction) {
    const { newDoc, newSelection, docChanged, selection } = transaction
    if (!docChanged && !(selection && line)) return line
    const { number } = newDoc.lineAt(newSelection.main.head)
    const isTyping = ["input.type", "input.complete", "delete"].some(event => transaction.isUserEvent(event))
    return isTyping || number === line ? number : 0
  },
})

/** Whether a finding may only mean that the user has paused in the middle of a statement. */
export function isPremature(state: EditorState, { mayBeUnfinished, to }: Finding): boolean {
  return !!mayBeUnfinished && state.doc.lineAt(to).number === state.field(typedLine, false)
}

/** The three classes outweigh the underline of any theme, and leave that of an error in the same place. */
const unused = ".cm-lintRange.cm-lintRange-warning.cm-kotlin-unused"

/** Grey stands in for transparency, which would take coloured text below a contrast of 4.5 to 1. */
const fading = EditorView.baseTheme({
  [unused]: { backgroundImage: "none", textDecorationLine: "none" },
  [`&light ${unused}, &light ${unused} *`]: { color: "#6b6b6b" },
  [`&dark ${unused}, &dark ${unused} *`]: { color: "#9b9b9b" },
  "@media (forced-colors: active)": { [unused]: { textDecoration: "underline dotted" } },
})

export const warningSupport: Extension = [
  fading,
  typedLine,
  linter(null, {
    needsRefresh: ({ state, startState }) => state.field(typedLine) !== startState.field(typedLine, false),
  }),
]
