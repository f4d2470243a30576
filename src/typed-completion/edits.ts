// Options that change more than the word.

import { type Completion, insertCompletionText, pickedCompletion } from "@codemirror/autocomplete"
import { indentUnit } from "@codemirror/language"
import { type ChangeSpec, Text } from "@codemirror/state"
import type { EditorView } from "@codemirror/view"
import type { Request } from "../language/completion/request"

export type Apply = Exclude<Completion["apply"], string | undefined>

/** Lines for an editor with any line separator. */
export function linesOf(text: string): Text {
  return Text.of(text.split("\n"))
}

/** Puts `text` in the place of the word and makes another change, as one step. */
export function insertWith(
  view: EditorView,
  option: Completion,
  { from, to, text }: { from: number; to: number; text: string },
  changes: ChangeSpec,
): void {
  const annotations = pickedCompletion.of(option)
  view.dispatch({ ...insertCompletionText(view.state, text, from, to), annotations }, { changes })
}

/**
 * Writes several lines, each indented as the first and by one more unit for a tab. The first `selected` in them is
 * selected. CodeMirror's snippets would lose the prefix of a Markdown host.
 */
export function writeLines(request: Request, text: string, selected: string, changes: ChangeSpec = []): Apply {
  const indentation = request.region.indentationAt(request.from)
  return (view, option, from, to) => {
    const insert = text.replaceAll("\t", view.state.facet(indentUnit)).replaceAll("\n", `\n${indentation}`)
    const anchor = from + insert.indexOf(selected)
    const main = {
      changes: { from, to, insert: linesOf(insert) },
      selection: { anchor, head: anchor + selected.length },
      annotations: pickedCompletion.of(option),
      userEvent: "input.complete",
      scrollIntoView: true,
    }
    view.dispatch(main, { changes })
  }
}

/** What follows the cursor on its line. */
export function restOfLine({ context: { state, pos } }: Request): string {
  return state.sliceDoc(pos, state.doc.lineAt(pos).to)
}
