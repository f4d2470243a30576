import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete"
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands"
import { indentOnInput } from "@codemirror/language"
import { EditorSelection, EditorState, Text, Transaction } from "@codemirror/state"
import { keymap } from "@codemirror/view"
import { editorOf, stateOf } from "./editor"
import { typeKeys, withCursors } from "./keys"

export const withoutCloseBrackets = [
  EditorState.allowMultipleSelections.of(true),
  history(),
  indentOnInput(),
  keymap.of([...defaultKeymap, ...historyKeymap]),
]

/** The parts of `basicSetup` that change what is typed, but for completion, which needs a browser. */
export const basicTyping = [closeBrackets(), keymap.of(closeBracketsKeymap), withoutCloseBrackets]

/** An editor with a cursor at each `¦`. A `‹` before one starts a selection. */
export function editorWith(code, extensions = basicTyping, language = undefined) {
  let doc = ""
  const ranges = code
    .split("¦")
    .slice(0, -1)
    .map(part => {
      const [before, selected = ""] = part.split("‹")
      doc += before + selected
      return EditorSelection.range(doc.length - selected.length, doc.length)
    })
  const editor = editorOf(stateOf("", extensions, language))
  const changes = { from: 0, insert: Text.of(code.replace(/[¦‹]/g, "").split("\n")) }
  editor.dispatch({
    changes,
    selection: EditorSelection.create(ranges),
    annotations: Transaction.addToHistory.of(false),
  })
  return editor
}

/** The code after the keys, with its cursors. */
export function typed(code, keys, extensions = basicTyping, language = undefined) {
  const editor = editorWith(code, extensions, language)
  typeKeys(editor, keys)
  return withCursors(editor.state)
}
