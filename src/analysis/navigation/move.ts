import type { EditorView } from "@codemirror/view"

/** Puts the cursor at `anchor` and shows it, unless the host keeps the cursor out of there. */
export function moveTo(view: EditorView, anchor: number, userEvent = "select"): boolean {
  const transaction = view.state.update({ selection: { anchor }, scrollIntoView: true, userEvent })
  const isAllowed = transaction.newSelection.main.head === anchor
  if (isAllowed) view.dispatch(transaction)
  return isAllowed
}
