// Sends keys through an editor's own handlers. It works on a view, and on the stand-in of `editorOf`.

import { EditorView, keymap } from "@codemirror/view"

export function typeCharacter(view, insert) {
  const { from, to } = view.state.selection.main
  const plain = () => view.state.update(view.state.replaceSelection(insert), { userEvent: "input.type" })
  const handlers = view.state.facet(EditorView.inputHandler)
  if (!handlers.some(handler => handler(view, from, to, insert, plain))) view.dispatch(plain())
}

export function press(view, name) {
  const bindings = view.state.facet(keymap).flat()
  bindings.some(({ key, run }) => key === name && run(view))
}

/** Splits a text into characters and named keys. `\n` is Enter, and any other key is written like `«Escape»`. */
export function keysOf(text) {
  return text.match(/«[\w+-]+»|[^]/gu).map(key => (key === "\n" ? "Enter" : key.replace(/^«(.+)»$/, "$1")))
}

export const isCharacter = key => [...key].length === 1

export function typeKeys(view, text) {
  for (const key of keysOf(text)) (isCharacter(key) ? typeCharacter : press)(view, key)
}

/** The text with a `¦` at each cursor. */
export function withCursors(state) {
  const cuts = [0, ...state.selection.ranges.map(({ head }) => head)]
  return cuts.map((from, index) => state.sliceDoc(from, cuts[index + 1])).join("¦")
}
