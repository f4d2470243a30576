// Where a list opens although the word may not be a use of a name, and where it closes.

import { closeCompletion, type CompletionContext, completionStatus } from "@codemirror/autocomplete"
import { StateField } from "@codemirror/state"
import { EditorView } from "@codemirror/view"
import { offeredUnasked } from "../language/completion/keep-enter"
import type { Place } from "../language/completion/place"
import { isImport, type PlaceKind, type Spot } from "../language/completion/place-kind"
import { parsedRegionAt } from "../language/parsed"
import { literalAt } from "../syntax/literals"
import { closest } from "../syntax/navigation"
import { anyOf, is } from "../syntax/nodes"
import { hasModifier } from "../syntax/readers"

/** Where the text starts that has been typed at the main cursor since it was last moved. */
export const typedRun = StateField.define<number | null>({
  create: () => null,
  update(start, transaction) {
    const { changes, selection, startState } = transaction
    const isTyping = transaction.isUserEvent("input.type") || transaction.isUserEvent("delete.backward")
    if (!isTyping && selection) return null
    const known = start ?? (isTyping ? startState.selection.main.from : null)
    return known === null ? null : changes.mapPos(known, -1)
  },
})

const isMemberKeyword = anyOf("val", "var", "fun")

/** A part of an import's path, an inherited name after `override fun`, or a receiver after `fun` or `fun <T>`. */
export function furtherKind({ region, start, previous }: Spot): PlaceKind | null {
  if (!previous?.parent || previous.to <= region.lineStart(start) || literalAt(region, start)) return null
  if (closest(previous, isImport))
    return is(previous, "import") || region.text(start - 1, start) === "." ? "import" : null
  if (isMemberKeyword(previous) && hasModifier(region.doc, previous.parent, "override")) return "override"
  const startsFunction = is(previous, "fun") || (is(previous, ">") && is(previous.parent.prevSibling, "fun"))
  // A function's own name mostly starts with a small letter.
  return startsFunction && !/[\p{Ll}_`]/u.test(region.text(start, start + 1)) ? "type" : null
}

export function opensAnyway({ kind, from, mayBeNew, previous }: Place, { state, pos }: CompletionContext): boolean {
  if (from === pos) return false
  // A lambda's first word is more often a statement than a parameter: xs.forEach { printl
  if (mayBeNew) return kind !== "parameter" && is(previous, "{")
  // A word that is typed in front of another is a word of its own, unlike letters added inside one: xs.last¦first()
  return (state.field(typedRun) ?? pos) <= from
}

/**
 * CodeMirror carries a request for a list over to the next word, where Enter and Tab would take its first option.
 * So the list is closed when its word ends, and the sources are asked again as after any key.
 */
export const endRequest = EditorView.updateListener.of(({ view, state, startState, docChanged, transactions }) => {
  if (!docChanged || view.state !== state || !transactions.some(each => each.isUserEvent("input.type"))) return
  const wasAsked = offeredUnasked.get(startState.doc)?.wasAsked ?? completionStatus(startState) === "active"
  const { head } = state.selection.main
  const before = state.sliceDoc(state.doc.lineAt(head).from, head)
  // A name in backticks may hold any sign.
  if (!wasAsked || /[\p{L}\p{Nd}_.]$|`/u.test(before) || !parsedRegionAt(state, head)) return
  closeCompletion(view)
  view.dispatch({ userEvent: "input.type" })
})
