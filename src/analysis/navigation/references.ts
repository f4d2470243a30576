// The panel that lists the uses of a name, or its implementations.

import type { EditorState } from "@codemirror/state"
import { type Command, EditorView, type KeyBinding } from "@codemirror/view"
import { changesSurroundings, projectOf, wholeSnapshotOf } from "../../editor/snapshot"
import { part } from "../../ui/dom"
import type { Range } from "../../util/ranges"
import { settingsFacet } from "../config"
import { explain } from "../hover"
import { impliedAt, type Name, nameAt } from "../names/occurrences"
import { hasUnseenCode } from "../names/reach"
import { UseFinder } from "../names/uses"
import * as phrases from "../phrases"
import { useAtCursor } from "../view/cursor"
import { type FocusablePanel, mapName, onKey, panel, PanelSlot } from "../view/panel"
import { Slices } from "../view/slices"
import { waitsForFiles } from "../workspace/follow"
import { moveTo, moveToFile } from "./move"
import { ReferenceList, type Row } from "./reference-list"
import { type Finder, searchFiles, type UsesByFile } from "./search"

/** What a panel looks for. */
export interface Query {
  /** The phrase for its title, which takes the name and a count. */
  readonly title: string
  readonly finderFor: (name: Name) => Finder
}

const references: Query = { title: phrases.ReferenceCount, finderFor: name => new UseFinder(name) }

interface Listing {
  readonly query: Query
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
function nameOf(state: EditorState, { query, text, asked, uses }: Listing): Name | undefined {
  const from = (asked ?? (query === references ? uses[0] : undefined))?.from ?? -1
  const snapshot = wholeSnapshotOf(state)
  return [nameAt(snapshot, from), impliedAt(snapshot, from)].find(name => name?.text === text)
}

/** Only their ranges, since the state keeps them. */
function usesIn(name: Name, query: Query): Range[] {
  return query
    .finderFor(name)
    .in(name.source)
    .map(({ from, to }) => ({ from, to }))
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
    title.textContent = state.phrase(listing.query.title, listing.text, rows.length)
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
    const uses = usesIn(found, listing.query)
    const isSame = uses.length === listing.uses.length && uses.every(({ from }, at) => from === listing.uses[at].from)
    if (!isSame) slot.set(view, { ...listing, uses })
    earlier = usesByFile
    usesByFile = new WeakMap()
    return found
  }

  const search = new Slices(
    isLate => {
      name ??= startSearch()
      const finder = name && slot.subjectIn(view)?.query.finderFor(name)
      const isDone = !finder || !projectOf(view.state).isRead || searchFiles(finder, usesByFile, isLate)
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
      const index = uses.findIndex(({ from }) => from === asked?.from)
      list.select(Math.max(0, index))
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

export function openListing(view: EditorView, name: Name, query: Query): true {
  const { text, from, to } = name
  const mayHaveMore = query.finderFor(name).reachesOtherFiles && hasUnseenCode(view.state.facet(settingsFacet))
  return slot.open(view, { query, text, asked: { from, to }, uses: usesIn(name, query), mayHaveMore })
}

/** Lists the uses of the name or the operator at the cursor in a panel. */
export const findReferences: Command = view => {
  const name = useAtCursor(view.state, wholeSnapshotOf(view.state))
  if (!name) return false
  const { reachesOtherFiles } = new UseFinder(name)
  if ((reachesOtherFiles || !name.definition) && waitsForFiles(view, name.from)) return true
  return usesIn(name, references).length ? openListing(view, name, references) : explain(view, name)
}

/** Closes the panel of `findReferences` or `jumpToImplementation`, if it is open. */
export const closeReferencePanel: Command = view => slot.close(view)

export const findReferencesKeymap: readonly KeyBinding[] = [
  { key: "Shift-F12", run: findReferences, preventDefault: true },
  { key: "Escape", run: closeReferencePanel },
]
