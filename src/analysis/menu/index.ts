// The menu of fixes and actions: its command, its keys and its tooltip.

import { closeCompletion } from "@codemirror/autocomplete"
import { isolateHistory } from "@codemirror/commands"
import { forceLinting, setDiagnosticsEffect } from "@codemirror/lint"
import { EditorState, Prec } from "@codemirror/state"
import {
  closeHoverTooltips,
  type Command,
  EditorView,
  type KeyBinding,
  keymap,
  showTooltip,
  type TooltipView,
} from "@codemirror/view"
import { wholeSnapshotOf } from "../../editor/snapshot"
import { regionAt } from "../../syntax/region"
import { Slot } from "../../ui/slot"
import { awaitsSyntaxFix } from "../actions"
import * as phrases from "../phrases"
import { showNote } from "../view/note"
import { actionItems, fixItems } from "./items"
import { MenuList, optionId } from "./list"
import { naming } from "./naming"
import { follow, type Menu, menuFacet, withNewFixes } from "./state"
import { menuStyles } from "./styles"

/** A menu with no items does not show. It only waits for the linters. */
function shownMenu(state: EditorState): Menu | null {
  const menu = state.facet(menuFacet)
  return menu?.items.length && !state.readOnly ? menu : null
}

function pick(view: EditorView, index: number): void {
  const item = shownMenu(view.state)?.items[index]
  slot.close(view)
  // The history would join an edit with the typing just before and after it.
  const endStep = (): void => view.dispatch({ annotations: isolateHistory.of("full") })
  endStep()
  item?.run(view)
  endStep()
}

function binding(key: string, act: (view: EditorView, menu: Menu) => unknown): KeyBinding {
  const run: Command = view => {
    const menu = shownMenu(view.state)
    if (menu) act(view, menu)
    return !!menu
  }
  return { key, run }
}

function moving(key: string, target: (selected: number) => number): KeyBinding {
  return binding(key, (view, menu) => {
    const count = menu.items.length
    slot.open(view, { ...menu, selected: (target(menu.selected) + count) % count, hasMoved: true })
  })
}

const menuKeys = keymap.of([
  moving("ArrowDown", selected => selected + 1),
  moving("ArrowUp", selected => selected - 1),
  moving("PageUp", () => 0),
  moving("PageDown", () => -1),
  binding("Enter", (view, { selected }) => pick(view, selected)),
  binding("Escape", view => slot.close(view)),
])

function create(view: EditorView): TooltipView {
  return new MenuList(
    view,
    () => shownMenu(view.state),
    index => pick(view, index),
  )
}

function attributesFor({ state }: EditorView): Record<string, string> | null {
  const menu = shownMenu(state)
  if (!menu) return null
  const { id, selected } = menu
  return { "aria-haspopup": "listbox", "aria-controls": id, "aria-activedescendant": optionId(id, selected) }
}

const followLinters = EditorView.updateListener.of(({ view, transactions }) => {
  const menu = view.state.facet(menuFacet)
  const isLinted = transactions.some(({ effects }) => effects.some(effect => effect.is(setDiagnosticsEffect)))
  if (menu && isLinted) slot.open(view, withNewFixes(menu, view.state))
})

const slot: Slot<Menu> = new Slot(menuFacet, follow, [
  showTooltip.compute([menuFacet, EditorState.readOnly, "selection"], state =>
    shownMenu(state) ? { pos: state.selection.main.head, create } : null,
  ),
  EditorView.contentAttributes.of(attributesFor),
  EditorView.domEventObservers({ blur: (_, view) => void setTimeout(() => view.hasFocus || slot.close(view)) }),
  Prec.highest(menuKeys),
  followLinters,
  naming,
  menuStyles,
])

function explainIfEmpty(view: EditorView): void {
  const { state } = view
  if (shownMenu(state) || !slot.close(view)) return
  const { head } = state.selection.main
  const reason = awaitsSyntaxFix(wholeSnapshotOf(state), head) ? phrases.NoActionsInBrokenCode : phrases.NoActions
  showNote(view, head, state.phrase(reason))
}

let menuCount = 0

/** Opens a menu of the fixes and the actions at the cursor. */
export const showActions: Command = view => {
  const { state } = view
  if (state.readOnly) return false
  const { head } = state.selection.main
  const fixes = fixItems(state)
  if (!fixes.length && !regionAt(wholeSnapshotOf(state), head)) return false
  const actions = actionItems(state)
  const items = [...fixes, ...actions]
  const menu = { id: `cm-kotlin-menu-${menuCount++}`, items, actions, selected: 0, hasMoved: false }
  closeCompletion(view)
  slot.open(view, menu, closeHoverTooltips, EditorView.scrollIntoView(head))
  // The marks may be from before the last keys. A linter that does not wait for a server answers before the timer.
  forceLinting(view)
  setTimeout(explainIfEmpty, 0, view)
  return true
}

export const actionsKeymap: readonly KeyBinding[] = [
  { key: "Alt-Enter", run: showActions },
  { key: "Mod-.", run: showActions },
]
