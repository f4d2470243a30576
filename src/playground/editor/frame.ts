// The frame is the code around a sample. It is part of the document, so it is parsed and completed
// from, but it cannot be changed, and can be folded out of sight.

import {
  ChangeSet,
  EditorSelection,
  EditorState,
  type Extension,
  StateEffect,
  StateField,
  Transaction,
} from "@codemirror/state"
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view"
import type { Source } from "../markup/source"

interface Frame {
  readonly prefixLength: number
  readonly suffixLength: number
  readonly folded: boolean
}

export const setFolded = StateEffect.define<boolean>()

const frameField = StateField.define<Frame>({
  create: () => ({ prefixLength: 0, suffixLength: 0, folded: false }),
  update: (frame, { effects }) =>
    effects.reduce((value, effect) => (effect.is(setFolded) ? { ...value, folded: effect.value } : value), frame),
  provide: field => EditorView.decorations.compute([field, "doc"], decorate),
})

/** The editable part of the document. */
export function sampleRange(state: EditorState): { from: number; to: number } {
  const { prefixLength, suffixLength } = state.field(frameField)
  return { from: prefixLength, to: state.doc.length - suffixLength }
}

export function hasFrame(state: EditorState): boolean {
  const { from, to } = sampleRange(state)
  return from > 0 || to < state.doc.length
}

export function isFolded(state: EditorState): boolean {
  return state.field(frameField).folded
}

const hidden = Decoration.replace({ block: true }),
  shown = Decoration.line({ class: "kotlin-playground-frame" })

function decorate(state: EditorState): DecorationSet {
  const { from, to } = sampleRange(state),
    { doc } = state
  const parts = [
    [0, from - 1],
    [to + 1, doc.length],
  ].filter(([start, end]) => start <= end)
  return Decoration.set(
    parts.flatMap(([start, end]) => {
      if (isFolded(state)) return hidden.range(start, end)
      const first = doc.lineAt(start).number
      return Array.from({ length: doc.lineAt(end).number - first + 1 }, (_, i) => shown.range(doc.line(first + i).from))
    }),
  )
}

/** Cuts each change down to the sample, and keeps the selection in it while the frame is folded. */
const protectFrame = EditorState.transactionFilter.of(transaction => {
  const { startState, changes } = transaction,
    { from, to } = sampleRange(startState)
  const clamp = (pos: number, end = to): number => Math.max(from, Math.min(end, pos))

  let strays = false
  const kept: { from: number; to: number; insert: string }[] = []
  changes.iterChanges((fromA, toA, _fromB, _toB, inserted) => {
    strays ||= fromA < from || toA > to
    const coversSample = fromA <= from && toA >= to,
      isInside = fromA >= from && toA <= to
    // A change across the edge, such as moving a line, would copy the frame's text into the sample.
    const copiesFrame = !isInside && !coversSample && inserted.lines > 1 && !transaction.isUserEvent("input.paste")
    if (toA >= from && fromA <= to && !copiesFrame)
      kept.push({ from: clamp(fromA), to: clamp(toA), insert: inserted.toString() })
  })
  if (strays) {
    if (transaction.isUserEvent("move.line") || transaction.isUserEvent("move.drop") || !kept.length) return []
    const cut = ChangeSet.of(kept, startState.doc.length),
      userEvent = transaction.annotation(Transaction.userEvent)
    return {
      changes: cut,
      selection: { anchor: cut.mapPos(kept[kept.length - 1].to, 1) },
      userEvent,
      scrollIntoView: true,
    }
  }

  const folded = transaction.effects.find(effect => effect.is(setFolded))?.value ?? isFolded(startState)
  const { ranges, mainIndex } = transaction.newSelection,
    newTo = to + changes.newLength - changes.length
  if (!folded || ranges.every(range => range.from >= from && range.to <= newTo)) return transaction
  const selection = EditorSelection.create(
    ranges.map(({ anchor, head }) => EditorSelection.range(clamp(anchor, newTo), clamp(head, newTo))),
    mainIndex,
  )
  return [transaction, { selection, sequential: true }]
})

export function frame({ prefix, suffix }: Source): Extension {
  const folded = !!(prefix || suffix)
  return [
    frameField.init(() => ({ prefixLength: prefix.length, suffixLength: suffix.length, folded })),
    folded ? protectFrame : [],
  ]
}
