import { language } from "@codemirror/language"
import { EditorState, type Extension, Transaction } from "@codemirror/state"
import type { Tree } from "@lezer/common"
import type { Settings } from "../markup/settings"
import { programOf, type Source } from "../markup/source"
import { indentationChanges } from "./commands"
import { sampleExtensions } from "./extensions"
import { sourceOf } from "./placeholders"
import { fullyParsed, loadSource } from "./transactions"

export function createState(source: Source, settings: Settings, extra: Extension = []): EditorState {
  const created = EditorState.create({
    doc: programOf(source),
    selection: { anchor: source.prefix.length },
    extensions: [extra, sampleExtensions(source, settings)],
  })
  // CodeMirror would stop parsing after 20 ms, and a listing's colours would go out for a moment.
  const loaded = fullyParsed(created).update({ effects: loadSource.of(source) }).state
  if (!settings.autoIndent) return loaded
  const changes = indentationChanges(loaded)
  const indented = loaded.update({ changes, annotations: Transaction.addToHistory.of(false) }).state
  return indented.update({ effects: loadSource.of(sourceOf(indented)) }).state
}

/** The source as an editor with these settings has it after loading. */
export function asLoaded(source: Source, settings: Settings): Source {
  return sourceOf(createState(source, settings))
}

/** Undefined if the extension holds no language. */
export function parseAs(otherLanguage: Extension, code: string): Tree | undefined {
  return EditorState.create({ extensions: otherLanguage }).facet(language)?.parser.parse(code)
}
