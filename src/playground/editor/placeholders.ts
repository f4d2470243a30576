// `[mark]…[/mark]`: text for the reader to replace. A click selects it.

import { type EditorState, type Extension, StateField } from "@codemirror/state"
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view"
import type { Source } from "../markup/source"
import type { Range } from "../ranges"
import { partsOf } from "./frame"
import { effectValue, loadSource } from "./transactions"

const MarkClass = "kotlin-playground-mark"

const placeholder = Decoration.mark({ class: MarkClass, inclusive: true })

function placeholdersOf({ prefix, marks }: Source): DecorationSet {
  return Decoration.set(marks.map(({ from, to }) => placeholder.range(prefix.length + from, prefix.length + to)))
}

export const placeholderField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, transaction) {
    const source = effectValue(transaction, loadSource)
    return source ? placeholdersOf(source) : marks.map(transaction.changes)
  },
  provide: field => EditorView.decorations.from(field),
})

const selectOnClick = EditorView.domEventHandlers({
  click({ target }, view) {
    const { empty, head } = view.state.selection.main
    if (!empty || !(target instanceof Element) || !target.closest(`.${MarkClass}`)) return
    view.state.field(placeholderField).between(head, head, (anchor, to) => {
      queueMicrotask(() => view.dispatch({ selection: { anchor, head: to } }))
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
