import type { AnalysisDiagnosticCode } from "../analysis/diagnostics/catalog"
import type { OutlineItem } from "../analysis/outline"
import type { KotlinProgramConfig } from "../analysis/program-config"
import type { KotlinSymbol } from "../analysis/symbol"
import type { KotlinDiagnosticCode } from "../lint/codes"

export type KotlinProblemCode = KotlinDiagnosticCode | AnalysisDiagnosticCode

export interface AnalyzeKotlinOptions extends KotlinProgramConfig {
  /** The kinds of diagnostic to leave out. */
  ignore?: readonly KotlinProblemCode[]
  /** One level of indentation in the code that fixes write. Four spaces by default. */
  indentUnit?: string
}

export interface KotlinChange {
  readonly from: number
  readonly to: number
  readonly insert: string
}

export interface KotlinFix {
  readonly title: string
  /** In order, and all in positions of the text before the fix. */
  readonly changes: readonly KotlinChange[]
}

export interface KotlinAction extends KotlinFix {
  /** The kind of action. For a fix it is the diagnostic's code. */
  readonly id: string
}

export interface KotlinProblem {
  readonly from: number
  readonly to: number
  /** Lines and columns count from 1. */
  readonly line: number
  readonly column: number
  readonly severity: "error" | "warning"
  readonly code: KotlinProblemCode
  readonly message: string
  readonly fixes: readonly KotlinFix[]
}

/** One file with no editor. All answers are plain data, and their positions count in the text as it was given. */
export interface AnalyzedKotlin {
  /** The mistakes of syntax and of meaning, in order. */
  diagnostics(): KotlinProblem[]
  /** What the name that starts at or surrounds `pos` means, or null if no name is there. */
  symbolAt(pos: number): KotlinSymbol | null
  /** The declarations and their members, without locals. */
  outline(): OutlineItem[]
  /** What can be done at a position or with a range. */
  actionsAt(from: number, to?: number): KotlinAction[]
}
