import type { Extension } from "@codemirror/state"
import { type Command, EditorView, type KeyBinding } from "@codemirror/view"
import { type Element, headOf } from "../../ast"
import { wholeSnapshotOf } from "../../editor/snapshot"
import { explain } from "../hover"
import { impliedUseAt } from "../names/implied"
import { impliedAt, isLibraryOperator, type Name, nameAt } from "../names/occurrences"
import { originOf } from "../names/uses"
import { useAtCursor } from "../view/cursor"
import { waitsForFiles } from "../workspace/follow"
import { moveTo, moveToFile } from "./move"

/**
 * Where the cursor may go, the best first. A call leads to its secondary constructor, a destructured variable to its
 * property, `it` to the lambda, and `copy` to the class.
 */
function targetsOf(name: Name): Element[] {
  const implied = impliedUseAt(name.source, name.from)
  return [implied?.definition, name.definition, originOf(name)].flatMap(each => (each ? headOf(each.element) : []))
}

/** A declaration that cannot be reached, as one of the library, is shown where the name stands. */
function jump(view: EditorView, name: Name): true {
  const userEvent = "select.definition"
  const instead = (): true => explain(view, name)
  for (const { source, from } of targetsOf(name)) {
    if (source === name.source) return moveTo(view, from, userEvent) || instead()
    if (source.file && moveToFile(view, source.file, from, userEvent, instead)) return true
  }
  return (!name.definition && waitsForFiles(view, name.from)) || instead()
}

/** Moves the cursor to the declaration of the name or the operator that it is on. */
export const jumpToDefinition: Command = view => {
  const name = useAtCursor(view.state, wholeSnapshotOf(view.state))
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
    const snapshot = wholeSnapshotOf(view.state)
    const clicked = isBefore ? pos - 1 : pos
    const name = nameAt(snapshot, clicked) ?? impliedAt(snapshot, clicked)
    if (!name?.definition || isLibraryOperator(name)) return false
    view.focus()
    return jump(view, name)
  },
})
