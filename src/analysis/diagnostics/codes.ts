export { type AnalysisDiagnosticCode, codes } from "./catalog"
export type { Mistake, Rule } from "./kind"
