import type { ChangeSet, EditorState, Transaction, TransactionSpec } from "@codemirror/state"
import { covers, type Range } from "../util/ranges"

function changedRanges(changes: ChangeSet): Range[] {
  const ranges: Range[] = []
  changes.iterChangedRanges((from, to) => ranges.push({ from, to }))
  return ranges
}

/** The transaction that makes the changes, unless a filter of the host's drops a part of them. It may add to them. */
export function unfiltered(state: EditorState, changes: ChangeSet, spec: TransactionSpec): Transaction | undefined {
  const transaction = state.update({ ...spec, changes })
  const made = changedRanges(transaction.changes)
  const isMade = (wanted: Range): boolean => made.some(range => covers(range, wanted))
  return changedRanges(changes).every(isMade) ? transaction : undefined
}
