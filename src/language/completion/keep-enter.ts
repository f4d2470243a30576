// Enter accepts the selected option. So when the word looks finished, the list stays open with none selected:
// Enter breaks the line, and an arrow key or another letter goes back into the list.

import type { SyntaxNode } from "@lezer/common"
import {
  type Completion,
  currentCompletions,
  selectedCompletionIndex,
  setSelectedCompletion,
} from "@codemirror/autocomplete"
import type { EditorState, Extension, Text } from "@codemirror/state"
import { EditorView, type ViewUpdate } from "@codemirror/view"
import { isClassBody } from "../../syntax/kinds"
import { closest } from "../../syntax/navigation"
import { child } from "../../syntax/nodes"
import type { Place } from "./place"
import { typedCompletion } from "./typed"

/** How far from the cursor, and from the imports, the word is looked for. */
const SearchDistance = 50_000

const wordCharacter = /[\p{L}\p{Nd}_]/u

/** Where a list was offered unasked, for each version of a document. The editor does not tell how a list came about. */
export const offeredUnasked = new WeakMap<Text, Place>()

/** Whether an Enter after the word at `place` is more likely meant as a line break than to accept the first option. */
export function looksFinished(state: EditorState, place: Place, options: readonly Completion[]): boolean {
  const pos = state.selection.main.from
  const word = state.sliceDoc(place.from, pos)
  const longer = options.filter(({ label }) => label !== word && label.startsWith(word))
  const atLineEnd = !state.sliceDoc(pos, state.doc.lineAt(pos).to).trim()
  return (
    !word ||
    options.some(option => option.label === word && !isSnippet(option)) ||
    // The rest is for names from other files. `Foo` does not mean `foo`, though a type has to start with a capital.
    (place.kind !== "type" && !options[0].label.startsWith(word[0])) ||
    // `text` is a word of its own beside `textView`.
    (atLineEnd && longer.some(({ label }) => startsHump(label, word.length))) ||
    mayBeInherited(place) ||
    standsElsewhere(state, word)
  )
}

/** Without libraries, hardly a class has all its supertypes at hand. One of them may have a `time` beside `timeout`. */
function mayBeInherited({ kind, node }: Place): boolean {
  const hasSupertypes = (outer: SyntaxNode): boolean => isClassBody(outer) && !!child(outer.parent, "Supertypes")
  return (kind === "expression" || kind === "statement") && !!closest(node, hasSupertypes)
}

export function isSnippet({ type }: Completion): boolean {
  return type === "text"
}

export function startsHump(name: string, index: number): boolean {
  return /^\P{Lu}\p{Lu}|^.[^\p{L}]/u.test(name.slice(index - 1, index + 1))
}

/** `counts` is asked about the start of each other occurrence. */
export function standsElsewhere(
  { doc, selection }: EditorState,
  word: string,
  counts: (start: number) => boolean = () => true,
): boolean {
  const isBeingTyped = (end: number): boolean => selection.ranges.some(({ from }) => from === end)
  const standsBetween = (from: number, to: number): boolean => {
    const text = doc.sliceString(from, to)
    for (let start = text.indexOf(word); start >= 0; start = text.indexOf(word, start + 1)) {
      const end = start + word.length
      const isWhole = !wordCharacter.test(text.charAt(start - 1) + text.charAt(end))
      if (isWhole && !isBeingTyped(from + end) && counts(from + start)) return true
    }
    return false
  }
  const pos = selection.main.from
  return standsBetween(0, SearchDistance) || standsBetween(Math.max(0, pos - SearchDistance), pos + SearchDistance)
}

function deselect({ view, state, startState }: ViewUpdate): void {
  const place = offeredUnasked.get(state.doc)
  if (!place || view.state !== state || selectedCompletionIndex(state) !== 0) return
  const options = currentCompletions(state)
  const isNewList = options !== currentCompletions(startState)
  const isFinished = state.facet(typedCompletion)?.looksFinished ?? looksFinished
  if (isNewList && isFinished(state, place, options)) view.dispatch({ effects: setSelectedCompletion(-1) })
}

export const keepEnter: Extension = [
  EditorView.updateListener.of(deselect),
  // CodeMirror goes on showing the details of an option that is no longer selected.
  EditorView.baseTheme({
    ".cm-tooltip-autocomplete:not(:has([aria-selected])) > .cm-completionInfo": { display: "none" },
  }),
]

export function keepsEnter(state: EditorState): boolean {
  return state.facet(EditorView.updateListener).includes(deselect)
}
