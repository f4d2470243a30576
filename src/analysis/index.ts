export type { KotlinAnalysisConfig } from "./config"
export {
  type AnalysisDiagnostic,
  type AnalysisDiagnosticCode,
  analysisDiagnostics,
  type AnalysisDiagnosticsConfig,
} from "./diagnostics"
export { analysisKeymap, kotlinAnalysis, kotlinAnalysisPhrases } from "./extension"
export { showHover } from "./hover"
export { jumpToDefinition, jumpToDefinitionKeymap } from "./navigation/definition"
export { closeReferencePanel, findReferences, findReferencesKeymap } from "./navigation/references"
export { nextReference, prevReference } from "./navigation/uses"
export { outline, type OutlineItem } from "./outline"
export { renameKeymap, renameSymbol } from "./rename"
export { nextSignature, prevSignature, showSignatureHelp, signatureKeymap } from "./signature"
export { type KotlinSymbol, symbolAt, type SymbolKind } from "./symbol"
