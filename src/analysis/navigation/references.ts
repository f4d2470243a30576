// The panel that lists the uses of a name.

import type { EditorState } from "@codemirror/state"
import { type Command, EditorView, type KeyBinding } from "@codemirror/view"
import { changesSurroundings, projectOf, wholeSnapshotOf } from "../../editor/snapshot"
import type { Range } from "../../syntax/readers"
import { part } from "../../ui/dom"
import { settingsFacet } from "../config"
import { explain } from "../hover"
import { impliedAt, type Name, nameAt } from "../names/occurrences"
import { hasUnseenCode } from "../names/reach"
import { UseFinder, usesOf } from "../names/uses"
import * as phrases from "../phrases"
import { useAtCursor } from "../view/cursor"
import { type FocusablePanel, mapName, onKey, panel, PanelSlot } from "../view/panel"
import { Slices } from "../view/slices"
import { waitsForFiles } from "../workspace/follow"
import { moveTo, moveToFile } from "./move"
import { ReferenceList, type Row } from "./reference-list"
import { type UsesByFile, searchFiles } from "./search"

interface Listing {
  readonly text: string
  /** The name or the operator that was asked about, until an edit changes it. */
  readonly asked: Range | null
  /** The uses in this document. */
  readonly uses: readonly Range[]
  readonly mayHaveMore: boolean
}

/** In milliseconds: longer than the time between two keys. */
const Pause = 300

const slot = new PanelSlot<Listing>(referencePanel, (listing, transaction) => ({
  ...listing,
  asked: listing.asked && mapName(listing.asked, transaction),
  uses: listing.uses.flatMap(use => mapName(use, transaction) ?? []),
}))

/** The name that a list is about. If an edit has removed the use that was asked about, another stands in. */
function nameOf(state: EditorState, { text, asked, uses }: Listing): Name | undefined {
  const from = (asked ?? uses[0])?.from ?? -1
  const snapshot = wholeSnapshotOf(state)
  return [nameAt(snapshot, from), impliedAt(snapshot, from)].find(name => name?.text === text)
}

/** Only their ranges, since the state keeps them. */
function usesIn(name: Name): Range[] {
  return usesOf(name).map(({ from, to }) => ({ from, to }))
}

function referencePanel(view: EditorView): FocusablePanel {
  const list = new ReferenceList(onPick)
  const title = part("span", "title")
  const caveat = part("span", "detail")
  let usesByFile: UsesByFile = new WeakMap()
  /** A file's rows stay until it has been searched again, so that the list does not jump. */
  let earlier = usesByFile
  let name: Name | undefined
  let isSearching = true

  function show(): void {
    const { state } = view
    const listing = slot.subjectIn(view)
    if (!listing) return
    const files = projectOf(state).files()
    const rows: Row[] = [
      ...listing.uses,
      ...files.flatMap(file => (usesByFile.get(file) ?? earlier.get(file))?.map(use => ({ ...use, file })) ?? []),
    ]
    list.show(state, rows)
    title.textContent = state.phrase(phrases.ReferenceCount, listing.text, rows.length)
    list.dom.setAttribute("aria-label", title.textContent)
    const note = isSearching ? phrases.Searching : listing.mayHaveMore && phrases.MoreReferences
    caveat.textContent = note ? state.phrase(note) : ""
    list.fit(view, dom)
  }

  /** Searches this document anew, and gives the name for the search of the other files. */
  function startSearch(): Name | undefined {
    const listing = slot.subjectIn(view)
    const found = listing && nameOf(view.state, listing)
    if (!found) return undefined
    const uses = usesIn(found)
    const isSame = uses.length === listing.uses.length && uses.every(({ from }, at) => from === listing.uses[at].from)
    if (!isSame) slot.set(view, { ...listing, uses })
    earlier = usesByFile
    usesByFile = new WeakMap()
    return found
  }

  const search = new Slices(
    isLate => {
      name ??= startSearch()
      const isDone = !name || !projectOf(view.state).isRead || searchFiles(name, usesByFile, isLate)
      // An editor is told when all files have been read, and then searches again.
      isSearching = !isDone || !projectOf(view.state).isRead
      show()
      return isDone
    },
    () => (name = undefined),
  )

  function visit(leavesFile: boolean): void {
    const { file, from } = list.selected ?? {}
    if (from === undefined) return
    if (!file) moveTo(view, from, "select.reference")
    else if (leavesFile) moveToFile(view, file, from, "select.reference")
  }

  /** Arrows pass over the rows of other files, which would take the list out of sight. A click goes to any row. */
  function onPick(event: Event): void {
    const isClick = event instanceof MouseEvent
    // After a tap the editor would bring up the keyboard, which leaves no room for the code.
    if (isClick && (event as PointerEvent).pointerType !== "touch") view.focus()
    visit(isClick)
  }

  const close = (): void => {
    slot.close(view)
    view.focus()
  }
  const choose = (): void => {
    close()
    visit(true)
  }
  list.dom.addEventListener("dblclick", choose)
  onKey(list.dom, "Enter", choose)
  const dom = panel(view, close, [title, caveat], list.dom)

  return {
    dom,
    mount() {
      show()
      search.start()
    },
    focus() {
      const { uses = [], asked } = slot.subjectIn(view) ?? {}
      search.run()
      list.select(uses.findIndex(({ from }) => from === asked?.from))
      list.dom.focus()
      if (asked) view.dispatch({ effects: EditorView.scrollIntoView(asked.from) })
    },
    update({ docChanged, transactions }) {
      if (docChanged) show()
      if (!docChanged && !transactions.some(changesSurroundings)) return
      name = undefined
      search.start(docChanged ? Pause : 0)
    },
    destroy: () => search.stop(),
  }
}

/** Lists the uses of the name or the operator at the cursor in a panel. */
export const findReferences: Command = view => {
  const name = useAtCursor(view.state, wholeSnapshotOf(view.state))
  if (!name) return false
  const { reachesOtherFiles } = new UseFinder(name)
  if ((reachesOtherFiles || !name.definition) && waitsForFiles(view, name.from)) return true
  const uses = usesIn(name)
  if (!uses.length) return explain(view, name)
  const mayHaveMore = reachesOtherFiles && hasUnseenCode(view.state.facet(settingsFacet))
  return slot.open(view, { text: name.text, asked: { from: name.from, to: name.to }, uses, mayHaveMore })
}

/** Closes the panel of `findReferences`, if it is open. */
export const closeReferencePanel: Command = view => slot.close(view)

export const findReferencesKeymap: readonly KeyBinding[] = [
  { key: "Shift-F12", run: findReferences, preventDefault: true },
  { key: "Escape", run: closeReferencePanel },
]
