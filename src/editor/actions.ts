// Turns fixes into the actions of @codemirror/lint.

import type { Action } from "@codemirror/lint"
import type { ChangeSet, EditorState } from "@codemirror/state"
import type { EditorView } from "@codemirror/view"
import { type Finding, type Fix, fixesOf } from "../report/finding"
import { changeSetOf, titleOf } from "../report/fixes"
import type { ParsedText } from "../syntax/parsed-text"
import type { Range } from "../util/ranges"
import { unfiltered } from "./filters"
import { parsedTextOf, wholeTextOf } from "./parsed-text"
import { phrasesOf, translate } from "./phrases"

/** Gives at least the findings that touch `ranges` in the state's `text`. */
export type Check = (state: EditorState, text: ParsedText, ranges: readonly Range[]) => readonly Finding[]

const asFix = { userEvent: "input.fix" }

/** Makes the actions for the findings of one check. */
export class Actions {
  /** A state holds its diagnostics. If they held the state before it, no state would ever be collected. */
  private readonly checked: WeakRef<EditorState>
  private readonly phrases: EditorState

  constructor(
    state: EditorState,
    private readonly check?: Check,
    private readonly text = parsedTextOf(state),
  ) {
    this.checked = new WeakRef(state)
    this.phrases = phrasesOf(state)
  }

  /** The actions for those fixes that the host's filters let through. */
  of(finding: Finding): Action[] {
    return fixesOf(finding)
      .filter(fix => this.isAllowed(fix))
      .map(fix => ({
        name: this.nameOf(fix),
        apply: (view, from, to) => this.apply(view, finding, fix, { from, to }),
      }))
  }

  private isAllowed(fix: Fix): boolean {
    const state = this.checked.deref()
    return !state || !!unfiltered(state, changeSetOf(this.text, fix), asFix)
  }

  private nameOf(fix: Fix): string {
    return titleOf(fix, message => translate(this.phrases, message))
  }

  /** An action may be taken after other edits. It then does what it would for the new text, or nothing. */
  private apply(view: EditorView, finding: Finding, fix: Fix, range: Range): void {
    const { state } = view
    if (state.readOnly) return
    const isSameText = state.doc.eq(this.text.doc)
    const changes = isSameText ? changeSetOf(this.text, fix) : this.findAgain(state, { ...finding, ...range }, fix)
    const transaction = changes && unfiltered(state, changes, asFix)
    if (transaction) view.dispatch(transaction)
  }

  /** The changes of the same fix for a mistake that has moved, if there still are both. */
  private findAgain(state: EditorState, moved: Finding, fix: Fix): ChangeSet | undefined {
    const text = wholeTextOf(state)
    const finding = this.check?.(state, text, [moved]).find(
      ({ code, from }) => code === moved.code && from === moved.from,
    )
    const current = finding && fixesOf(finding).find(each => this.nameOf(each) === this.nameOf(fix))
    return current && changeSetOf(text, current)
  }
}
