// The first list after a dot needs hundreds of the library's declarations. So once an editor has the focus, the most
// common are parsed ahead, a few at a time.

import type { Extension } from "@codemirror/state"
import { EditorView } from "@codemirror/view"
import { libraryOf } from "../semantics/library/state"
import type { Library } from "../semantics/model/program"
import { receiverType } from "../semantics/types/written"

const commonReceivers = new Set(["Iterable", "Collection", "List", "CharSequence", "String"])

/** In milliseconds. */
const Pause = 30

const begun = new WeakSet<Library>()

function parseAhead(library: Library, [initial, ...rest]: string[]): void {
  const names = { has: (name: string) => name.startsWith(initial) }
  for (const packageName of library.defaultImports.filter(each => library.isAtHand(each))) {
    for (const { element } of library.all(packageName, commonReceivers, names)) receiverType(element)
  }
  if (rest.length) setTimeout(() => parseAhead(library, rest), Pause)
}

export const warmUp: Extension = EditorView.domEventObservers({
  focus(_, { state }) {
    const library = libraryOf(state)
    if (!begun.has(library)) setTimeout(() => parseAhead(library, [..."abcdefghijklmnopqrstuvwxyz"]), Pause)
    begun.add(library)
  },
})
