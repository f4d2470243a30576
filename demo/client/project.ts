// The page with a project in tabs.

import { EditorState } from "@codemirror/state"
import type { EditorView } from "@codemirror/view"
import { kotlin } from "../../src"
import { kotlinAnalysis, KotlinWorkspace } from "../../src/analysis"
import { kotlinLinter } from "../../src/lint"
import cart from "../kotlin/Cart.kt"
import discounts from "../kotlin/Discounts.kt"
import main from "../kotlin/Main.kt"
import money from "../kotlin/Money.kt"
import { button, commandButtons } from "./controls"
import { byId, createEditor } from "./setup"

const workspace = new KotlinWorkspace({
  files: [
    { name: "Main.kt", text: main },
    { name: "Cart.kt", text: cart },
    { name: "Discounts.kt", text: discounts },
    { name: "Money.kt", text: money, readOnly: true },
  ],
  displayFile: show,
})

const tabs = new Map(workspace.fileNames.map(name => [name, button(name, () => show(name).focus())]))
let current: EditorView

function open(name: string): EditorView {
  const { text = "", readOnly = false } = workspace.getFile(name) ?? {}
  return createEditor(byId("editor"), name, text, [
    kotlin(),
    kotlinLinter(),
    kotlinAnalysis({ wholeProgram: true }),
    workspace.plugin(name),
    EditorState.readOnly.of(readOnly),
  ])
}

function show(name: string): EditorView {
  current = workspace.getView(name) ?? open(name)
  byId("editor").replaceChildren(current.dom)
  for (const [file, tab] of tabs) tab.setAttribute("aria-current", String(file === name))
  return current
}

function listSymbols(query: string): void {
  const rows = workspace.findSymbols(query, 8).map(({ name, file, from }) =>
    button(`${name} · ${file}`, () => {
      show(file).dispatch({ selection: { anchor: from }, scrollIntoView: true })
      current.focus()
    }),
  )
  byId("symbols").replaceChildren(...rows)
}

const search = byId<HTMLInputElement>("search")
search.oninput = search.onfocus = () => listSymbols(search.value)
byId("tabs").append(...tabs.values())
commandButtons(() => current)
show("Main.kt")
