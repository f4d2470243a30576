// A linter or a completion waits, and then works in one go while the page stands still. This uses the wait.

import type { Extension } from "@codemirror/state"
import { type EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view"

/** In milliseconds: longer than the time between two keys of a word, and shorter than a linter's delay. */
const Pause = 200

/** In milliseconds: half a frame. */
const Slice = 8

/** Takes the steps of a task a few at a time, after a pause. An update that `outdates` it starts it anew. */
export function workAhead(
  start: (view: EditorView, cause?: ViewUpdate) => Iterator<unknown>,
  outdates: (update: ViewUpdate) => boolean,
  pause = Pause,
): Extension {
  return ViewPlugin.define(view => {
    let timer: ReturnType<typeof setTimeout> | undefined

    function work(steps: Iterator<unknown>): void {
      const end = performance.now() + Slice
      while (performance.now() < end) {
        if (steps.next().done) return
      }
      timer = setTimeout(() => work(steps))
    }

    function restart(cause?: ViewUpdate): void {
      clearTimeout(timer)
      timer = setTimeout(() => work(start(view, cause)), pause)
    }

    restart()
    return {
      update(update: ViewUpdate): void {
        if (outdates(update)) restart(update)
      },
      destroy: () => clearTimeout(timer),
    }
  })
}
