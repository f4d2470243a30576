// A list outlives edits by others, and serves all cursors. So what an option writes is worked out when it is picked,
// for each cursor, from the text as it is then.

import { closeCompletion, type Completion, CompletionContext, pickedCompletion } from "@codemirror/autocomplete"
import { EditorSelection, type SelectionRange, Text } from "@codemirror/state"
import type { EditorView } from "@codemirror/view"
import type { Addition, Insertion, Option } from "./edits"

/** Gives the options with a label that are on offer at a cursor. */
export type Finder = (context: CompletionContext, label: string) => readonly Option[]

export type Apply = Exclude<Completion["apply"], string | undefined>

/** Lines for an editor with any line separator. */
function linesOf(text: string): Text {
  return Text.of(text.split("\n"))
}

/** Where the option is not on offer, its name is all that is written. A template has none. */
function insertionOf(picked: Option, namesakes: readonly Option[]): Insertion | undefined {
  // An option has no holder once it is imported.
  const alike = namesakes.filter(({ holder }) => holder === undefined || holder === picked.holder)
  const option = alike.find(({ detail }) => detail === picked.detail) ?? alike.at(0)
  if (!option && picked.type === "text") return undefined
  const { label, apply: name = label } = option ?? picked
  return option?.write?.(name) ?? { text: name }
}

function selectionIn({ text, selected }: Insertion, from: number): SelectionRange {
  if (!selected) return EditorSelection.cursor(from + text.length)
  const anchor = from + text.indexOf(selected)
  return EditorSelection.range(anchor, anchor + selected.length)
}

export function applyAnew(option: Option, find: Finder): Apply {
  return (view: EditorView, completion, wordFrom, wordTo) => {
    const { state } = view
    const word = state.sliceDoc(wordFrom, wordTo)
    // By their content, since all cursors may need the same import.
    const additions = new Map<string, Addition>()

    const words = state.changeByRange(range => {
      const from = range.from - word.length
      if (from < 0 || state.sliceDoc(from, range.from) !== word) return { range }
      const insertion = insertionOf(option, find(new CompletionContext(state, range.from, true, view), option.label))
      if (!insertion) return { range }
      const { text, addition } = insertion
      if (addition) additions.set(`${addition.from} ${addition.insert}`, addition)
      return { changes: { from, to: range.to, insert: linesOf(text) }, range: selectionIn(insertion, from) }
    })

    if (words.changes.empty) return void closeCompletion(view)
    view.dispatch(
      { ...words, annotations: pickedCompletion.of(completion), userEvent: "input.complete", scrollIntoView: true },
      { changes: [...additions.values()].map(({ from, insert }) => ({ from, insert: linesOf(insert) })) },
    )
  }
}
