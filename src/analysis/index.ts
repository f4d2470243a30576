export type { KotlinScriptConfig } from "../semantics"
export type { KotlinAnalysisConfig } from "./config"
export type { KotlinProgramConfig } from "./program-config"
export {
  type AnalysisDiagnostic,
  type AnalysisDiagnosticCode,
  analysisDiagnostics,
  type AnalysisDiagnosticsConfig,
} from "./diagnostics"
export { analysisKeymap, kotlinAnalysis, kotlinAnalysisPhrases } from "./extension"
export { showHover } from "./hover"
export { fetchLibrary, lazyLibrary } from "../library-file/loading"
export type { KotlinLibrary, KotlinLibraryJson } from "../library-file/json"
export { actionsKeymap, showActions } from "./menu"
export { jumpToDefinition, jumpToDefinitionKeymap } from "./navigation/definition"
export { jumpToImplementation, jumpToImplementationKeymap } from "./navigation/implementation"
export { closeReferencePanel, findReferences, findReferencesKeymap } from "./navigation/references"
export { nextReference, prevReference } from "./navigation/uses"
export type { OutlineItem, OutlineParameter } from "./outline"
export { outline, symbolAt } from "./questions"
export { renameKeymap, renameSymbol } from "./rename"
export { nextSignature, prevSignature, showSignatureHelp, signatureKeymap } from "./signature"
export type { KotlinSymbol, SymbolKind } from "./symbol"
export { type KotlinFile, KotlinWorkspace, type KotlinWorkspaceConfig } from "./workspace"
export type { WorkspaceSymbol } from "./workspace/symbols"
