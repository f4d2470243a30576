// The open menu, as a part of the editor's state.

import { type EditorState, Facet, type Transaction } from "@codemirror/state"
import { fixItems, type Item } from "./items"
import type { Listed } from "./list"

export interface Menu extends Listed {
  /** The items that are not fixes. */
  readonly actions: readonly Item[]
  /** Whether the user has moved through the items. Until then the first is selected, whatever arrives. */
  readonly hasMoved: boolean
}

export const menuFacet = Facet.define<Menu | null, Menu | null>({ combine: menus => menus[0] ?? null })

/** An edit elsewhere, such as a peer's, leaves the cursor on the same code. */
function leavesPlace({ startState, changes, newSelection }: Transaction): boolean {
  const { main } = startState.selection
  return !!changes.touchesRange(main.from, main.to) || !newSelection.main.eq(main.map(changes))
}

export const follow = (menu: Menu, transaction: Transaction): Menu | null => (leavesPlace(transaction) ? null : menu)

/** The menu with the fixes that a linter has brought while it is open. */
export function withNewFixes(menu: Menu, state: EditorState): Menu {
  const items = [...fixItems(state), ...menu.actions]
  const old = menu.hasMoved ? menu.items[menu.selected] : undefined
  const index = items.findIndex(({ title, heading }) => title === old?.title && heading === old.heading)
  return { ...menu, items, selected: Math.max(0, index) }
}
