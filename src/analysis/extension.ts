import { type Extension, Prec } from "@codemirror/state"
import { type KeyBinding, keymap } from "@codemirror/view"
import { indexOfFiles, type OtherFile, scriptOf } from "../semantics"
import { otherFilesFacet, scriptFacet, versionFacet } from "../editor/snapshot"
import { formatKeymap, indentOnPaste } from "../format/commands"
import { kotlinStdlib } from "../typed-completion"
import { wholeProgramFacet } from "../typed-completion/enter"
import * as uiPhrases from "../ui/phrases"
import { actionPhrases } from "./actions/catalog"
import { colours } from "./colours"
import { type KotlinAnalysisConfig, type Settings, settingsFacet, withDefaults } from "./config"
import { analysisLinter } from "./diagnostics"
import { diagnosticPhrases } from "./diagnostics/catalog"
import { hover, hoverKeymap, literalTypes } from "./hover"
import { inlayTypes } from "./inlays"
import { librarySupport } from "./libraries"
import { actionsKeymap } from "./menu"
import { jumpOnClick, jumpToDefinitionKeymap } from "./navigation/definition"
import { jumpToImplementationKeymap } from "./navigation/implementation"
import { findReferencesKeymap } from "./navigation/references"
import { markUses, usesKeymap } from "./navigation/uses"
import * as phrases from "./phrases"
import { renameKeymap } from "./rename"
import { signatureHelp, signatureKeymap } from "./signature"
import { touchSupport } from "./touch"
import { followFiles } from "./workspace/follow"

function withOtherFiles(given: readonly OtherFile[]): Extension {
  // A host may change its list, and then configure the editor anew.
  const files = [...given]
  return files.length ? [otherFilesFacet.of(files), followFiles({ index: indexOfFiles(files) })] : []
}

const keysByPart = [
  ["hover", hoverKeymap],
  ["signatureHelp", signatureKeymap],
  ["jumpToDefinition", jumpToDefinitionKeymap],
  ["jumpToDefinition", jumpToImplementationKeymap],
  ["findReferences", findReferencesKeymap],
  ["markUses", usesKeymap],
  ["rename", renameKeymap],
  ["actions", actionsKeymap],
  ["format", formatKeymap],
] as const

function keysFor(settings: Settings): KeyBinding[] {
  return keysByPart.flatMap(([part, keys]) => (settings[part] ? keys : []))
}

/** All that the editor can do with names and types. It goes beside `kotlin()`, or a language that embeds it. */
export function kotlinAnalysis(config: KotlinAnalysisConfig = {}): Extension {
  const settings = withDefaults(config)
  return [
    settingsFacet.of(settings),
    wholeProgramFacet.of(settings.wholeProgram),
    librarySupport(settings.libraries, settings.platform),
    versionFacet.of(settings.kotlinVersion),
    withOtherFiles(settings.otherFiles),
    settings.script ? scriptFacet.of(scriptOf(settings.script)) : [],
    settings.completion ? kotlinStdlib() : [],
    settings.diagnostics ? analysisLinter(settings) : [],
    settings.hover ? hover : [],
    literalTypes,
    settings.signatureHelp ? signatureHelp : [],
    settings.jumpToDefinition ? jumpOnClick : [],
    settings.format ? indentOnPaste() : [],
    settings.markUses ? markUses : [],
    // On a Mac the keys for overloads are also in the default keymap, which gets them while no signature is shown.
    settings.keymap ? Prec.high(keymap.of(keysFor(settings))) : [],
    settings.semanticHighlighting ? colours : [],
    settings.inlayTypes ? inlayTypes : [],
    touchSupport(settings),
  ]
}

/** The keys of all commands, for a host that turns `keymap` off to bind them itself. */
export const analysisKeymap: readonly KeyBinding[] = /* @__PURE__ */ keysByPart.flatMap(([, keys]) => keys)

/** Every text of the analysis, in English. Translate them through `EditorState.phrases`. */
export const kotlinAnalysisPhrases: readonly string[] = [
  ...new Set([...Object.values(phrases), ...Object.values(uiPhrases), ...diagnosticPhrases, ...actionPhrases]),
]
