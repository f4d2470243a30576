import type { EditorState } from "@codemirror/state"
import { type CodedDiagnostic, toDiagnostics } from "../../report/diagnostics"
import type { Finding } from "../../report/finding"
import type { Range } from "../../syntax/readers"
import type { AnalysisDiagnosticCode } from "./catalog"
import { type CheckMode, findSemanticMistakes } from "./check"
import { triedFixes } from "./trial"

/** The diagnostics in `ranges`. Their fixes are worked out and tried when `actions` is first read. */
export function semanticDiagnostics(
  checked: EditorState,
  visible: readonly Range[],
  mode: CheckMode,
  ignore: readonly AnalysisDiagnosticCode[],
): CodedDiagnostic<AnalysisDiagnosticCode>[] {
  function check(state: EditorState, ranges: readonly Range[]): Finding<AnalysisDiagnosticCode>[] {
    const wanted = findSemanticMistakes(state, ranges, mode).filter(({ code }) => !ignore.includes(code))
    return wanted.map(finding => ({ ...finding, fixes: [() => triedFixes(state, finding)] }))
  }
  return toDiagnostics(checked, check(checked, visible), check)
}
