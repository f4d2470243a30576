import type { EditorState, Extension } from "@codemirror/state"
import { assertCodes, type CodedDiagnostic, toDiagnostics } from "../../report/diagnostics"
import { type LintOptions, type Pacing, viewportLinter } from "../../report/viewport-linter"
import { changesSurroundings } from "../../semantics/sources"
import type { Range } from "../../syntax/readers"
import { checkInSteps, findSemanticMistakes } from "./check"
import { type AnalysisDiagnosticCode, codes } from "./codes"

export type { AnalysisDiagnosticCode }

/** A `Diagnostic` of @codemirror/lint, with a stable `code`. */
export type AnalysisDiagnostic = CodedDiagnostic<AnalysisDiagnosticCode>

export interface AnalysisDiagnosticsConfig {
  /** Whether the package has no files but this one and those given as `otherFiles`. Defaults to false. */
  wholeProgram?: boolean
  /** The kinds of diagnostic to leave out. */
  ignore?: readonly AnalysisDiagnosticCode[]
}

/** A smaller stretch than the syntax linter's, since resolving takes longer than reading. */
const WindowSize = 12_000

const complaints = {
  notAnArray: "`ignore` has to be an array of codes",
  unknownCode: "The analysis has no diagnostic code",
}

export function diagnosticsIn(
  state: EditorState,
  ranges: readonly Range[],
  { wholeProgram = false, ignore = [] }: AnalysisDiagnosticsConfig,
): AnalysisDiagnostic[] {
  const wanted = findSemanticMistakes(state, ranges, wholeProgram).filter(({ code }) => !ignore.includes(code))
  return toDiagnostics(state, wanted)
}

/** The mistakes in names, types and flow, in document order. Those of syntax come from `kotlinDiagnostics`. */
export function analysisDiagnostics(state: EditorState, config: AnalysisDiagnosticsConfig = {}): AnalysisDiagnostic[] {
  assertCodes(config.ignore ?? [], codes, complaints)
  return diagnosticsIn(state, [{ from: 0, to: state.doc.length }], config)
}

/** Shows the mistakes in and around the viewport, with their fixes. */
export function analysisLinter(config: AnalysisDiagnosticsConfig = {}): Extension {
  assertCodes(config.ignore ?? [], codes, complaints)
  const pacing: Pacing = {
    windowSize: WindowSize,
    prepare: (state, ranges) => checkInSteps(state, ranges, config.wholeProgram ?? false),
  }
  const options: LintOptions = { needsRefresh: ({ transactions }) => transactions.some(changesSurroundings) }
  return viewportLinter((state, ranges) => diagnosticsIn(state, ranges, config), options, pacing)
}
