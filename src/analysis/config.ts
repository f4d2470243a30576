import { Facet } from "@codemirror/state"
import type { AnalysisDiagnosticCode } from "./diagnostics/catalog"
import { type Expectation, flag, listOf, text } from "../util/options"
import { type KotlinProgramConfig, programOptions, type ProgramSettings, settingsOf } from "./program-config"

/** Each part is on unless it is `false`, except for `inlayTypes`. */
export interface KotlinAnalysisConfig extends KotlinProgramConfig {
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
  /** F12 and Mod-click, and Mod-F12 for the implementations. */
  jumpToDefinition?: boolean
  /** Shift-F12. */
  findReferences?: boolean
  /** The marks on the uses of the name at the cursor, and F7. */
  markUses?: boolean
  /** F2. */
  rename?: boolean
  /** Alt-Enter and Mod-., which open the menu of fixes and actions. */
  actions?: boolean
  /** Shift-Alt-F, and the indenting of pasted lines. */
  format?: boolean
  /** Colours by what a name is. */
  semanticHighlighting?: boolean
  /** Shows inferred types in the text. Off by default. */
  inlayTypes?: boolean
  /** The keys of all parts. */
  keymap?: boolean
}

type Parts = Required<Omit<KotlinAnalysisConfig, keyof KotlinProgramConfig>>

export type Settings = ProgramSettings & Parts

const defaults: Parts = {
  completion: true,
  diagnostics: true,
  ignore: [],
  hover: true,
  signatureHelp: true,
  jumpToDefinition: true,
  findReferences: true,
  markUses: true,
  rename: true,
  actions: true,
  format: true,
  semanticHighlighting: true,
  inlayTypes: false,
  keymap: true,
}

export const options: Record<keyof KotlinAnalysisConfig, Expectation> = {
  ...programOptions,
  completion: flag,
  diagnostics: flag,
  ignore: listOf("strings", text),
  hover: flag,
  signatureHelp: flag,
  jumpToDefinition: flag,
  findReferences: flag,
  markUses: flag,
  rename: flag,
  actions: flag,
  format: flag,
  semanticHighlighting: flag,
  inlayTypes: flag,
  keymap: flag,
}

export function withDefaults(config: KotlinAnalysisConfig): Settings {
  return settingsOf("kotlinAnalysis", config, options, defaults)
}

/** The settings of a state's analysis, if it has one. */
export const settingsFacet = Facet.define<Settings, Settings | undefined>({ combine: all => all[0] })
