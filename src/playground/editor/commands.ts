// What the buttons, the keys and the page can do to a sample's editor.

import { isolateHistory } from "@codemirror/commands"
import { indentRange } from "@codemirror/language"
import { type ChangeSet, Compartment, EditorState, type Extension, Prec, type TransactionSpec } from "@codemirror/state"
import { type EditorView, lineNumbers } from "@codemirror/view"
import { covers, difference } from "../../util/ranges"
import type { Source } from "../markup/source"
import { hasFrame, isFolded, partsOf, sampleRange, setFolded, shownRange } from "./frame"
import { editSource } from "./placeholders"
import { fullyParsed, loadSource } from "./transactions"

export const gutter = new Compartment()

/** Lines have numbers only while all of them show. */
function folding(folded: boolean): TransactionSpec {
  return { effects: [setFolded.of(folded), gutter.reconfigure(folded ? [] : lineNumbers())] }
}

/** Shows or hides the code around the sample. */
export function fold(view: EditorView, folded: boolean): void {
  if (!hasFrame(view.state) || isFolded(view.state) === folded) return
  view.dispatch(folding(folded))
}

/** With the lowest precedence it runs before the frame's filter, which keeps the cursor out of folded code. */
export const unfoldOnJump: Extension = Prec.lowest(
  EditorState.transactionFilter.of(transaction => {
    const isJump = transaction.isUserEvent("select.definition") || transaction.isUserEvent("select.reference")
    const isHidden = isJump && !covers(shownRange(transaction.startState), transaction.newSelection.main)
    return isHidden ? [transaction, folding(false)] : transaction
  }),
)

export function indentationChanges(state: EditorState): ChangeSet {
  const { from, to } = sampleRange(state)
  return indentRange(fullyParsed(state), from, to)
}

/** Makes the edit that the reader has made without an editor. `source` has the editor's own frame. */
export function editSample(view: EditorView, source: Source): void {
  const { from, to, insert } = difference(partsOf(view.state).sample, source.sample)
  const offset = source.prefix.length
  view.dispatch({
    changes: { from: offset + from, to: offset + to, insert },
    effects: editSource.of(source),
    annotations: isolateHistory.of("full"),
    filter: false,
  })
}

/** Takes a source with the editor's own frame. It is an edit, so that undo brings back what the reader had written. */
export function replaceSample(view: EditorView, source: Source): void {
  const { from, to } = sampleRange(view.state)
  view.dispatch({
    changes: { from, to, insert: source.sample },
    selection: { anchor: from },
    effects: loadSource.of(source),
    annotations: isolateHistory.of("full"),
  })
}
