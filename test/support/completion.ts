import { CompletionContext, insertCompletionText } from "@codemirror/autocomplete"
import { editorOf, stateOf } from "./editor"
import { withCursors } from "./keys"

/** What `source` offers at the `¦`, or by default what all of the editor's sources do. */
export function optionsAt(code, { source, extensions, language, explicit = true } = {}) {
  const state = stateOf(code, extensions, language),
    pos = state.selection.main.head
  const sources = source ? [source] : state.languageDataAt("autocomplete", pos)
  return sources.flatMap(complete => complete(new CompletionContext(state, pos, explicit))?.options ?? [])
}

export const labelsAt = (code, config) => optionsAt(code, config).map(({ label }) => label)

/** The context of a request in an editor, where sources leave out what does not match the word. */
export function typingContext(state, explicit = false) {
  return new CompletionContext(state, state.selection.main.head, explicit, editorOf(state))
}

/** The editor's results at the cursor. */
export function resultsIn(state, explicit = false) {
  const sources = state.languageDataAt("autocomplete", state.selection.main.head)
  return sources.flatMap(source => source(typingContext(state, explicit)) ?? [])
}

/** The best option with that label, and where its word starts. */
export function offered(state, label) {
  const all = resultsIn(state, true).flatMap(({ from, options }) => options.map(option => ({ from, option })))
  return all.filter(({ option }) => option.label === label).sort((a, b) => b.option.boost - a.option.boost)[0]
}

/** The text, with its cursors, after an option has been picked. */
export function take(state, { from, option }) {
  const editor = editorOf(state)
  editor.dispatch = (...specs) => (editor.state = editor.state.update(...specs).state)
  const to = state.selection.main.head
  const { apply = option.label } = option
  if (typeof apply === "string") editor.dispatch(insertCompletionText(state, apply, from, to))
  else apply(editor, option, from, to)
  return withCursors(editor.state)
}

export const pick = (state, label) => take(state, offered(state, label))

/** How CodeMirror scores a label: the word itself, then a name that starts with it, then any other match. */
function matchScore(label, word) {
  if (label.startsWith(word)) return label === word ? 0 : -100
  return word.length === 1 ? -300 : -300 - label.length
}

/** The options that an editor with `extensions` lists on request at the `¦`, in their order. */
export function orderedOptions(code, extensions) {
  const state = stateOf(code, extensions)
  const scored = resultsIn(state, true).flatMap(({ from, options }) => {
    const word = state.sliceDoc(from, state.selection.main.head)
    return options.map(option => ({ option, score: matchScore(option.label, word) + (option.boost ?? 0) }))
  })
  scored.sort((a, b) => b.score - a.score || a.option.label.localeCompare(b.option.label))
  return scored.map(({ option }) => option)
}
