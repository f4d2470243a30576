import { Facet } from "@codemirror/state"
import type { Platform } from "../semantics/library/format"
import type { KotlinScriptConfig } from "../semantics/project/script"
import type { OtherFile } from "../semantics/project/other-files"
import type { AnalysisDiagnosticCode } from "./diagnostics/catalog"
import type { KotlinLibrary } from "./libraries"
import { checkOptions, type Expectation, expectation, flag, listOf, object, text } from "./options"
import { checkScript } from "./script"

/** Each part is on unless it is `false`, except for `inlayTypes`. */
export interface KotlinAnalysisConfig {
  /** Says that the program has no files but those at hand. Off by default, except for a `script`. */
  wholeProgram?: boolean
  /** Other files of the program, each a text or a `{ name, text }`. They are never changed. */
  otherFiles?: readonly OtherFile[]
  /** The libraries whose names are known, beside the standard library. */
  libraries?: readonly KotlinLibrary[]
  /** What the code is compiled for. Only the JVM, which is the default, has Java's names. */
  platform?: Platform
  /** Makes the document a script or a notebook's cell, and says what its host provides. */
  script?: KotlinScriptConfig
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

export type Settings = Required<Omit<KotlinAnalysisConfig, "script">> & Pick<KotlinAnalysisConfig, "script">

const defaults: Settings = {
  wholeProgram: false,
  otherFiles: [],
  libraries: [],
  platform: "jvm",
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

const otherFile = expectation("", (file: Partial<Exclude<OtherFile, string>> | undefined) => {
  return text.test(file) || (text.test(file?.name) && text.test(file?.text))
})

export const options: Record<keyof KotlinAnalysisConfig, Expectation> = {
  wholeProgram: flag,
  otherFiles: listOf("strings or `{ name, text }`", otherFile),
  libraries: expectation("an array", Array.isArray),
  platform: expectation('"jvm", "js" or "wasm"', value => ["jvm", "js", "wasm"].includes(value)),
  script: object,
  completion: flag,
  diagnostics: flag,
  ignore: listOf("strings", text),
  hover: flag,
  signatureHelp: flag,
  jumpToDefinition: flag,
  findReferences: flag,
  markUses: flag,
  rename: flag,
  semanticHighlighting: flag,
  inlayTypes: flag,
  keymap: flag,
}

function checkNamesDiffer(files: readonly OtherFile[]): void {
  const names = new Set<string>()
  for (const file of files) {
    if (typeof file === "string") continue
    if (names.has(file.name)) throw new TypeError(`kotlinAnalysis: \`otherFiles\` has two files named "${file.name}"`)
    names.add(file.name)
  }
}

export function withDefaults(config: KotlinAnalysisConfig): Settings {
  checkOptions("kotlinAnalysis", config, options)
  if (config.script) checkScript(config.script)
  checkNamesDiffer(config.otherFiles ?? [])
  const given = Object.entries(config).filter(([, value]) => value !== undefined)
  // A script's definition says all that it can see.
  return { ...defaults, wholeProgram: !!config.script, ...Object.fromEntries(given) }
}

/** The settings of a state's analysis, if it has one. */
export const settingsFacet = Facet.define<Settings, Settings | undefined>({ combine: all => all[0] })
