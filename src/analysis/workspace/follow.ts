// Reads the other files in the background, and tells the editor when its answers may have changed.

import type { Extension } from "@codemirror/state"
import { type EditorView, ViewPlugin } from "@codemirror/view"
import { projectOf, refreshAnswers, type SharedFiles } from "../../editor/snapshot"
import * as phrases from "../phrases"
import { showNote } from "../view/note"
import { Slices } from "../view/slices"

/** In milliseconds: longer than the time between two keys in another editor. */
const Pause = 300

export function followFiles({ index, own }: SharedFiles): Extension {
  return ViewPlugin.define(view => {
    const reading = new Slices(
      isLate => index.read(own, isLate),
      () => view.dispatch({ effects: refreshAnswers.of(null) }),
    )
    const follow = (name: string | undefined): void => {
      if (name !== own) reading.start(Pause)
    }
    index.followers.add(follow)
    // A state that comes back may have marks from before other files changed.
    if (own !== undefined || index.unread.size) reading.start()
    return {
      destroy() {
        index.followers.delete(follow)
        reading.stop()
      },
    }
  })
}

/** Says so at `pos` if files are still being read, and tells whether they are. To wait would hold up the page. */
export function waitsForFiles(view: EditorView, pos: number): boolean {
  return !projectOf(view.state).isRead && showNote(view, pos, view.state.phrase(phrases.StillReading))
}
