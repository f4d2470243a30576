// What a host's code can ask of a state. The answers are about the whole text and all other files.

import type { EditorState } from "@codemirror/state"
import { assertKotlinState } from "../editor/parsed-text"
import { readOtherFiles, wholeSnapshotOf } from "../editor/snapshot"
import type { Snapshot } from "../semantics"
import { outlineIn, type OutlineItem } from "./outline"
import { type KotlinSymbol, symbolIn } from "./symbol"

function completeSnapshot(caller: string, state: EditorState): Snapshot {
  assertKotlinState(caller, state)
  readOtherFiles(state)
  return wholeSnapshotOf(state)
}

/** What the name that starts at or surrounds `pos` means, or null if no name is there. */
export function symbolAt(state: EditorState, pos: number): KotlinSymbol | null {
  return symbolIn(completeSnapshot("symbolAt", state), pos)
}

/** The declarations and their members, without locals, and a script's blocks. */
export function outline(state: EditorState): OutlineItem[] {
  return outlineIn(completeSnapshot("outline", state))
}
