// What the server's compiler says about the code.

import type { Diagnostic } from "@codemirror/lint"
import { StateEffect, StateField, type Text } from "@codemirror/state"
import type { EditorView } from "@codemirror/view"
import { say } from "../phrases"
import { type CompilerMessage, MainFile, type Position } from "../server/protocol"
import { effectValue } from "./transactions"

const setCompilerMarks = StateEffect.define<Diagnostic[]>()

/** They hold only for the text that was compiled: an edit anywhere may have mended any of them. */
export const compilerMarks = StateField.define<Diagnostic[]>({
  create: () => [],
  update(marks, transaction) {
    if (transaction.docChanged && marks.length) return []
    return effectValue(transaction, setCompilerMarks) ?? marks
  },
})

export function offsetOf(doc: Text, { line, ch }: Position): number {
  const { from, to } = doc.line(Math.min(line + 1, doc.lines))
  return Math.min(from + ch, to)
}

/** Marks nothing if the code is no longer what was `compiled`. */
export function showCompilerMessages(view: EditorView, compiled: Text, messages: readonly CompilerMessage[]): void {
  const { state } = view
  if (!state.doc.eq(compiled)) return
  const marks = messages.flatMap(({ file, interval, message, severity }): Diagnostic[] => {
    if (file !== MainFile || !interval) return []
    const from = offsetOf(compiled, interval.start)
    const to = Math.max(from, offsetOf(compiled, interval.end))
    return [{ from, to, message, severity, source: say(state, "compiler") }]
  })
  view.dispatch({ effects: setCompilerMarks.of(marks) })
}
