// After an action that writes a new name, each place of that name is selected, so that typing changes them all.

import { Compartment, EditorState, type Extension, Prec } from "@codemirror/state"
import { type Command, type EditorView, keymap } from "@codemirror/view"

const compartment = new Compartment()

/** Leaves one cursor, after a use of the name. The main selection is on its declaration. */
const endNaming: Command = view => {
  const { ranges, main } = view.state.selection
  const use = ranges.find(range => range !== main)
  if (use) view.dispatch({ selection: { anchor: use.to }, scrollIntoView: true, userEvent: "select" })
  return !!use
}

const whileNaming: Extension = [
  EditorState.allowMultipleSelections.of(true),
  Prec.highest(keymap.of(["Enter", "Escape", "Tab"].map(key => ({ key, run: endNaming })))),
  EditorState.transactionExtender.of(({ newSelection }) =>
    newSelection.ranges.length > 1 ? null : { effects: compartment.reconfigure([]) },
  ),
]

export const naming: Extension = compartment.of([])

/** Lets the next transaction select several ranges, in any editor. That lasts until only one is left. */
export function startNaming(view: EditorView): void {
  view.dispatch({ effects: compartment.reconfigure(whileNaming) })
}
