// Marks the uses of the name at the cursor, and steps through them.

import type { Extension } from "@codemirror/state"
import { type Command, Decoration, type KeyBinding } from "@codemirror/view"
import { wholeSnapshotOf } from "../../editor/snapshot"
import { isLibraryOperator } from "../names/occurrences"
import { UseFinder, usesOf } from "../names/uses"
import { useAtCursor } from "../view/cursor"
import { deferredDecorations } from "../view/deferred"
import { moveTo } from "./move"

const mark = Decoration.mark({ class: "cm-kotlin-use" })

export const markUses: Extension = deferredDecorations(({ state, visibleRanges }) => {
  const name = state.selection.main.empty && useAtCursor(state)
  if (!name || isLibraryOperator(name)) return []
  const finder = new UseFinder(name)
  return visibleRanges.flatMap(range => finder.in(name.source, range)).map(({ from, to }) => mark.range(from, to))
}, true)

function step(isForward: boolean): Command {
  return view => {
    const name = useAtCursor(view.state, wholeSnapshotOf(view.state))
    if (!name) return false
    const uses = usesOf(name)
    const after = uses.filter(({ from }) => from > name.from)
    const others = [...after, ...uses.filter(({ from }) => from < name.from)]
    if (!isForward) others.reverse()
    return others.some(({ from }) => moveTo(view, from))
  }
}

/** Moves the cursor to the next use of the name that it is on, and from the last to the first. */
export const nextReference: Command = step(true)

/** Moves the cursor to the previous use of the name that it is on. */
export const prevReference: Command = step(false)

export const usesKeymap: readonly KeyBinding[] = [
  { key: "F7", run: nextReference, shift: prevReference, preventDefault: true },
]
