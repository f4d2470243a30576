// The editor state of a sample.

import { autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete"
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands"
import { bracketMatching, ensureSyntaxTree, indentOnInput, indentRange, indentUnit } from "@codemirror/language"
import { lintKeymap } from "@codemirror/lint"
import { Compartment, EditorState, type Extension, Transaction, type TransactionSpec } from "@codemirror/state"
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view"
import { kotlin } from "../../language"
import { kotlinLiteralHover } from "../../lint"
import { otherFilesFacet } from "../../semantics/sources"
import { kotlinStdlib } from "../../stdlib"
import { diagnostics } from "./diagnostics"
import { frame, hasFrame, isFolded, sampleRange, setFolded } from "./frame"
import { placeholders } from "./placeholders"
import type { Settings } from "../markup/settings"
import type { Source } from "../markup/source"

const gutter = new Compartment()

/** How long parsing may take before re-indenting goes ahead with what there is. */
const ParseTimeout = 200

function reindent(state: EditorState): TransactionSpec {
  const { from, to } = sampleRange(state)
  ensureSyntaxTree(state, state.doc.length, ParseTimeout)
  return { changes: indentRange(state.update({}).state, from, to) }
}

function editing(settings: Settings, dependencies: readonly string[]): Extension {
  const reindentKey = { key: "Mod-Alt-l", run: (view: EditorView) => (view.dispatch(reindent(view.state)), true) }
  return [
    history(),
    drawSelection(),
    indentOnInput(),
    closeBrackets(),
    autocompletion({ activateOnTyping: settings.completeWhileTyping }),
    kotlinStdlib(),
    otherFilesFacet.of(dependencies),
    diagnostics,
    kotlinLiteralHover(),
    // Tab is left unbound, so that it moves the focus on.
    keymap.of([...closeBracketsKeymap, reindentKey, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
  ]
}

export function createState(
  source: Source,
  settings: Settings,
  dependencies: readonly string[],
  extra: Extension,
): EditorState {
  const { prefix, sample, suffix } = source
  const state = EditorState.create({
    doc: prefix + sample + suffix,
    selection: { anchor: prefix.length },
    extensions: [
      extra,
      kotlin(),
      frame(source),
      placeholders(source),
      highlightSpecialChars(),
      indentUnit.of(" ".repeat(settings.indent)),
      gutter.of(settings.lineNumbers && !prefix && !suffix ? lineNumbers() : []),
      settings.matchBrackets ? bracketMatching() : [],
      settings.highlightOnly ? EditorState.readOnly.of(true) : editing(settings, dependencies),
      EditorView.editable.of(settings.focusable),
      EditorView.contentAttributes.of({ "aria-label": "Kotlin code", ...(settings.focusable && { tabindex: "0" }) }),
    ],
  })
  return settings.autoIndent
    ? state.update({ ...reindent(state), annotations: Transaction.addToHistory.of(false) }).state
    : state
}

/** Shows or hides the code around the sample. Lines have numbers only while all of them show. */
export function fold(view: EditorView, folded: boolean): void {
  if (!hasFrame(view.state) || isFolded(view.state) === folded) return
  view.dispatch({ effects: [setFolded.of(folded), gutter.reconfigure(folded ? [] : lineNumbers())] })
}
