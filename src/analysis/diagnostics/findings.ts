import type { Finding } from "../../report/finding"
import type { Snapshot } from "../../semantics"
import type { Range } from "../../util/ranges"
import type { AnalysisDiagnosticCode } from "./catalog"
import { type CheckMode, findSemanticMistakes } from "./check"
import { triedFixes } from "./trial"

/** The mistakes in `ranges`. Their fixes are worked out and tried when they are first read. */
export function semanticFindings(
  snapshot: Snapshot,
  ranges: readonly Range[],
  mode: CheckMode,
): Finding<AnalysisDiagnosticCode>[] {
  const findings = findSemanticMistakes(snapshot, ranges, mode)
  return findings.map(finding => ({ ...finding, fixes: [() => triedFixes(snapshot, finding)] }))
}
