// `[mark]…[/mark]`: text for the reader to replace. A click selects it.

import { type Extension, StateEffect, StateField } from "@codemirror/state"
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view"
import type { Source } from "../markup/source"

const placeholder = Decoration.mark({ class: "kotlin-playground-mark", inclusive: true })

export const setPlaceholders = StateEffect.define<DecorationSet>()

export function placeholdersOf({ prefix, marks }: Source): DecorationSet {
  return Decoration.set(marks.map(({ from, to }) => placeholder.range(prefix.length + from, prefix.length + to)))
}

export const placeholderField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.find(effect => effect.is(setPlaceholders))?.value ?? marks.map(changes),
  provide: field => EditorView.decorations.from(field),
})

const selectOnClick = EditorView.domEventHandlers({
  click({ target }, view) {
    const { empty, head } = view.state.selection.main
    if (!empty || !(target instanceof Element) || !target.closest(".kotlin-playground-mark")) return
    view.state.field(placeholderField).between(head, head, (anchor, to) => {
      queueMicrotask(() => view.dispatch({ selection: { anchor, head: to } }))
      return false
    })
  },
})

export function placeholders(source: Source): Extension {
  return [placeholderField.init(() => placeholdersOf(source)), selectOnClick]
}
