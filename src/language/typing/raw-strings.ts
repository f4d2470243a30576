// Opens and deletes the triple quotes of raw strings.

import { type ChangeSpec, EditorState, type StateCommand } from "@codemirror/state"
import { closerStart, literalAt, textStart } from "../../syntax/literals"
import { is } from "../../syntax/nodes"
import type { Region } from "../../syntax/region"
import type { Range } from "../../util/ranges"
import { alongWith } from "../composition"
import { parsedRegionAt } from "../parsed"
import { type Edit, replace, runKey } from "./edit"
import { closesBrackets } from "./partners"

const TripleQuote = '"""'

/** A quote after `""` or `$$""` opens a raw string. */
export function startRawString(region: Region, pos: number): Edit | null {
  const string = region.top.resolve(pos, -1)
  if (!is(string, "StringLiteral") || textStart(region, string) + 1 !== pos) return null
  // An odd number of triple quotes ahead means that one of them is waiting for this one.
  const hasCloser = region.text(pos).split(TripleQuote).length % 2 === 0
  return replace({ from: pos, to: pos }, '"', hasCloser ? "" : TripleQuote)
}

/** The text of the closed raw string in which `pos` stands between two quotes. */
function textAround(state: EditorState, pos: number): Range | null {
  const region = state.sliceDoc(pos - 1, pos + 1) === '""' && parsedRegionAt(state, pos)
  const literal = region && literalAt(region, pos)
  if (!literal || !is(literal, "RawStringLiteral") || !closesBrackets(state)) return null
  const to = closerStart(region, literal)
  return to === null ? null : { from: textStart(region, literal), to }
}

/** Backspace in an empty raw string goes back to `""`. */
export const deleteRawString: StateCommand = target => {
  const { ranges } = target.state.selection
  const areInEmptyStrings = ranges.every(({ from, to }) => {
    const text = textAround(target.state, from)
    return from === to && text?.from === from && text.to === to
  })
  const edits = ranges.map(({ head }) => replace({ from: head - 1, to: head + TripleQuote.length }, ""))
  return areInEmptyStrings && runKey(target, "delete.backward", edits, index => edits[index])
}

/** Closing quotes that were typed over turn out to be text when more follows, so they are put back: `"""say "hi` */
export const restoreQuotes = EditorState.transactionFilter.of(transaction => {
  if (!transaction.isUserEvent("input")) return transaction
  const changes: ChangeSpec[] = []
  transaction.changes.iterChanges((from, to, _, __, inserted) => {
    const text = from === to && inserted.toString() !== '"' && textAround(transaction.startState, from)
    if (text && from > text.to) changes.push({ from: text.to + TripleQuote.length, insert: '"'.repeat(from - text.to) })
  })
  return changes.length ? alongWith(transaction, changes) : transaction
})
