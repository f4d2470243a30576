import { EditorState, type Extension, Transaction } from "@codemirror/state"
import type { Settings } from "../markup/settings"
import { programOf, type Source } from "../markup/source"
import { indentationChanges } from "./commands"
import { sampleExtensions } from "./extensions"
import { sourceOf } from "./placeholders"
import { loadSource } from "./transactions"

export function createState(source: Source, settings: Settings, extra: Extension = []): EditorState {
  const created = EditorState.create({
    doc: programOf(source),
    selection: { anchor: source.prefix.length },
    extensions: [extra, sampleExtensions(source, settings)],
  })
  const loaded = created.update({ effects: loadSource.of(source) }).state
  if (!settings.autoIndent) return loaded
  const changes = indentationChanges(loaded)
  const indented = loaded.update({ changes, annotations: Transaction.addToHistory.of(false) }).state
  return indented.update({ effects: loadSource.of(sourceOf(indented)) }).state
}
