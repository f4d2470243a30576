import { EditorView, logException } from "@codemirror/view"
import type { ProjectFile } from "../../semantics"
import { changeBetween } from "../workspace/difference"
import { linkOf } from "../workspace/link"

/** In pixels: room for the name after the cursor, in a line that is wider than the editor. */
const NameWidth = 100

/** Puts the cursor at `anchor` and shows it, unless the host keeps the cursor out of there. */
export function moveTo(view: EditorView, anchor: number, userEvent = "select"): boolean {
  const effects = EditorView.scrollIntoView(anchor, { xMargin: NameWidth })
  const transaction = view.state.update({ selection: { anchor }, effects, userEvent })
  const isAllowed = transaction.newSelection.main.head === anchor
  if (isAllowed) view.dispatch(transaction)
  return isAllowed
}

/**
 * Has the host show another file, and puts the cursor there. Tells whether the file is one to ask for. If the host
 * then shows none, `onRefusal` is called, unless the editor has changed meanwhile.
 */
export function moveToFile(
  view: EditorView,
  { name, contents }: ProjectFile,
  pos: number,
  userEvent: string,
  onRefusal?: () => void,
): boolean {
  const { state } = view
  const link = linkOf(state)
  if (name === undefined || !link?.has(name)) return false
  const arrive = (shown: EditorView | null): void => {
    if (!shown) return view.state.doc === state.doc ? onRefusal?.() : undefined
    // The host may take its time, and the file be edited meanwhile.
    moveTo(shown, changeBetween(contents.doc, shown.state.doc).mapPos(pos, 1), userEvent)
    shown.focus()
  }
  link.host
    .displayFile(name)
    .then(arrive)
    .catch(error => logException(state, error, "Showing a Kotlin file"))
  return true
}
