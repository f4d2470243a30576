// Marks the editor's own findings, and the compiler's.

import { syntaxTree } from "@codemirror/language"
import { type Diagnostic, forceLinting, linter } from "@codemirror/lint"
import { type EditorState, type Extension, StateEffect, StateField, type Text } from "@codemirror/state"
import type { EditorView, ViewUpdate } from "@codemirror/view"
import { say } from "../phrases"
import { clamp, contains, touches } from "../ranges"
import { type CompilerMessage, MainFile, type Position } from "../server/protocol"
import { awaitsReader, isUntouched } from "./exercise"
import { isFolded, sampleRange, shownRange } from "./frame"
import { effectValue, fullyParsed } from "./transactions"

export type DiagnosticSource = (state: EditorState) => Diagnostic[]

/** How long after the last edit the code is checked, in milliseconds. */
const LintDelay = 400

const setCompilerDiagnostics = StateEffect.define<Diagnostic[]>()

/** They hold only for the text that was compiled. */
const compilerDiagnostics = StateField.define<Diagnostic[]>({
  create: () => [],
  update(value, transaction) {
    if (transaction.docChanged && value.length) return []
    return effectValue(transaction, setCompilerDiagnostics) ?? value
  },
})

export function offsetOf(doc: Text, { line, ch }: Position): number {
  const { from, to } = doc.line(Math.min(line + 1, doc.lines))
  return Math.min(from + ch, to)
}

export function showCompilerMessages(view: EditorView, messages: readonly CompilerMessage[]): void {
  const { state } = view
  const diagnostics = messages.flatMap(({ file, interval, message, severity }): Diagnostic[] => {
    if (file !== MainFile || !interval) return []
    const from = offsetOf(state.doc, interval.start)
    const to = Math.max(from, offsetOf(state.doc, interval.end))
    return [{ from, to, message, severity, source: say(state, "compiler") }]
  })
  view.dispatch({ effects: setCompilerDiagnostics.of(diagnostics) })
  forceLinting(view)
}

const isError = ({ severity }: Diagnostic): boolean => severity === "error"

function isFrameSound(state: EditorState, source: DiagnosticSource): boolean {
  const withoutSample = state.update({ changes: sampleRange(state), filter: false }).state
  return !source(fullyParsed(withoutSample)).some(isError)
}

/** What a source finds, in places where the reader can see it. */
function findShown(state: EditorState, source: DiagnosticSource): Diagnostic[] {
  const sample = sampleRange(state)
  const found = source(state)
  const inSample = found.filter(diagnostic => contains(sample, diagnostic))
  // A fix could not change the frame.
  const inFrame = found.filter(diagnostic => !contains(sample, diagnostic)).map(each => ({ ...each, actions: [] }))
  if (!isFolded(state)) return [...inSample, ...inFrame]

  // A brace left open in the sample may be blamed on the frame. That has to show, but not on code that is right.
  const blamed = inFrame.find(isError)
  if (!blamed || !isFrameSound(state, source)) return inSample
  if (touches(sample, blamed))
    return [...inSample, { ...blamed, from: clamp(blamed.from, sample), to: clamp(blamed.to, sample) }]
  return [...inSample, { ...blamed, from: sample.to, to: sample.to }]
}

/** Two checkers word one mistake differently, and for a missing token they may pick either side of the space. */
function isSameMistake(state: EditorState, a: Diagnostic, b: Diagnostic): boolean {
  if (a.severity !== b.severity) return false
  const start = Math.max(a.from, b.from)
  const end = Math.min(a.to, b.to)
  if (start < end) return true
  const eitherIsPoint = a.from === a.to || b.from === b.to
  return eitherIsPoint && !state.sliceDoc(end, start).trim()
}

/** Of two reports of one mistake, that of the earlier list stays. */
function merge(state: EditorState, lists: readonly Diagnostic[][]): Diagnostic[] {
  return lists.reduce((merged, list) => {
    const isNew = (diagnostic: Diagnostic): boolean => !merged.some(other => isSameMistake(state, diagnostic, other))
    return merged.concat(list.filter(isNew))
  }, [])
}

export function collect(state: EditorState, sources: readonly DiagnosticSource[], hasTests: boolean): Diagnostic[] {
  const own = sources.map(source => findShown(state, source))
  const compilers = state.field(compilerDiagnostics).filter(diagnostic => contains(shownRange(state), diagnostic))
  if (awaitsReader(state, hasTests, own.flat().filter(isError))) return compilers
  // The editor's own go first, because they have fixes.
  return merge(state, [...own, compilers])
}

function needsRefresh({ state, startState }: ViewUpdate): boolean {
  return (
    syntaxTree(state) !== syntaxTree(startState) ||
    isFolded(state) !== isFolded(startState) ||
    state.field(compilerDiagnostics) !== startState.field(compilerDiagnostics)
  )
}

export function diagnostics(sources: readonly DiagnosticSource[], hasTests: boolean): Extension {
  return [
    compilerDiagnostics,
    isUntouched,
    linter(view => collect(view.state, sources, hasTests), { delay: LintDelay, needsRefresh }),
  ]
}
