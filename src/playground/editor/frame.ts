// The frame is the code around a sample. It is part of the document, so it is parsed and completed
// from, but it cannot be changed, and can be folded out of sight.

import {
  ChangeSet,
  EditorState,
  type Extension,
  StateEffect,
  StateField,
  type Text,
  Transaction,
  type TransactionSpec,
} from "@codemirror/state"
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view"
import { showNote } from "../../analysis/view/note"
import { clamp, covers, linesIn, type Range, touches } from "../../util/ranges"
import type { Source } from "../markup/source"
import { say } from "../phrases"
import { effectValue, withSelectionMoved } from "./transactions"

interface Frame {
  readonly prefixLength: number
  readonly suffixLength: number
  readonly folded: boolean
}

export const setFolded = StateEffect.define<boolean>()

const frameField = StateField.define<Frame>({
  create: () => ({ prefixLength: 0, suffixLength: 0, folded: false }),
  update(frame, transaction) {
    const folded = effectValue(transaction, setFolded)
    return folded === undefined ? frame : { ...frame, folded }
  },
  provide: field => EditorView.decorations.compute([field, "doc"], decorate),
})

/** The editable part of the document. */
export function sampleRange(state: EditorState): Range {
  const { prefixLength, suffixLength } = state.field(frameField)
  return { from: prefixLength, to: state.doc.length - suffixLength }
}

/** The three parts of the document. */
export function partsOf(state: EditorState): Omit<Source, "marks"> {
  const { from, to } = sampleRange(state)
  return { prefix: state.sliceDoc(0, from), sample: state.sliceDoc(from, to), suffix: state.sliceDoc(to) }
}

export function hasFrame(state: EditorState): boolean {
  const { from, to } = sampleRange(state)
  return from > 0 || to < state.doc.length
}

export function isFolded(state: EditorState): boolean {
  return state.field(frameField).folded
}

/** The part of the document that shows. */
export function shownRange(state: EditorState): Range {
  return isFolded(state) ? sampleRange(state) : { from: 0, to: state.doc.length }
}

const hidden = Decoration.replace({ block: true })
const shown = Decoration.line({ class: "kotlin-playground-frame" })

function decorate(state: EditorState): DecorationSet {
  const { from, to } = sampleRange(state)
  const parts = [
    { from: 0, to: from - 1 },
    { from: to + 1, to: state.doc.length },
  ].filter(part => part.from <= part.to)
  if (isFolded(state)) return Decoration.set(parts.map(part => hidden.range(part.from, part.to)))
  const lines = parts.flatMap(part => linesIn(state.doc, part))
  return Decoration.set(lines.map(line => shown.range(line.from)))
}

const isFix = (transaction: Transaction): boolean => transaction.isUserEvent("input.fix")

function changesFrame({ startState, changes }: Transaction): boolean {
  const { from, to } = sampleRange(startState)
  let strays = false
  changes.iterChangedRanges((start, end) => (strays ||= start < from || end > to), true)
  return strays
}

/** Fixes pass the frame's filter, since one that a filter stops is not offered. Here the reader is told why not. */
export function dispatchUnlessRefused(transactions: readonly Transaction[], view: EditorView): void {
  const { state } = view
  if (transactions.some(each => isFix(each) && changesFrame(each)))
    showNote(view, state.selection.main.head, say(state, "fixInFrame"))
  else view.update(transactions)
}

/** A part of one of these would do harm. */
const indivisibleEvents = ["move.line", "move.drop", "rename"]

/** What is left of a transaction that reaches into the frame. */
function cutToSample(transaction: Transaction): TransactionSpec {
  const { startState, changes } = transaction
  const sample = sampleRange(startState)
  const kept: (Range & { insert: Text })[] = []
  changes.iterChanges((from, to, _newFrom, _newTo, insert) => {
    const isInside = covers(sample, { from, to })
    const coversSample = covers({ from, to }, sample)
    // A change across the edge, such as moving a line, would copy the frame's text into the sample.
    const copiesFrame = !isInside && !coversSample && insert.lines > 1 && !transaction.isUserEvent("input.paste")
    if (touches(sample, { from, to }) && !copiesFrame)
      kept.push({ from: clamp(from, sample), to: clamp(to, sample), insert })
  })
  if (indivisibleEvents.some(event => transaction.isUserEvent(event)) || !kept.length) return {}
  const cut = ChangeSet.of(kept, startState.doc.length)
  return {
    changes: cut,
    selection: { anchor: cut.mapPos(kept[kept.length - 1].to, 1) },
    userEvent: transaction.annotation(Transaction.userEvent),
    scrollIntoView: true,
  }
}

/** Cuts each change down to the sample, and keeps the selection in it while the frame is folded. */
const protectFrame = EditorState.transactionFilter.of(transaction => {
  const { startState, changes } = transaction
  if (changesFrame(transaction)) return isFix(transaction) ? transaction : cutToSample(transaction)
  const folded = effectValue(transaction, setFolded) ?? isFolded(startState)
  if (!folded) return transaction
  const { from, to } = sampleRange(startState)
  const sample = { from, to: to + changes.newLength - changes.length }
  return withSelectionMoved(transaction, pos => clamp(pos, sample))
})

export function frame({ prefix, suffix }: Source): Extension {
  const folded = !!(prefix || suffix)
  return [
    frameField.init(() => ({ prefixLength: prefix.length, suffixLength: suffix.length, folded })),
    folded ? protectFrame : [],
  ]
}
