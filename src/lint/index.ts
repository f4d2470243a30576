export type { KotlinDiagnosticCode } from "./codes"
export { kotlinLiteralHover } from "./hover"
export {
  type KotlinDiagnostic,
  kotlinDiagnostics,
  kotlinLinter,
  type KotlinLinterConfig,
  kotlinLintPhrases,
} from "./linter"
export { analyzeNumber, type NumberAnalysis, type NumberProblem, type NumberType } from "./numbers/analyze"
export type { CodedDiagnostic } from "../editor/diagnostics"
