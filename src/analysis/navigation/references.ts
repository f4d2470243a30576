// The panel that lists the uses of a name.

import type { Text } from "@codemirror/state"
import {
  type Command,
  type EditorView,
  type KeyBinding,
  type Panel,
  type PanelConstructor,
  showPanel,
} from "@codemirror/view"
import { explain } from "../hover"
import { fullyParsed, type Name, nameAtCursor } from "../names/occurrences"
import { usesOf } from "../names/uses"
import * as phrases from "../phrases"
import { onKey, panel, part } from "../view/dom"
import { Slot } from "../view/slot"
import { moveTo } from "./move"

const VisibleRows = 6

/** How many characters of its line are shown on each side of a use. */
const Context = 60

const slot = new Slot<PanelConstructor>(showPanel, content => content)

function rowFor(doc: Text, pos: number): HTMLOptionElement {
  const { from, to, number } = doc.lineAt(pos)
  const excerpt = doc.sliceString(Math.max(from, pos - Context), Math.min(to, pos + Context))
  return new Option(`${number}: ${excerpt.trim()}`)
}

function referencePanel(view: EditorView, name: Name, uses: readonly Name[]): Panel {
  let positions = uses.map(({ from }) => from)
  const title = view.state.phrase(phrases.ReferenceCount, name.text, uses.length)
  const list = part("select", "references")
  for (const pos of positions) list.add(rowFor(view.state.doc, pos))
  // With a size of one it would be a drop-down menu.
  list.size = Math.max(2, Math.min(uses.length, VisibleRows))
  list.selectedIndex = positions.indexOf(name.from)
  list.setAttribute("aria-label", title)

  const visit = (): void => void moveTo(view, positions[list.selectedIndex] ?? positions[0], "select.reference")
  const close = (): void => {
    slot.close(view)
    view.focus()
  }
  const choose = (): void => {
    visit()
    close()
  }
  list.onchange = visit
  list.ondblclick = choose
  onKey(list, "Enter", choose)
  return {
    dom: panel(view, close, [title], list),
    mount: () => list.focus(),
    update({ changes }) {
      positions = positions.map(pos => changes.mapPos(pos, 1))
    },
  }
}

/** Lists the uses of the name at the cursor in a panel. */
export const findReferences: Command = view => {
  const name = nameAtCursor(fullyParsed(view.state))
  if (!name) return false
  const uses = usesOf(name)
  return uses.length ? slot.open(view, () => referencePanel(view, name, uses)) : explain(view, name)
}

/** Closes the panel of `findReferences`, if it is open. */
export const closeReferencePanel: Command = view => slot.close(view)

export const findReferencesKeymap: readonly KeyBinding[] = [
  { key: "Shift-F12", run: findReferences, preventDefault: true },
  { key: "Escape", run: closeReferencePanel },
]
