// Lists that open before a letter is typed, since little else fits: a lambda's parameters, and the cases of a `when`.

import { CompletionContext, type CompletionResult } from "@codemirror/autocomplete"
import type { Transaction } from "@codemirror/state"
import { EditorView } from "@codemirror/view"
import { offeredUnasked } from "../language/completion/keep-enter"
import { type Place, placeAt } from "../language/completion/place"
import { is } from "../syntax/nodes"
import { addBranches } from "./branches"
import { addLambdaParameters, startsLambda } from "./lambdas"
import { List } from "./list"
import { typedRequest, writtenWhenPicked } from "./offers"

/** The place at the cursor, if it is the start of a lambda or of a branch, and nothing stands there yet. */
function promptPlace(context: CompletionContext): Place | undefined {
  const { state, pos } = context
  const line = state.doc.lineAt(pos)
  const before = state.sliceDoc(line.from, pos)
  if (!/^[\s>]*$|{ ?$/.test(before) || !/^\s*(?:}|$)/.test(state.sliceDoc(pos, line.to))) return undefined
  const place = placeAt(context)
  const startsBranch = is(place?.node, "WhenBody") && !before.includes("{")
  return place && (startsBranch || startsLambda(place)) ? place : undefined
}

export function promptSource(context: CompletionContext): CompletionResult | null {
  // On request these options are in the whole list.
  const place = context.view && !context.explicit && promptPlace(context)
  if (!place) return null
  const list = new List(typedRequest(place, context))
  addLambdaParameters(list)
  addBranches(list)
  const options = list.added.options.map(writtenWhenPicked)
  if (!options.length) return null
  offeredUnasked.set(context.state.doc, place)
  return { from: place.from, options }
}

const isEnterOrPick = (transaction: Transaction): boolean =>
  transaction.docChanged &&
  transaction.isUserEvent("input") &&
  !transaction.isUserEvent("input.type") &&
  !transaction.isUserEvent("input.paste")

/** CodeMirror asks its sources only after typing, so an empty transaction poses as that. */
export const showPrompts = EditorView.updateListener.of(({ view, state, transactions }) => {
  if (view.state !== state || !transactions.some(isEnterOrPick)) return
  if (promptPlace(new CompletionContext(state, state.selection.main.head, false)))
    view.dispatch({ userEvent: "input.type" })
})
