// `[mark]…[/mark]`: text for the reader to replace. A click or a tap selects it, until it has been edited.

import { type EditorState, type Extension, StateEffect, StateField, type Transaction } from "@codemirror/state"
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view"
import type { Range } from "../../util/ranges"
import { selectionIn } from "../listing/selection"
import { endsPlaceholder, type Source } from "../markup/source"
import { partsOf } from "./frame"
import { effectValue, loadSource } from "./transactions"

const MarkClass = "kotlin-playground-mark"

const placeholder = Decoration.mark({ class: MarkClass })

function placeholdersOf({ prefix, marks }: Source): DecorationSet {
  return Decoration.set(marks.map(({ from, to }) => placeholder.range(prefix.length + from, prefix.length + to)))
}

/** Says that the reader's edit has made the document this source. */
export const editSource = StateEffect.define<Source>()

function isEnded(mark: Range, { changes, startState }: Transaction): boolean {
  let ended = false
  changes.iterChanges((from, to, _newFrom, _newTo, insert) => {
    ended ||= endsPlaceholder(mark, { from, to }, startState.sliceDoc(from, to) + insert.toString())
  })
  return ended
}

export const placeholderField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, transaction) {
    const source = effectValue(transaction, loadSource) ?? effectValue(transaction, editSource)
    if (source) return placeholdersOf(source)
    if (!transaction.docChanged) return marks
    return marks.update({ filter: (from, to) => !isEnded({ from, to }, transaction) }).map(transaction.changes)
  },
  provide: field => EditorView.decorations.from(field),
})

// After a tap the state still has the old selection, so the element and the browser's selection are asked.
const selectOnClick = EditorView.domEventHandlers({
  click({ target }, view) {
    const mark = target instanceof Element && target.closest(`.${MarkClass}`)
    const dragged = mark && selectionIn(mark)
    if (!mark || (dragged && dragged.from < dragged.to)) return
    const pos = view.posAtDOM(mark)
    view.state.field(placeholderField).between(pos, pos, (anchor, head) => {
      if (head === pos) return
      queueMicrotask(() => view.dispatch({ selection: { anchor, head } }))
      return false
    })
  },
})

export const placeholders: Extension = [placeholderField, selectOnClick]

/** The document as a source, with its placeholders where they are now. */
export function sourceOf(state: EditorState): Source {
  const parts = partsOf(state)
  const offset = parts.prefix.length
  const marks: Range[] = []
  state.field(placeholderField).between(0, state.doc.length, (from, to) => {
    marks.push({ from: from - offset, to: to - offset })
  })
  return { ...parts, marks }
}
