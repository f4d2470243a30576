import type { AnalysisDiagnosticCode } from "./diagnostics"

/** Each part is on unless it is `false`, except for `inlayTypes`. */
export interface KotlinAnalysisConfig {
  /** Says that the package has no files but this one and `otherFiles`. Off by default. */
  wholeProgram?: boolean
  /** The texts of other files of the program. */
  otherFiles?: readonly string[]
  /** Completion with the standard library and inferred types, as `kotlinStdlib()` gives. */
  completion?: boolean
  /** Marks the mistakes in names, types and flow. */
  diagnostics?: boolean
  /** The kinds of diagnostic to leave out. */
  ignore?: readonly AnalysisDiagnosticCode[]
  /** The declaration, type and KDoc of the name under the pointer, and F1. */
  hover?: boolean
  /** The parameters of the call whose arguments are being typed. */
  signatureHelp?: boolean
  /** F12 and Mod-click. */
  jumpToDefinition?: boolean
  /** Shift-F12. */
  findReferences?: boolean
  /** The marks on the uses of the name at the cursor, and F7. */
  markUses?: boolean
  /** F2. */
  rename?: boolean
  /** Colours by what a name is. */
  semanticHighlighting?: boolean
  /** Shows inferred types in the text. Off by default. */
  inlayTypes?: boolean
  /** The keys of all parts. */
  keymap?: boolean
}

type Settings = Required<KotlinAnalysisConfig>

const defaults: Settings = {
  wholeProgram: false,
  otherFiles: [],
  completion: true,
  diagnostics: true,
  ignore: [],
  hover: true,
  signatureHelp: true,
  jumpToDefinition: true,
  findReferences: true,
  markUses: true,
  rename: true,
  semanticHighlighting: true,
  inlayTypes: false,
  keymap: true,
}

function fail(problem: string): never {
  throw new TypeError(`kotlinAnalysis: ${problem}`)
}

function checkOption(key: string, value: unknown): void {
  if (!Object.keys(defaults).includes(key)) fail(`there is no option \`${key}\``)
  const wantsList = Array.isArray(defaults[key as keyof Settings])
  const isList = Array.isArray(value) && value.every(item => typeof item === "string")
  if (wantsList && !isList) fail(`\`${key}\` has to be an array of strings`)
  if (!wantsList && typeof value !== "boolean") fail(`\`${key}\` has to be true or false`)
}

export function withDefaults(config: KotlinAnalysisConfig): Settings {
  if (!config || typeof config !== "object" || Array.isArray(config)) fail("the configuration has to be an object")
  const given = Object.entries(config).filter(([, value]) => value !== undefined)
  for (const [key, value] of given) checkOption(key, value)
  return { ...defaults, ...Object.fromEntries(given) }
}
