// After an action that writes a new name, each place of that name is selected, so that typing changes them all.

import { EditorState, type Extension, Prec, StateEffect, StateField } from "@codemirror/state"
import { type Command, keymap } from "@codemirror/view"

export const startNaming = StateEffect.define()

/** Leaves one cursor, after a use of the name. The main selection is on its declaration. */
const endNaming: Command = view => {
  const { ranges, main } = view.state.selection
  const use = view.state.field(isNaming) && ranges.find(range => range !== main)
  if (use) view.dispatch({ selection: { anchor: use.to }, scrollIntoView: true, userEvent: "select" })
  return !!use
}

const isNaming = StateField.define<boolean>({
  create: () => false,
  update: (was, { effects, newSelection }) =>
    (was || effects.some(effect => effect.is(startNaming))) && newSelection.ranges.length > 1,
  provide: field => EditorState.allowMultipleSelections.from(field),
})

export const naming: Extension = [
  isNaming,
  Prec.highest(keymap.of(["Enter", "Escape", "Tab"].map(key => ({ key, run: endNaming })))),
]
