// All that goes into a sample's editor.

import { autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete"
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands"
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language"
import { lintKeymap } from "@codemirror/lint"
import { EditorState, type Extension } from "@codemirror/state"
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view"
import { kotlinAnalysis } from "../../analysis"
import { kotlin } from "../../language"
import { kotlinLiteralHover } from "../../lint"
import type { Settings } from "../markup/settings"
import type { Source } from "../markup/source"
import { runsOnJvm } from "../markup/targets"
import { say } from "../phrases"
import { otherLanguageColours } from "../ui/themes"
import { gutter, reindent, unfoldOnJump } from "./commands"
import { diagnostics } from "./diagnostics"
import { frame } from "./frame"
import { margin } from "./margin"
import { placeholders } from "./placeholders"

// Tab is left unbound, so that it moves the focus on.
const keys = keymap.of([
  ...closeBracketsKeymap,
  { key: "Mod-Alt-l", run: reindent },
  ...defaultKeymap,
  ...historyKeymap,
  ...lintKeymap,
])

function editing(settings: Settings, dependencies: readonly string[]): Extension {
  const { target } = settings
  // Other platforms have names that need no import, and that the library's data lacks: js("…"), asDynamic()
  const wholeProgram = runsOnJvm(target)
  return [
    history(),
    drawSelection(),
    indentOnInput(),
    closeBrackets(),
    autocompletion({ activateOnTyping: settings.completeWhileTyping }),
    kotlinAnalysis({ wholeProgram, otherFiles: dependencies, diagnostics: false }),
    diagnostics(wholeProgram, !!target.hasTests),
    settings.canUnfold ? unfoldOnJump : [],
    kotlinLiteralHover(),
    keys,
  ]
}

function contentAttributes({ otherLanguage, focusable }: Settings): Extension {
  return EditorView.contentAttributes.of(({ state }) => ({
    "aria-label": say(state, otherLanguage ? "otherCode" : "kotlinCode"),
    ...(focusable && { tabindex: "0" }),
  }))
}

export function sampleExtensions(source: Source, settings: Settings, dependencies: readonly string[]): Extension {
  const isFramed = !!(source.prefix || source.suffix)
  return [
    settings.otherLanguage ? [settings.otherLanguage, otherLanguageColours] : kotlin(),
    margin,
    frame(source),
    placeholders,
    highlightSpecialChars(),
    indentUnit.of(" ".repeat(settings.indent)),
    gutter.of(settings.lineNumbers && !isFramed ? lineNumbers() : []),
    settings.matchBrackets ? bracketMatching() : [],
    settings.highlightOnly ? EditorState.readOnly.of(true) : editing(settings, dependencies),
    EditorState.phrases.of(settings.phrases),
    EditorView.cspNonce.of(settings.nonce),
    EditorView.editable.of(settings.focusable),
    contentAttributes(settings),
  ]
}
