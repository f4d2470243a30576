import {
  type ChangeSpec,
  EditorSelection,
  type EditorState,
  type SelectionRange,
  Text,
  type Transaction,
} from "@codemirror/state"
import type { Range } from "../../syntax/readers"

/** What a key does at one cursor. */
export interface Edit {
  readonly changes: ChangeSpec
  /** Where the cursor is after these changes. */
  readonly cursor: number
}

/** Runs a key that is special at some cursors. Gives false if it is at none, and leaves the key to the editor. */
export function runKey(
  { state, dispatch }: { state: EditorState; dispatch: (transaction: Transaction) => void },
  userEvent: string,
  special: (range: SelectionRange) => Edit | null,
  ordinary: (range: SelectionRange) => Edit,
): boolean {
  if (state.readOnly || !state.selection.ranges.some(special)) return false
  const spec = state.changeByRange(range => {
    const { changes, cursor } = special(range) ?? ordinary(range)
    return { changes, range: EditorSelection.cursor(cursor) }
  })
  dispatch(state.update(spec, { scrollIntoView: true, userEvent }))
  return true
}

/** Puts `before` and `after` around the cursor, in place of a range. */
export function replace({ from, to }: Range, before: string, after = ""): Edit {
  return { changes: { from, to, insert: Text.of((before + after).split("\n")) }, cursor: from + before.length }
}
