import type { Extension } from "@codemirror/state"
import { type Command, EditorView, type KeyBinding } from "@codemirror/view"
import { definitionOf } from "../../semantics/names/definitions"
import { explain } from "../hover"
import { fullyParsed, type Name, nameAt, nameAtCursor } from "../names/occurrences"
import { originOf } from "../names/uses"
import { moveTo } from "./move"

/** Where a name is declared in its own source. For `it` that is the lambda, and for `copy` the class. */
function targetOf(name: Name): number | undefined {
  const isHere = (each: Name["definition"]): boolean => each?.element.source === name.source
  const target = [name.definition, originOf(name)].find(isHere)
  return target && (target.nameElement ?? definitionOf(target.element).nameElement ?? target.element).from
}

/** A declaration that cannot be reached, as one of the library, is shown where the name stands. */
function jump(view: EditorView, name: Name): true {
  const target = targetOf(name)
  return (target !== undefined && moveTo(view, target, "select.definition")) || explain(view, name)
}

/** Moves the cursor to the declaration of the name that it is on. */
export const jumpToDefinition: Command = view => {
  const name = nameAtCursor(fullyParsed(view.state))
  return !!name && jump(view, name)
}

export const jumpToDefinitionKeymap: readonly KeyBinding[] = [
  { key: "F12", run: jumpToDefinition, preventDefault: true },
]

function isModClick({ button, ctrlKey, metaKey, shiftKey, altKey }: MouseEvent): boolean {
  const isMod = /Mac|iP/.test(navigator.platform) ? metaKey : ctrlKey
  return isMod && !button && !shiftKey && !altKey
}

/** Anywhere but on a known name, the click adds a cursor as usual. */
export const jumpOnClick: Extension = EditorView.domEventHandlers({
  mousedown(event, view) {
    const pos = isModClick(event) ? view.posAtCoords(event) : null
    if (pos === null) return false
    const isBefore = event.clientX < (view.coordsAtPos(pos)?.left ?? 0)
    const name = nameAt(fullyParsed(view.state), isBefore ? pos - 1 : pos)
    if (!name?.definition) return false
    view.focus()
    return jump(view, name)
  },
})
