// Formatting in an editor.

import { isolateHistory } from "@codemirror/commands"
import { indentUnit } from "@codemirror/language"
import {
  EditorState,
  type Extension,
  Prec,
  type StateCommand,
  type Text,
  type Transaction,
  type TransactionSpec,
} from "@codemirror/state"
import type { KeyBinding } from "@codemirror/view"
import { wholeTextOf } from "../editor/parsed-text"
import { parsedRegionAt } from "../language/parsed"
import { type Region, regionsOf } from "../syntax/region"
import type { Range } from "../util/ranges"
import { formatChanges, indentChanges, type IndentStyle } from "./layout"

function styleOf(state: EditorState): IndentStyle {
  return { indentUnit: state.facet(indentUnit), tabSize: state.tabSize }
}

/** The whole lines of sorted ranges. One that ends at the start of a line does not take that line. */
function linesOf(doc: Text, ranges: readonly Range[]): Range[] {
  const merged: Range[] = []
  for (const range of ranges) {
    const lines = { from: doc.lineAt(range.from).from, to: doc.lineAt(Math.max(range.from, range.to - 1)).to }
    if (range.to === doc.length) lines.to = doc.length
    const last = merged.at(-1)
    if (last && last.to >= lines.from) merged[merged.length - 1] = { from: last.from, to: lines.to }
    else merged.push(lines)
  }
  return merged
}

/** Makes the command that formats the selected lines, or with no selection the range that `wholeOf` gives. */
export function formatCommand(wholeOf: (state: EditorState) => Range): StateCommand {
  return ({ state, dispatch }) => {
    const text = wholeTextOf(state)
    if (state.readOnly || !regionsOf(text).length) return false
    const selected = state.selection.ranges.filter(({ empty }) => !empty)
    const lines = linesOf(state.doc, selected.length ? selected : [wholeOf(state)])
    const changes = formatChanges(text, lines, styleOf(state))
    if (!changes.empty) dispatch(state.update({ changes, userEvent: "format", annotations: isolateHistory.of("full") }))
    return true
  }
}

/** Formats the Kotlin in the selected lines, or in the whole document if nothing is selected. */
export const formatDocument: StateCommand = /* @__PURE__ */ formatCommand(({ doc }) => ({ from: 0, to: doc.length }))

/** Binds Shift-Alt-F to `formatDocument`. */
export const formatKeymap: readonly KeyBinding[] = [{ key: "Shift-Alt-f", run: formatDocument, preventDefault: true }]

/** Text that is not Kotlin, such as a stack trace or half a function, keeps its own layout. */
function isSound({ top }: Region, pasted: Range): boolean {
  let hasError = false
  top.cursor().iterate(({ type, from, to }) => {
    const isInside = from <= pasted.to && to >= pasted.from
    hasError ||= isInside && type.isError
    return isInside && !hasError
  })
  return !hasError
}

/** In characters. Indenting more would hold up the paste. */
const MaxPaste = 100_000

function withPasteIndented(transaction: Transaction): Transaction | TransactionSpec[] {
  if (!transaction.isUserEvent("input.paste")) return transaction
  const pastes: Range[] = []
  transaction.changes.iterChanges((_fromBefore, _toBefore, from, to, text) => {
    if (text.lines > 1 && text.length <= MaxPaste) pastes.push({ from, to })
  })
  const changes = pastes.flatMap(pasted => {
    const { state } = transaction
    const region = parsedRegionAt(state, pasted.to)
    return region && isSound(region, pasted) ? indentChanges(region, pasted, styleOf(state)) : []
  })
  return changes.length ? [transaction, { changes, sequential: true }] : transaction
}

/** Indents pasted lines to their new place. */
export function indentOnPaste(): Extension {
  // The highest filter runs last, so it sees the lines where a host's own filters have put them.
  return Prec.highest(EditorState.transactionFilter.of(withPasteIndented))
}
