import type { EditorState, Extension } from "@codemirror/state"
import { assertCodes, type CodedDiagnostic } from "../../report/diagnostics"
import { type LintOptions, type Pacing, viewportLinter } from "../../report/viewport-linter"
import { changesSurroundings, readOtherFiles } from "../../semantics/sources"
import type { Range } from "../../syntax/readers"
import { options, type Settings, settingsFacet } from "../config"
import { checkOptions } from "../options"
import { warnOfUnknownNames } from "../script"
import { warnOnce } from "../warn"
import { type AnalysisDiagnosticCode, codes } from "./catalog"
import { checkInSteps, type CheckMode } from "./check"
import { semanticDiagnostics } from "./report"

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

const complaints = {
  notAnArray: "`ignore` has to be an array of codes",
  unknownCode: "The analysis has no diagnostic code",
}

export function diagnosticsIn(
  state: EditorState,
  ranges: readonly Range[],
  mode: CheckMode,
  ignore: readonly AnalysisDiagnosticCode[] = [],
): AnalysisDiagnostic[] {
  warnOfUnknownNames(state)
  return semanticDiagnostics(state, ranges, mode, ignore)
}

/** A host may pass all its configuration, but what is known beside the document can only come from the state. */
function warnOfIdleOptions(config: object, settings: Settings | undefined): void {
  for (const [key, value] of Object.entries(config)) {
    const isOfState = key === "platform" || (typeof value === "object" && key !== "ignore")
    const isIdle = isOfState && value !== undefined && value !== settings?.[key as keyof Settings]
    if (isIdle) warnOnce(`analysisDiagnostics: \`${key}\` is taken from the state. Give it to kotlinAnalysis().`)
  }
}

/** The mistakes in names, types and flow, in document order. Those of syntax come from `kotlinDiagnostics`. */
export function analysisDiagnostics(state: EditorState, config: AnalysisDiagnosticsConfig = {}): AnalysisDiagnostic[] {
  assertCodes(config?.ignore ?? [], codes, complaints)
  checkOptions("analysisDiagnostics", config, options)
  const settings = state.facet(settingsFacet)
  warnOfIdleOptions(config, settings)
  const { wholeProgram = settings?.wholeProgram, ignore = settings?.ignore } = config
  readOtherFiles(state)
  // The answers about a whole document are large, and nothing is going to ask for them again.
  const mode = { isWhole: wholeProgram, isOneOff: true }
  return diagnosticsIn(state, [{ from: 0, to: state.doc.length }], mode, ignore)
}

/** Shows the mistakes in and around the viewport, with their fixes. */
export function analysisLinter(config: AnalysisDiagnosticsConfig = {}): Extension {
  assertCodes(config.ignore ?? [], codes, complaints)
  const mode = { isWhole: config.wholeProgram }
  const pacing: Pacing = {
    windowSize: WindowSize,
    prepare: (state, ranges) => checkInSteps(state, ranges, mode),
  }
  const lintOptions: LintOptions = { needsRefresh: ({ transactions }) => transactions.some(changesSurroundings) }
  return viewportLinter((state, ranges) => diagnosticsIn(state, ranges, mode, config.ignore), lintOptions, pacing)
}
