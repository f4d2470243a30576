import type { EditorState } from "@codemirror/state"
import { snapshotOf } from "../../editor/snapshot"
import { impliedAt, type Name, nameAt } from "../names/occurrences"

function atCursor(state: EditorState, read: (pos: number) => Name | undefined): Name | undefined {
  const { head, from, empty } = state.selection.main
  return empty ? (read(head) ?? read(head - 1)) : read(Math.max(from, head - 1))
}

/** The name that the cursor is in or touches. */
export function nameAtCursor(state: EditorState, snapshot = snapshotOf(state)): Name | undefined {
  return atCursor(state, pos => nameAt(snapshot, pos))
}

/** The name at the cursor, or else the operator. */
export function useAtCursor(state: EditorState, snapshot = snapshotOf(state)): Name | undefined {
  return nameAtCursor(state, snapshot) ?? atCursor(state, pos => impliedAt(snapshot, pos))
}
