export { analyzeNumber, type NumberAnalysis, type NumberProblem, type NumberType } from "./analyze-number"
export { kotlinDiagnostics, kotlinLinter } from "./diagnostics"
export { kotlinLiteralHover } from "./hover"
