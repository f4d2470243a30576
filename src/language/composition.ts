// Input methods and Android's keyboards compose a word before they commit it. Any other change to its line makes them
// write it twice. So the aids wait, and catch up after the commit.

import {
  ChangeSet,
  type ChangeSpec,
  EditorSelection,
  type EditorState,
  type Extension,
  StateEffect,
  StateField,
  type Transaction,
  type TransactionSpec,
} from "@codemirror/state"
import { EditorView, keymap, ViewPlugin } from "@codemirror/view"

/** A word that the aids have not caught up with. */
interface Composition {
  /** Whether the latest transaction was a part of it. */
  readonly isLatest: boolean
  /** Where it ends, for each cursor. */
  readonly ends: EditorSelection
  readonly putOff: ChangeSet
}

/** In milliseconds. Android's `EditContext` tells the editor's element nothing of a commit, so it is polled. */
const PollInterval = 20

const putOff = StateEffect.define<ChangeSet>()
const caughtUp = StateEffect.define()

function composes(transaction: Transaction): boolean {
  return transaction.isUserEvent("input.type.compose")
}

function isOtherInput(transaction: Transaction): boolean {
  return transaction.docChanged && transaction.isUserEvent("input") && !transaction.isUserEvent("input.type")
}

const composition = StateField.define<Composition | null>({
  create: () => null,
  update(known, transaction) {
    const { changes, effects, newSelection } = transaction
    const isLatest = composes(transaction)
    if (!(known || isLatest) || effects.some(effect => effect.is(caughtUp))) return null
    const waiting = effects.find(effect => effect.is(putOff))?.value ?? known?.putOff ?? ChangeSet.empty(changes.length)
    const ends = known && !isLatest ? known.ends.map(changes) : newSelection
    return { isLatest, ends, putOff: waiting.map(changes) }
  },
})

/** Whether a state comes from a step in the composition of a word. */
export function isComposing(state: EditorState): boolean {
  return state.field(composition, false)?.isLatest ?? false
}

/** For a transaction filter: adds changes to the document that the transaction starts from, now or after the commit. */
export function alongWith(transaction: Transaction, changes: ChangeSpec): TransactionSpec[] {
  const addition = composes(transaction) ? { effects: putOff.of(transaction.startState.changes(changes)) } : { changes }
  return [transaction, addition]
}

/** White space, and the marks of a block quote. */
function indentationOf(line: { text: string }): string {
  return line.text.slice(0, line.text.search(/[^\s>]|$/))
}

/** Types the last letter again on a copy of the state, so that only an editor that indents on input does so here. */
function missedIndentation(state: EditorState, ends: EditorSelection): ChangeSpec[] {
  const lastLetters = ends.ranges.filter(({ head }) => head > 0).map(({ head }) => ({ from: head - 1, to: head }))
  const changes = lastLetters.map(range => ({ ...range, insert: state.doc.slice(range.from, range.to) }))
  const { newDoc } = state.update({ changes, selection: ends, userEvent: "input.type" })
  if (newDoc.lines !== state.doc.lines) return []
  const numbers = new Set(lastLetters.map(({ to }) => state.doc.lineAt(to).number))
  return [...numbers].flatMap(number => {
    const line = state.doc.line(number)
    const present = indentationOf(line)
    const insert = indentationOf(newDoc.line(number))
    return insert === present ? [] : { from: line.from, to: line.from + present.length, insert }
  })
}

/** Gives false, so that a key goes on to its own command. */
function catchUp(view: EditorView): false {
  const { state } = view
  const word = state.field(composition, false)
  if (!word) return false
  const changes = state.readOnly ? [] : [word.putOff, missedIndentation(state, word.ends)]
  view.dispatch({ changes, effects: caughtUp.of(null), userEvent: "input.indent" })
  return false
}

const awaitCommit = ViewPlugin.define(view => {
  let timer: ReturnType<typeof setTimeout> | undefined

  function check(): void {
    clearTimeout(timer)
    if (!view.state.field(composition)) return
    timer = setTimeout(() => (view.compositionStarted ? check() : catchUp(view)), PollInterval)
  }

  return { update: check, destroy: () => clearTimeout(timer) }
})

/**
 * An `EditContext` goes on composing after the word has been completed or fixed, and the next key replaces whatever
 * stands where the word was. It ends the composition when it is taken off its element.
 */
const endOnOtherInput = EditorView.updateListener.of(({ view, transactions }) => {
  const content: HTMLElement & { editContext?: unknown } = view.contentDOM
  const { editContext } = content
  if (!editContext || !view.compositionStarted || !transactions.some(isOtherInput)) return
  content.editContext = null
  content.editContext = editContext
})

/** Enter may follow a commit at once, and its new line goes by the indentation of this one. */
export const waitForCommit: Extension = [
  composition,
  awaitCommit,
  endOnOtherInput,
  keymap.of([{ key: "Enter", run: catchUp }]),
]
