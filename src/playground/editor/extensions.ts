// All that goes into a sample's editor from the start.

import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete"
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands"
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language"
import { EditorState, type Extension } from "@codemirror/state"
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view"
import { editingAids } from "../../language/aids"
import { kotlinLanguage } from "../../language/language"
import type { Settings } from "../markup/settings"
import { isFramed, type Source } from "../markup/source"
import { say } from "../phrases"
import { gutter, unfoldOnJump } from "./commands"
import { compilerMarks } from "./compiler-marks"
import { isUntouched } from "./exercise"
import { frame } from "./frame"
import { margin } from "./margin"
import { placeholders } from "./placeholders"
import { otherLanguageColours } from "./themes"

// Tab is left unbound, so that it moves the focus on.
const keys = keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap])

function editing(settings: Settings): Extension {
  return [
    history(),
    drawSelection(),
    indentOnInput(),
    closeBrackets(),
    compilerMarks,
    isUntouched,
    settings.canUnfold ? unfoldOnJump : [],
    keys,
  ]
}

function contentAttributes({ otherLanguage, focusable }: Settings): Extension {
  return EditorView.contentAttributes.of(({ state }) => ({
    "aria-label": say(state, otherLanguage ? "otherCode" : "kotlinCode"),
    ...(focusable && { tabindex: "0" }),
  }))
}

export function sampleExtensions(source: Source, settings: Settings): Extension {
  return [
    settings.otherLanguage ? [settings.otherLanguage, otherLanguageColours] : [kotlinLanguage, editingAids],
    margin,
    frame(source),
    placeholders,
    highlightSpecialChars(),
    indentUnit.of(" ".repeat(settings.indent)),
    gutter.of(settings.lineNumbers && !isFramed(source) ? lineNumbers() : []),
    settings.matchBrackets ? bracketMatching() : [],
    settings.highlightOnly ? EditorState.readOnly.of(true) : editing(settings),
    EditorState.phrases.of(settings.phrases),
    EditorView.cspNonce.of(settings.nonce),
    EditorView.editable.of(settings.focusable),
    contentAttributes(settings),
  ]
}
