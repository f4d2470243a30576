// An exercise is incomplete on purpose, so its errors are not the reader's until the reader has typed.

import { syntaxTree } from "@codemirror/language"
import type { Diagnostic } from "@codemirror/lint"
import { type EditorState, StateField } from "@codemirror/state"
import { isComment } from "../../syntax/kinds"
import { covers, type Range } from "../../util/ranges"
import { partsOf, sampleRange } from "./frame"
import { placeholderField } from "./placeholders"
import { effectValue, loadSource } from "./transactions"

export const isUntouched = StateField.define<boolean>({
  create: () => true,
  update: (untouched, transaction) => !!effectValue(transaction, loadSource) || (untouched && !transaction.docChanged),
})

/** `// Write your code here`, `TODO()`, `val a = ___` */
const invitation = /(\/\/|\/\*).{0,200}\b(your|here|write|implement|complete|fill)\b|\bTODO\b|___|\?\?\?/i

/** In any language, a comment where code is missing is the gap: `val a = // ここに書く`. */
function bordersOnComment(state: EditorState, { from, to }: Range): boolean {
  const tree = syntaxTree(state)
  const before = state.sliceDoc(0, from).trimEnd().length
  const after = state.doc.length - state.sliceDoc(to).trimStart().length
  return isComment(tree.resolve(before, -1)) || isComment(tree.resolve(after, 1))
}

function hasGap(state: EditorState, errors: readonly Diagnostic[]): boolean {
  const { sample } = partsOf(state)
  if (!sample.trim() || invitation.test(sample) || state.field(placeholderField).size) return true
  const isMissingCode = (error: Range): boolean => error.from === error.to || bordersOnComment(state, error)
  return errors.some(error => covers(sampleRange(state), error) && isMissingCode(error))
}

/** Whether the sample is an exercise that the reader has yet to start. One with tests is always an exercise. */
export function awaitsReader(state: EditorState, hasTests: boolean, errors: readonly Diagnostic[] = []): boolean {
  return state.field(isUntouched) && (hasTests || hasGap(state, errors))
}
