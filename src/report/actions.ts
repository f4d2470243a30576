// Turns fixes into the actions of @codemirror/lint.

import type { Action } from "@codemirror/lint"
import { type EditorState, Text, type TransactionSpec } from "@codemirror/state"
import type { Range } from "../syntax/readers"
import { regionAt } from "../syntax/region"
import { type Change, type Finding, type Fix, fixesOf } from "./finding"
import { translate } from "./message"
import { parsedUpTo } from "./parsed"
import * as say from "./phrases"

/** Gives at least the findings that touch `ranges`. */
export type Check = (state: EditorState, ranges: readonly Range[]) => readonly Finding[]

function withHostPrefix(state: EditorState, { from, insert }: Change): Text {
  if (typeof insert !== "string") return insert
  const prefix = regionAt(state, from)?.prefix ?? ""
  const [first, ...rest] = insert.split("\n")
  // The last line runs on into the document's text, so it is not blank even if nothing is inserted on it.
  const prefixed = rest.map((line, i) => (line || i === rest.length - 1 ? prefix + line : prefix.trimEnd()))
  return Text.of([first, ...prefixed])
}

export function transactionOf(state: EditorState, { changes }: Fix): TransactionSpec {
  const inHost = changes.map(change => ({ from: change.from, to: change.to, insert: withHostPrefix(state, change) }))
  return { changes: inHost, userEvent: "input.fix" }
}

function nameOf(state: EditorState, { name, mayMoveError }: Fix): string {
  const text = translate(state, name)
  return mayMoveError ? translate(state, [say.MovesError, text]) : text
}

/** The fix of that name for the same mistake, which has moved to `range`, if there still are both. */
function findAgain(state: EditorState, range: Range, { code }: Finding, name: string, check: Check): Fix | undefined {
  const finding = check(state, [range]).find(each => each.code === code && each.from === range.from)
  return finding && fixesOf(finding).find(fix => nameOf(state, fix) === name)
}

/** An action may be taken after other edits. It then does what it would for the new text, or nothing. */
export function toAction(checked: EditorState, finding: Finding, fix: Fix, check?: Check): Action {
  const name = nameOf(checked, fix)
  return {
    name,
    apply(view, from, to) {
      if (view.state.readOnly) return
      if (view.state.doc.eq(checked.doc)) return view.dispatch(transactionOf(checked, fix))
      const state = parsedUpTo(view.state, view.state.doc.length)
      const current = check && findAgain(state, { from, to }, finding, name, check)
      if (current) view.dispatch(transactionOf(state, current))
    },
  }
}
