import type { EditorState, Extension } from "@codemirror/state"
import type { Check } from "../../editor/actions"
import { type CodedDiagnostic, toDiagnostics } from "../../editor/diagnostics"
import { assertKotlinState, wholeTextOf } from "../../editor/parsed-text"
import { changesSurroundings, readOtherFiles, snapshotOf, surroundingsOf } from "../../editor/snapshot"
import { type LintOptions, type Pacing, viewportLinter } from "../../editor/viewport-linter"
import { assertCodes } from "../../report/codes"
import { Snapshot } from "../../semantics"
import type { Range } from "../../syntax/readers"
import { options, settingsFacet } from "../config"
import { checkOptions } from "../options"
import { warnOfUnknownNames } from "../script"
import { type AnalysisDiagnosticCode, codes } from "./catalog"
import { checkInSteps, type CheckMode } from "./check"
import { semanticFindings } from "./findings"

export type { AnalysisDiagnosticCode }

/** A `Diagnostic` of @codemirror/lint, with a stable `code`. */
export type AnalysisDiagnostic = CodedDiagnostic<AnalysisDiagnosticCode>

/** What is left out is as the state's `kotlinAnalysis` has it. */
export interface AnalysisDiagnosticsConfig {
  /** Whether the program has no files but those at hand. */
  wholeProgram?: boolean
  /** The kinds of diagnostic to leave out. */
  ignore?: readonly AnalysisDiagnosticCode[]
}

/** A smaller stretch than the syntax linter's, since resolving takes longer than reading. */
const WindowSize = 12_000

function checkIn(mode: CheckMode): Check {
  return (state, text, ranges) => semanticFindings(snapshotOf(state, text), ranges, mode)
}

export function diagnosticsIn(
  state: EditorState,
  ranges: readonly Range[],
  mode: CheckMode,
  ignore: readonly AnalysisDiagnosticCode[] = [],
  snapshot = snapshotOf(state),
): AnalysisDiagnostic[] {
  warnOfUnknownNames(snapshot)
  const wanted = semanticFindings(snapshot, ranges, mode).filter(({ code }) => !ignore.includes(code))
  return toDiagnostics(state, wanted, checkIn(mode), snapshot)
}

/** The mistakes in names, types and flow, in document order. Those of syntax come from `kotlinDiagnostics`. */
export function analysisDiagnostics(state: EditorState, config: AnalysisDiagnosticsConfig = {}): AnalysisDiagnostic[] {
  assertKotlinState("analysisDiagnostics", state)
  assertCodes("analysisDiagnostics", config?.ignore ?? [], codes)
  checkOptions("analysisDiagnostics", config, { wholeProgram: options.wholeProgram, ignore: options.ignore })
  const settings = state.facet(settingsFacet)
  const { wholeProgram = settings?.wholeProgram, ignore = settings?.ignore } = config
  readOtherFiles(state)
  // The answers about a whole document are large, so they are not kept with the state's own snapshot.
  const snapshot = new Snapshot(wholeTextOf(state), surroundingsOf(state))
  return diagnosticsIn(state, [{ from: 0, to: state.doc.length }], { isWhole: wholeProgram }, ignore, snapshot)
}

/** Shows the mistakes in and around the viewport, with their fixes. */
export function analysisLinter(config: AnalysisDiagnosticsConfig = {}): Extension {
  assertCodes("kotlinAnalysis", config.ignore ?? [], codes)
  const mode = { isWhole: config.wholeProgram }
  const pacing: Pacing = {
    windowSize: WindowSize,
    prepare: (state, ranges) => checkInSteps(snapshotOf(state), ranges, mode),
  }
  const lintOptions: LintOptions = { needsRefresh: ({ transactions }) => transactions.some(changesSurroundings) }
  return viewportLinter((state, ranges) => diagnosticsIn(state, ranges, mode, config.ignore), lintOptions, pacing)
}
