// Remembers the closing brackets that the editor put in. CodeMirror forgets them when the cursor leaves their line.

import { Annotation, type EditorState, MapMode, StateField, type Transaction } from "@codemirror/state"

/** The positions of two brackets. */
export interface Pair {
  readonly open: number
  readonly close: number
}

/** The pairs that a completion has written, the outermost first. */
export const writtenPairs = Annotation.define<readonly Pair[]>()

export const suppliedPairs = StateField.define<readonly Pair[]>({
  create: () => [],
  update(pairs, transaction) {
    const { ranges } = transaction.newSelection
    const hasCursor = ({ open, close }: Pair): boolean => ranges.some(({ head }) => open < head && head <= close)
    const added = transaction.annotation(writtenPairs) ?? newPairs(transaction)
    return [...pairs.flatMap(pair => mapPair(pair, transaction)), ...added].filter(hasCursor)
  },
})

function mapPair(pair: Pair, { changes }: Transaction): Pair[] {
  const open = changes.mapPos(pair.open, 1, MapMode.TrackAfter)
  const close = changes.mapPos(pair.close, 1, MapMode.TrackAfter)
  return open === null || close === null ? [] : [{ open, close }]
}

function newPairs(transaction: Transaction): Pair[] {
  const pairs: Pair[] = []
  if (!transaction.isUserEvent("input.type")) return pairs
  transaction.changes.iterChanges((_, __, ___, to, text) => {
    // Indentation may have been changed along with it.
    if (/^\s*(\(\)|\[]|{})$/.test(text.toString())) pairs.push({ open: to - 2, close: to - 1 })
  })
  return pairs
}

/** The pair whose supplied closer stands at `pos`. */
export function suppliedAt(state: EditorState, pos: number): Pair | undefined {
  return state.field(suppliedPairs).find(({ close }) => close === pos)
}
