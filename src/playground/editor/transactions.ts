import { ensureSyntaxTree } from "@codemirror/language"
import {
  EditorSelection,
  type EditorState,
  StateEffect,
  type StateEffectType,
  type Transaction,
  type TransactionSpec,
} from "@codemirror/state"
import type { Source } from "../markup/source"

/** Says that the document is now this code from the page, which the reader has not touched. */
export const loadSource = StateEffect.define<Source>()

export function effectValue<Value>({ effects }: Transaction, type: StateEffectType<Value>): Value | undefined {
  return effects.find(effect => effect.is(type))?.value
}

/** For a filter: the transaction, with each end of its selection put where `move` says. */
export function withSelectionMoved(
  transaction: Transaction,
  move: (pos: number) => number,
): Transaction | TransactionSpec[] {
  const { ranges, mainIndex } = transaction.newSelection
  if (ranges.every(({ from, to }) => move(from) === from && move(to) === to)) return transaction
  const moved = ranges.map(({ anchor, head, goalColumn }) =>
    EditorSelection.range(move(anchor), move(head), goalColumn),
  )
  return [transaction, { selection: EditorSelection.create(moved, mainIndex), sequential: true }]
}

/** The state, with a syntax tree that reaches the end of the document. */
export function fullyParsed(state: EditorState): EditorState {
  ensureSyntaxTree(state, state.doc.length, Infinity)
  return state.update({ filter: false }).state
}
