import { CompletionContext } from "@codemirror/autocomplete"
import { stateOf } from "./editor"

/** What `source` offers at the `¦`, or by default what all of the editor's sources do. */
export function optionsAt(code, { source, extensions, language, explicit = true } = {}) {
  const state = stateOf(code, extensions, language),
    pos = state.selection.main.head
  const sources = source ? [source] : state.languageDataAt("autocomplete", pos)
  return sources.flatMap(complete => complete(new CompletionContext(state, pos, explicit))?.options ?? [])
}

export const labelsAt = (code, config) => optionsAt(code, config).map(({ label }) => label)
