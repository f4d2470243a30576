import { type ChangeSpec, EditorSelection, type StateCommand, Text } from "@codemirror/state"
import type { Range } from "../../util/ranges"

/** What a key does at one cursor. */
export interface Edit {
  readonly changes: ChangeSpec
  /** Where the cursor is after these changes. */
  readonly cursor: number
}

/**
 * Makes one edit for each cursor, an `ordinary` one where it is null.
 * Gives false if all are null, and so leaves the key to the editor.
 */
export function runKey(
  { state, dispatch }: Parameters<StateCommand>[0],
  userEvent: string,
  edits: readonly (Edit | null)[],
  ordinary: (index: number) => Edit,
): boolean {
  if (state.readOnly || !edits.some(Boolean)) return false
  const spec = state.changeByRange(range => {
    const index = state.selection.ranges.indexOf(range)
    const { changes, cursor } = edits[index] ?? ordinary(index)
    return { changes, range: EditorSelection.cursor(cursor) }
  })
  dispatch(state.update(spec, { scrollIntoView: true, userEvent }))
  return true
}

/** Puts `before` and `after` around the cursor, in place of a range. */
export function replace({ from, to }: Range, before: string, after = ""): Edit {
  return { changes: { from, to, insert: Text.of((before + after).split("\n")) }, cursor: from + before.length }
}
