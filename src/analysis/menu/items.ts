// What the menu lists: the fixes of any linter's diagnostics, and then the actions.

import { type Diagnostic, forEachDiagnostic } from "@codemirror/lint"
import { EditorSelection, type EditorState, type Transaction } from "@codemirror/state"
import type { EditorView } from "@codemirror/view"
import { unfiltered } from "../../editor/filters"
import { translate } from "../../editor/phrases"
import { wholeSnapshotOf } from "../../editor/snapshot"
import { changeSetOf } from "../../report/fixes"
import { type Range, touchesAny } from "../../util/ranges"
import { actionsIn, type Offer } from "../actions"
import { settingsFacet } from "../config"
import { startNaming } from "./naming"

export interface Item {
  readonly title: string
  /** The message of the diagnostic that it mends. */
  readonly heading?: string
  /** A peer may have edited since the item was made. It then does what it would for the new text, or nothing. */
  readonly run: (view: EditorView) => void
}

/** The diagnostics, with the places to which edits have moved them. */
function placedDiagnostics(state: EditorState): Map<Diagnostic, Range> {
  const places = new Map<Diagnostic, Range>()
  forEachDiagnostic(state, (diagnostic, from, to) => places.set(diagnostic, { from, to }))
  return places
}

function fixesFor(diagnostic: Diagnostic): Item[] {
  return (diagnostic.actions ?? []).map(action => ({
    title: action.name,
    heading: diagnostic.message,
    run(view) {
      const place = placedDiagnostics(view.state).get(diagnostic)
      if (place) action.apply(view, place.from, place.to)
    },
  }))
}

/** The fixes at the cursor. If it has none, those of its line, since a mark may be too small to aim at. */
export function fixItems(state: EditorState): Item[] {
  const { main } = state.selection
  const placed = [...placedDiagnostics(state)]
  const within = (range: Range): Item[] =>
    placed.flatMap(([diagnostic, place]) => (touchesAny(place, [range]) ? fixesFor(diagnostic) : []))
  const atCursor = within(main)
  return atCursor.length ? atCursor : within(state.doc.lineAt(main.head))
}

/** There is none if a filter of the host's stops a part of the changes. */
function transactionFor(state: EditorState, offer: Offer): Transaction | undefined {
  const ranges = offer.selection.map(({ from, to }) => EditorSelection.range(from, to))
  return unfiltered(state, changeSetOf(wholeSnapshotOf(state), offer), {
    userEvent: "input.action",
    selection: ranges.length ? EditorSelection.create(ranges) : undefined,
    scrollIntoView: true,
  })
}

function offersIn(state: EditorState): Offer[] {
  return actionsIn(wholeSnapshotOf(state), state.selection.main, {
    isWhole: state.facet(settingsFacet)?.wholeProgram,
    isAllowed: offer => !!transactionFor(state, offer),
  })
}

/** An item must not keep an old state from being collected, so it finds its action again by the title. */
function actionItem(title: string): Item {
  const run = (view: EditorView): void => {
    const { state } = view
    const offer = offersIn(state).find(({ name }) => translate(state, name) === title)
    if (offer && offer.selection.length > 1) startNaming(view)
    const transaction = offer && transactionFor(view.state, offer)
    if (transaction) view.dispatch(transaction)
  }
  return { title, run }
}

export function actionItems(state: EditorState): Item[] {
  return offersIn(state).map(({ name }) => actionItem(translate(state, name)))
}
