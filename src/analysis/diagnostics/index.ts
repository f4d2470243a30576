import type { EditorState, Extension } from "@codemirror/state"
import type { Check } from "../../editor/actions"
import { type CodedDiagnostic, toDiagnostics } from "../../editor/diagnostics"
import { assertKotlinState, wholeTextOf } from "../../editor/parsed-text"
import { changesSurroundings, readOtherFiles, snapshotOf, surroundingsOf } from "../../editor/snapshot"
import { type LintOptions, type Pacing, viewportLinter } from "../../editor/viewport-linter"
import { isPremature, warningSupport } from "../../editor/warnings"
import { assertCodes } from "../../report/codes"
import type { Finding } from "../../report/finding"
import { Snapshot } from "../../semantics"
import { checkOptions } from "../../util/options"
import type { Range } from "../../util/ranges"
import { options, settingsFacet } from "../config"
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

function wantedDiagnostics(
  state: EditorState,
  snapshot: Snapshot,
  ranges: readonly Range[],
  mode: CheckMode,
  isWanted: (finding: Finding<AnalysisDiagnosticCode>) => boolean,
): AnalysisDiagnostic[] {
  warnOfUnknownNames(snapshot)
  return toDiagnostics(state, semanticFindings(snapshot, ranges, mode).filter(isWanted), checkIn(mode), snapshot)
}

/** What an editor shows in some ranges. */
export function diagnosticsIn(
  state: EditorState,
  ranges: readonly Range[],
  mode: CheckMode,
  ignore: readonly AnalysisDiagnosticCode[] = [],
): AnalysisDiagnostic[] {
  return wantedDiagnostics(
    state,
    snapshotOf(state),
    ranges,
    mode,
    finding => !ignore.includes(finding.code) && !isPremature(state, finding),
  )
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
  const all = [{ from: 0, to: state.doc.length }]
  return wantedDiagnostics(state, snapshot, all, { isWhole: wholeProgram }, ({ code }) => !ignore?.includes(code))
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
  return [
    viewportLinter((state, ranges) => diagnosticsIn(state, ranges, mode, config.ignore), lintOptions, pacing),
    warningSupport,
  ]
}
