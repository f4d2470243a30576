// A list outlives edits by others, and serves all cursors. So what an option writes is worked out when it is picked,
// for each cursor, from the text as it is then.

import { closeCompletion, type Completion, CompletionContext, pickedCompletion } from "@codemirror/autocomplete"
import { EditorSelection, type SelectionRange } from "@codemirror/state"
import type { EditorView } from "@codemirror/view"
import { parsedTextOf } from "../editor/parsed-text"
import type { Change } from "../report/finding"
import { changeSetOf, withHostPrefix } from "../report/fixes"
import type { Insertion, Option } from "./edits"

/** Gives the options with a label that are on offer at a cursor. */
export type Finder = (context: CompletionContext, label: string) => readonly Option[]

export type Apply = Exclude<Completion["apply"], string | undefined>

/** At a cursor where the option is not offered, only its name is written. "remaining branches" has no name. */
function insertionOf(picked: Option, namesakes: readonly Option[]): Insertion | undefined {
  // An option has no holder once it is imported.
  const alike = namesakes.filter(({ holder }) => holder === undefined || holder === picked.holder)
  const option = alike.find(({ detail }) => detail === picked.detail) ?? alike.at(0)
  if (!option && picked.type === "text") return undefined
  const { label, apply: name = label } = option ?? picked
  return option?.write?.(name) ?? { text: name }
}

function selectionIn(text: string, selected: string | undefined, from: number): SelectionRange {
  if (!selected) return EditorSelection.cursor(from + text.length)
  const anchor = from + text.indexOf(selected)
  return EditorSelection.range(anchor, anchor + selected.length)
}

export function applyAnew(option: Option, find: Finder): Apply {
  return (view: EditorView, completion, wordFrom, wordTo) => {
    const { state } = view
    const text = parsedTextOf(state)
    const word = state.sliceDoc(wordFrom, wordTo)
    // The additions are keyed by their content, since all cursors may need the same import.
    const additions = new Map<string, Change>()

    const words = state.changeByRange(range => {
      const from = range.from - word.length
      if (from < 0 || state.sliceDoc(from, range.from) !== word) return { range }
      const insertion = insertionOf(option, find(new CompletionContext(state, range.from, true, view), option.label))
      if (!insertion) return { range }
      for (const addition of insertion.additions ?? []) additions.set(JSON.stringify(addition), addition)
      const insert = withHostPrefix(text, { from, to: from, insert: insertion.text })
      return {
        changes: { from, to: range.to, insert },
        range: selectionIn(insert.toString(), insertion.selected, from),
      }
    })

    if (words.changes.empty) return void closeCompletion(view)
    view.dispatch(
      { ...words, annotations: pickedCompletion.of(completion), userEvent: "input.complete", scrollIntoView: true },
      { changes: changeSetOf(text, { changes: [...additions.values()] }) },
    )
  }
}
