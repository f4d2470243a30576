// Marks the editor's own findings, and the compiler's.

import { type Diagnostic, forceLinting } from "@codemirror/lint"
import type { EditorState, Extension } from "@codemirror/state"
import { EditorView, type ViewUpdate } from "@codemirror/view"
import { type AnalysisDiagnostic, diagnosticsIn } from "../../analysis/diagnostics"
import { checkInSteps } from "../../analysis/diagnostics/check"
import { changesSurroundings, snapshotOf } from "../../editor/snapshot"
import { type RangeSource, viewportLinter } from "../../editor/viewport-linter"
import { warningSupport } from "../../editor/warnings"
import { syntaxDiagnostics } from "../../lint/linter"
import { clamp, covers, type Range, touches } from "../../util/ranges"
import { compilerMarks } from "../editor/compiler-marks"
import { awaitsReader } from "../editor/exercise"
import { isFolded, sampleRange, shownRange } from "../editor/frame"
import { fullyParsed } from "../editor/transactions"

/** The first is that of the syntax. Where two report one mistake, the earlier wins. */
export function diagnosticSources(wholeProgram: boolean): RangeSource[] {
  // The playground's server opts in to experimental APIs by the compiler's options.
  const ignore = ["missing-opt-in"] as const
  return [syntaxDiagnostics, (state, ranges) => diagnosticsIn(state, ranges, { isWhole: wholeProgram }, ignore)]
}

/** How long after the last edit the code is checked, in milliseconds. */
const LintDelay = 400

const isError = ({ severity }: Diagnostic): boolean => severity === "error"

const lacksReturn = ({ code }: AnalysisDiagnostic): boolean => code === "missing-return"

const allOf = ({ doc }: EditorState): Range[] => [{ from: 0, to: doc.length }]

function isFrameSound(state: EditorState, source: RangeSource): boolean {
  const withoutSample = state.update({ changes: sampleRange(state), filter: false }).state
  return !source(fullyParsed(withoutSample), allOf(withoutSample)).some(isError)
}

/** A fix could not change the frame. Reading `actions` would already try them. */
function withoutFixes({ from, to, severity, source, message, renderMessage, markClass }: Diagnostic): Diagnostic {
  return { from, to, severity, source, message, renderMessage, markClass }
}

/** What a source finds, in places where the reader can see it. */
function findShown(state: EditorState, source: RangeSource, ranges: readonly Range[]): Diagnostic[] {
  const sample = sampleRange(state)
  const found = source(state, ranges)
  const inSample = found.filter(diagnostic => covers(sample, diagnostic))
  const inFrame = found.filter(diagnostic => !covers(sample, diagnostic)).map(withoutFixes)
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

/**
 * The compiler may blame another part of the line: for `val i: Int = b` the `=`, where the editor marks `b`.
 * So an error of the editor's that meets none of the compiler's stands for the nearest one on its line.
 */
function withoutRepeats(
  state: EditorState,
  compilers: readonly Diagnostic[],
  own: readonly Diagnostic[],
): Diagnostic[] {
  const meets = (a: Diagnostic, list: readonly Diagnostic[]): boolean => list.some(b => isSameMistake(state, a, b))
  let left = compilers.filter(diagnostic => !meets(diagnostic, own))
  for (const { from } of own.filter(diagnostic => isError(diagnostic) && !meets(diagnostic, compilers))) {
    const line = state.doc.lineAt(from)
    const onLine = left.filter(diagnostic => isError(diagnostic) && touches(line, diagnostic))
    const [nearest] = onLine.sort((a, b) => Math.abs(a.from - from) - Math.abs(b.from - from))
    left = left.filter(diagnostic => diagnostic !== nearest)
  }
  return left
}

export function collect(
  state: EditorState,
  sources: readonly RangeSource[],
  hasTests: boolean,
  ranges: readonly Range[] = allOf(state),
): Diagnostic[] {
  const found = sources.map(source => findShown(state, source, ranges))
  const compilers = state.field(compilerMarks).filter(diagnostic => covers(shownRange(state), diagnostic))
  // A comment beside a mistake of names or types is no gap, but explains it: val i: Int = b // No widening
  const gaps = [...found[0].filter(isError), ...found.flat().filter(lacksReturn)]
  if (awaitsReader(state, hasTests, gaps)) return compilers
  // The editor's own stay, because they have fixes.
  const own = merge(state, found)
  return [...own, ...withoutRepeats(state, compilers, own)]
}

function hasNewMarks({ state, startState }: ViewUpdate): boolean {
  return state.field(compilerMarks) !== startState.field(compilerMarks)
}

function needsRefresh(update: ViewUpdate): boolean {
  return (
    isFolded(update.state) !== isFolded(update.startState) ||
    hasNewMarks(update) ||
    update.transactions.some(changesSurroundings)
  )
}

const showMarksAtOnce = EditorView.updateListener.of(update => {
  if (hasNewMarks(update) && !update.docChanged) forceLinting(update.view)
})

export function diagnostics(wholeProgram: boolean, hasTests: boolean): Extension {
  const sources = diagnosticSources(wholeProgram)
  return [
    showMarksAtOnce,
    warningSupport,
    viewportLinter(
      (state, ranges) => collect(state, sources, hasTests, ranges),
      { delay: LintDelay, needsRefresh },
      { prepare: (state, ranges) => checkInSteps(snapshotOf(state), ranges, { isWhole: wholeProgram }) },
    ),
  ]
}
