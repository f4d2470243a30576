// What the demo's editors have in common.

import { indentUnit } from "@codemirror/language"
import { Compartment, type Extension } from "@codemirror/state"
import { basicSetup, EditorView } from "codemirror"
import { kotlinDark, kotlinLight } from "../../src/theme"

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T
}

export function createEditor(parent: HTMLElement, label: string, doc: string, extensions: Extension): EditorView {
  const dark = matchMedia("(prefers-color-scheme: dark)"),
    theme = new Compartment()
  const currentTheme = (): Extension => (dark.matches ? kotlinDark : kotlinLight)
  const view = new EditorView({
    parent,
    doc,
    extensions: [
      basicSetup,
      indentUnit.of("    "),
      theme.of(currentTheme()),
      extensions,
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
    ],
  })
  dark.addEventListener("change", () => view.dispatch({ effects: theme.reconfigure(currentTheme()) }))
  return view
}
