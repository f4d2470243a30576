// A typist may not expect the brackets or the space that a pick has written, and types them anyway. One set remains.

import { Annotation, EditorSelection, type Extension, Prec, StateField, type Transaction } from "@codemirror/state"
import { EditorView } from "@codemirror/view"
import { type Pair, writtenPairs } from "../language/typing/supplied"
import { Cursor, type Suffix } from "./suffixes"

/** A suffix in the document. */
export interface Written {
  readonly from: number
  readonly suffix: Suffix
}

export const textOf = ({ text }: Suffix): string => text.replace(Cursor, "")

export const cursorIn = ({ from, suffix }: Written): number => from + suffix.text.indexOf(Cursor)

const rangeOf = ({ from, suffix }: Written): { from: number; to: number } => ({
  from,
  to: from + textOf(suffix).length,
})

/** The brackets around the cursor, the outermost first. */
function pairsIn({ from, suffix }: Written): Pair[] {
  const text = textOf(suffix)
  const pairs = ["{}", "()"].map(([open, close]) => ({ open: text.indexOf(open), close: text.indexOf(close) }))
  return pairs.filter(({ open }) => open >= 0).map(({ open, close }) => ({ open: from + open, close: from + close }))
}

const written = Annotation.define<readonly Written[]>()

/** The annotations of a transaction that writes suffixes, at positions of its new document. */
export function announce(suffixes: readonly Written[], outerPairs: readonly Pair[] = []): Annotation<unknown>[] {
  return [written.of(suffixes), writtenPairs.of([...outerPairs, ...suffixes.flatMap(pairsIn)])]
}

/** A suffix stays fresh through a peer's edit elsewhere, and ends with the user's next key or move. */
function keptIn({ changes, selection }: Transaction, fresh: Written): Written[] {
  const { from, to } = rangeOf(fresh)
  return selection || changes.touchesRange(from, to) ? [] : [{ ...fresh, from: changes.mapPos(from) }]
}

const freshSuffixes = StateField.define<readonly Written[]>({
  create: () => [],
  update: (fresh, transaction) => transaction.annotation(written) ?? fresh.flatMap(each => keptIn(transaction, each)),
})

function retype(view: EditorView, from: number, to: number, key: string): boolean {
  const { state } = view
  const { ranges, main, mainIndex } = state.selection
  const fresh = state.field(freshSuffixes)
  if (view.composing || state.readOnly || from !== to || to !== main.head || key.length !== 1) return false

  const edits = ranges.map(range => {
    const old = fresh.find(each => cursorIn(each) === range.head)
    const suffix = old?.suffix.onKey?.[key]
    if (old && suffix) return { ...rangeOf(old), suffix, isRetyped: true }
    return { from: range.from, to: range.to, suffix: { text: key + Cursor }, isRetyped: false }
  })
  if (!edits.some(({ isRetyped }) => isRetyped)) return false
  const changes = state.changes(edits.map(({ from, to, suffix }) => ({ from, to, insert: textOf(suffix) })))
  const suffixes = edits.map(({ from, suffix }) => ({ from: changes.mapPos(from, -1), suffix }))
  const cursors = suffixes.map(each => EditorSelection.cursor(cursorIn(each)))
  view.dispatch({
    changes,
    selection: EditorSelection.create(cursors, mainIndex),
    annotations: announce(suffixes.filter((_, index) => edits[index].isRetyped)),
    userEvent: "input.type",
    scrollIntoView: true,
  })
  return true
}

export const retyping: Extension = [freshSuffixes, Prec.highest(EditorView.inputHandler.of(retype))]
