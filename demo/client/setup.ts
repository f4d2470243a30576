// What the demo's editors have in common.

import { indentWithTab, isolateHistory } from "@codemirror/commands"
import { indentUnit } from "@codemirror/language"
import { Compartment, type Extension } from "@codemirror/state"
import { keymap } from "@codemirror/view"
import { basicSetup, EditorView } from "codemirror"
import { kotlinDark, kotlinLight } from "../../src/theme"
import { KeptProgram } from "./kept-program"

export function createEditor(parent: HTMLElement, label: string, doc: string, extensions: Extension): EditorView {
  const dark = matchMedia("(prefers-color-scheme: dark)"),
    theme = new Compartment()
  const currentTheme = (): Extension => (dark.matches ? kotlinDark : kotlinLight)
  const view = new EditorView({
    parent,
    doc,
    extensions: [
      basicSetup,
      keymap.of([indentWithTab]),
      indentUnit.of("    "),
      theme.of(currentTheme()),
      extensions,
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    ],
  })
  dark.addEventListener("change", () => view.dispatch({ effects: theme.reconfigure(currentTheme()) }))
  return view
}

/** Undo takes it back in one step. */
export function replaceText(view: EditorView, text: string): void {
  const changes = { from: 0, to: view.state.doc.length, insert: text }
  view.dispatch({ changes, selection: { anchor: 0 }, scrollIntoView: true, annotations: isolateHistory.of("full") })
}

export function onEdit(listener: () => void): Extension {
  return EditorView.updateListener.of(({ docChanged }) => docChanged && listener())
}

/** The editor of a page whose program is one text, which is kept. */
export function createKeptEditor(
  parent: HTMLElement,
  label: string,
  sample: string,
  extensions: Extension,
): EditorView {
  const program = new KeptProgram(
    { code: sample },
    { read: () => ({ code: view.state.sliceDoc() }), write: ({ code }) => replaceText(view, code) },
  )
  const view: EditorView = createEditor(parent, label, program.initial.code ?? sample, [
    extensions,
    onEdit(() => program.noteEdit()),
  ])
  return view
}
