// The first list after a dot needs hundreds of the library's declarations. So once an editor has the focus, the most
// common are parsed ahead, a few at a time.

import type { Extension } from "@codemirror/state"
import { EditorView } from "@codemirror/view"
import { library } from "../semantics/library/library"
import { receiverType } from "../semantics/types/written"

const commonReceivers = new Set(["Iterable", "Collection", "List", "CharSequence", "String"])

/** In milliseconds. */
const Pause = 30

const initials = [..."abcdefghijklmnopqrstuvwxyz"]

let hasBegun = false

function parseNext(): void {
  const initial = initials.pop()
  if (!initial) return
  const names = { has: (name: string) => name.startsWith(initial) }
  for (const packageName of library.defaultImports) {
    for (const { element } of library.all(packageName, commonReceivers, names)) receiverType(element)
  }
  setTimeout(parseNext, Pause)
}

export const warmUp: Extension = EditorView.domEventObservers({
  focus() {
    if (!hasBegun) setTimeout(parseNext, Pause)
    hasBegun = true
  },
})
