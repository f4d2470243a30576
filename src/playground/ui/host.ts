import type { EditorView } from "@codemirror/view"
import type { Settings } from "../markup/settings"

/** A sample, as its parts see it. A sample that comes back into the page has a new view, so no part keeps one. */
export interface Host {
  readonly view: EditorView
  readonly settings: Settings
}
