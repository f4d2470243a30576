// The margin of a folded sample stays in the document, so that the program is the page's. But it is not drawn, the
// cursor keeps out of it, and new lines get it too.

import { syntaxTree } from "@codemirror/language"
import {
  type ChangeSpec,
  EditorState,
  type Extension,
  type Line,
  Prec,
  StateField,
  type Transaction,
} from "@codemirror/state"
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view"
import { linesIn, type Range } from "../../util/ranges"
import { indentLength, startsInRawString } from "../markup/element"
import { indentWidth, marginLength, marginWidth } from "../markup/margin"
import { isFolded, sampleRange, setFolded } from "./frame"
import { effectValue, loadSource, withSelectionMoved } from "./transactions"

/** The lines of a range whose indentation is only layout. */
function codeLinesIn(state: EditorState, range: Range): Line[] {
  const tree = syntaxTree(state)
  return linesIn(state.doc, range).filter(line => !startsInRawString(tree, line.from))
}

function measure(state: EditorState): number {
  return isFolded(state) ? marginWidth(codeLinesIn(state, sampleRange(state)).map(line => line.text)) : 0
}

function isReadersEdit(transaction: Transaction): boolean {
  return ["input", "delete", "move"].some(event => transaction.isUserEvent(event))
}

/** The width of the margin, in columns. Typing does not change it, so the code does not jump. */
const marginField = StateField.define<number>({
  create: measure,
  update(width, transaction) {
    const isReplaced = transaction.docChanged ? !isReadersEdit(transaction) : effectValue(transaction, loadSource)
    const isToggled = effectValue(transaction, setFolded) !== undefined
    return isReplaced || isToggled ? measure(transaction.state) : width
  },
})

/** The margins of the lines that a range touches. */
function marginsIn(state: EditorState, range: Range): Range[] {
  const width = state.field(marginField)
  if (!width) return []
  const margins = codeLinesIn(state, range).map(({ from, text }) => ({ from, to: from + marginLength(text, width) }))
  return margins.filter(({ from, to }) => from < to)
}

/** The text of a range as it shows. */
export function shownText(state: EditorState, range: Range): string {
  let text = ""
  let pos = range.from
  for (const { from, to } of marginsIn(state, range)) {
    text += state.sliceDoc(pos, Math.max(pos, from))
    pos = Math.max(pos, to)
  }
  return text + state.sliceDoc(pos, Math.max(pos, range.to))
}

const hidden = Decoration.replace({})

function hideMargins(state: EditorState, lineBreakLength: number): DecorationSet {
  const margins = marginsIn(state, sampleRange(state))
  return Decoration.set(margins.map(({ from, to }) => hidden.range(Math.max(0, from - lineBreakLength), to)))
}

/** The spaces that the lines of an edit need to get past the margin. */
function padding(transaction: Transaction, width: number): ChangeSpec[] {
  const { startState, state } = transaction
  const isPaste = transaction.isUserEvent("input.paste") || transaction.isUserEvent("input.drop")
  const lack = (line: Line): number => Math.max(0, width - indentWidth(line.text))
  const spacesByLine = new Map<number, number>()
  transaction.changes.iterChangedRanges((_oldFrom, oldTo, from, to) => {
    const lines = codeLinesIn(state, { from, to }).filter(line => line.length)
    const oldLine = startState.doc.lineAt(oldTo)
    const endsBeforeOldLine = oldLine.from === oldTo && oldLine.length > 0
    const isNew = (line: Line): boolean => line.from >= from && !(line.from === to && endsBeforeOldLine)
    // New lines move together, so that they keep their shape.
    const shift = isPaste ? width : lines.filter(isNew).reduce((most, line) => Math.max(most, lack(line)), 0)
    for (const line of lines) spacesByLine.set(line.from + indentLength(line.text), isNew(line) ? shift : lack(line))
  })
  return Array.from(spacesByLine, ([from, count]) => ({ from, insert: " ".repeat(count) }))
}

function keepMargins(applies: (transaction: Transaction) => boolean): Extension {
  return EditorState.transactionFilter.of(transaction => {
    const width = transaction.startState.field(marginField)
    if (!width || !transaction.docChanged || !applies(transaction)) return transaction
    // Text put before a composition would break it off. The line shows right without, and its next edit mends it.
    if (transaction.isUserEvent("input.type.compose")) return transaction
    const changes = transaction.state.changes(padding(transaction, width))
    if (changes.empty) return transaction
    return [transaction, { changes, selection: transaction.newSelection.map(changes, 1), sequential: true }]
  })
}

function pastMargin(state: EditorState, pos: number): number {
  const [margin] = marginsIn(state, { from: pos, to: pos })
  return Math.max(pos, margin?.to ?? 0)
}

const keepCursorOut = EditorState.transactionFilter.of(transaction =>
  withSelectionMoved(transaction, pos => pastMargin(transaction.state, pos)),
)

function copyWhatShows(text: string, state: EditorState): string {
  const { main } = state.selection
  const range = main.empty ? state.doc.lineAt(main.head) : main
  return text === state.sliceDoc(range.from, range.to) ? shownText(state, range) : text
}

export const margin: Extension = [
  marginField,
  // Filters run from the lowest precedence up. Typed lines have to move before `indentOnInput` moves one of them.
  Prec.lowest(keepMargins(transaction => transaction.isUserEvent("input.type"))),
  Prec.high(keepMargins(isReadersEdit)),
  Prec.highest(keepCursorOut),
  EditorView.decorations.of(view => hideMargins(view.state, 0)),
  // A margin and the line break before it are one step for the arrow keys and for Backspace.
  EditorView.atomicRanges.of(view => hideMargins(view.state, 1)),
  EditorView.clipboardOutputFilter.of(copyWhatShows),
]
