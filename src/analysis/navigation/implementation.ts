import type { Command, KeyBinding } from "@codemirror/view"
import { type Element, headOf } from "../../ast"
import { wholeSnapshotOf } from "../../editor/snapshot"
import { explain } from "../hover"
import { implementationsOf } from "../names/implementations"
import type { Name } from "../names/occurrences"
import { isSeenFromOtherFiles } from "../names/reach"
import * as phrases from "../phrases"
import { useAtCursor } from "../view/cursor"
import { showNote } from "../view/note"
import { waitsForFiles } from "../workspace/follow"
import { moveTo, moveToFile } from "./move"
import { openListing } from "./references"
import type { Finder } from "./search"

/** The name of each implementation. An anonymous object has its keyword instead. */
function placesFor({ definition, source }: Name): Element[] {
  const found = definition ? implementationsOf(definition, source.program) : []
  const places = found.map(({ element }) => headOf(element))
  return places.filter(place => place.source === source || place.source.file).sort((a, b) => a.from - b.from)
}

function finderFor(name: Name): Finder {
  const places = placesFor(name)
  const texts = new Set(places.map(({ source }) => source.file?.contents.text))
  return {
    name,
    reachesOtherFiles: !!name.definition && isSeenFromOtherFiles(name.definition),
    mayBeIn: text => texts.has(text),
    in: source => places.filter(place => place.source === source),
  }
}

const userEvent = "select.definition"

/** Lists the subclasses or the overrides of the name at the cursor. If there is just one, the cursor goes there. */
export const jumpToImplementation: Command = view => {
  const name = useAtCursor(view.state, wholeSnapshotOf(view.state))
  if (!name) return false
  if (waitsForFiles(view, name.from)) return true
  if (!name.definition) return explain(view, name)
  const places = placesFor(name)
  if (!places.length) return showNote(view, name.from, view.state.phrase(phrases.NoImplementations, name.text))
  const list = (): true => openListing(view, name, { title: phrases.ImplementationCount, finderFor })
  if (places.length > 1) return list()
  const [{ source, from }] = places
  const hasMoved = source.file ? moveToFile(view, source.file, from, userEvent, list) : moveTo(view, from, userEvent)
  return hasMoved || list()
}

export const jumpToImplementationKeymap: readonly KeyBinding[] = [
  { key: "Mod-F12", run: jumpToImplementation, preventDefault: true },
]
