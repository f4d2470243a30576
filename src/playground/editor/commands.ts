// What the buttons, the keys and the page can do to a sample's editor.

import { isolateHistory } from "@codemirror/commands"
import { indentRange } from "@codemirror/language"
import { type ChangeSet, Compartment, type EditorState } from "@codemirror/state"
import { type EditorView, lineNumbers } from "@codemirror/view"
import type { Source } from "../markup/source"
import { hasFrame, isFolded, sampleRange, setFolded } from "./frame"
import { fullyParsed, loadSource } from "./transactions"

export const gutter = new Compartment()

/** Shows or hides the code around the sample. Lines have numbers only while all of them show. */
export function fold(view: EditorView, folded: boolean): void {
  if (!hasFrame(view.state) || isFolded(view.state) === folded) return
  view.dispatch({ effects: [setFolded.of(folded), gutter.reconfigure(folded ? [] : lineNumbers())] })
}

export function indentationChanges(state: EditorState): ChangeSet {
  const { from, to } = sampleRange(state)
  return indentRange(fullyParsed(state), from, to)
}

export function reindent(view: EditorView): boolean {
  view.dispatch({ changes: indentationChanges(view.state) })
  return true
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
