// Marks the editor's own findings, and the compiler's from the last run.

import { syntaxTree } from "@codemirror/language"
import { type Diagnostic, forceLinting, linter } from "@codemirror/lint"
import { type EditorState, type Extension, StateEffect, StateField, type Text } from "@codemirror/state"
import type { EditorView } from "@codemirror/view"
import { kotlinDiagnostics } from "../../lint"
import { isFolded, sampleRange } from "./frame"
import type { CompilerMessage, Position } from "../server/protocol"

const setCompilerDiagnostics = StateEffect.define<Diagnostic[]>()

/** They hold only for the text that was compiled. */
const compilerDiagnostics = StateField.define<Diagnostic[]>({
  create: () => [],
  update: (value, { effects, docChanged }) =>
    effects.find(effect => effect.is(setCompilerDiagnostics))?.value ?? (docChanged && value.length ? [] : value),
})

export function offsetOf(doc: Text, { line, ch }: Position): number {
  const { from, to } = doc.line(Math.min(line + 1, doc.lines))
  return Math.min(from + ch, to)
}

export function showCompilerMessages(view: EditorView, messages: readonly CompilerMessage[]): void {
  const { doc } = view.state
  const diagnostics = messages.flatMap(({ interval, message, severity }): Diagnostic[] => {
    if (!interval) return []
    const from = offsetOf(doc, interval.start)
    return [{ from, to: Math.max(from, offsetOf(doc, interval.end)), message, severity, source: "Compiler" }]
  })
  view.dispatch({ effects: setCompilerDiagnostics.of(diagnostics) })
  forceLinting(view)
}

function collect(state: EditorState): Diagnostic[] {
  const { from, to } = sampleRange(state),
    clamp = (pos: number): number => Math.max(from, Math.min(to, pos))
  const isEditable = (diagnostic: Diagnostic): boolean => diagnostic.from >= from && diagnostic.to <= to
  // A brace left open in the sample may be blamed on the frame. It has to show somewhere.
  const own = kotlinDiagnostics(state).flatMap(diagnostic =>
    isEditable(diagnostic)
      ? diagnostic
      : !isFolded(state)
        ? { ...diagnostic, actions: [] }
        : diagnostic.severity === "error"
          ? { ...diagnostic, from: clamp(diagnostic.from), to: clamp(diagnostic.to), actions: [] }
          : [],
  )
  return own.concat(state.field(compilerDiagnostics).filter(diagnostic => isEditable(diagnostic) || !isFolded(state)))
}

export const diagnostics: Extension = [
  compilerDiagnostics,
  linter(view => collect(view.state), {
    delay: 400,
    needsRefresh: ({ state, startState }) =>
      syntaxTree(state) !== syntaxTree(startState) ||
      isFolded(state) !== isFolded(startState) ||
      state.field(compilerDiagnostics) !== startState.field(compilerDiagnostics),
  }),
]
