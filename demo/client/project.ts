// The page with a project in tabs.

import { EditorState, type Extension, type StateEffect } from "@codemirror/state"
import { EditorView, showPanel } from "@codemirror/view"
import { kotlin } from "../../src"
import { kotlinAnalysis, KotlinWorkspace, type WorkspaceSymbol } from "../../src/analysis"
import { kotlinLinter } from "../../src/lint"
import cart from "../kotlin/Cart.kt"
import discounts from "../kotlin/Discounts.kt"
import main from "../kotlin/Main.kt"
import money from "../kotlin/Money.kt"
import { commandButtons } from "./controls"
import { KeptProgram } from "./kept-program"
import { byId, element } from "./page"
import { createEditor } from "./setup"
import { SymbolSearch } from "./symbol-search"

const sample = { "Main.kt": main, "Cart.kt": cart, "Discounts.kt": discounts }
const editableFiles = Object.keys(sample)

const program: KeptProgram = new KeptProgram(sample, {
  read: () => Object.fromEntries(editableFiles.map(name => [name, workspace.getFile(name)!.text])),
  write: texts => editableFiles.forEach(name => workspace.setFile({ name, text: texts[name] })),
})

const workspace: KotlinWorkspace = new KotlinWorkspace({
  files: [
    ...Object.entries(sample).map(([name, text]) => ({ name, text: program.initial[name] ?? text })),
    { name: "Money.kt", text: money, readOnly: true },
  ],
  displayFile: show,
  onChange() {
    program.noteEdit()
    search.refresh()
  },
})

const search = new SymbolSearch(workspace, visit)
const tabs = new Map(workspace.fileNames.map(name => [name, createTab(name)]))
const scrollPositions = new WeakMap<EditorView, StateEffect<unknown>>()
let current: EditorView

const readOnlyFile: Extension = [
  EditorState.readOnly.of(true),
  showPanel.of(() => ({ dom: element("p", "This file is read-only, as a library's would be."), top: true })),
  EditorView.editorAttributes.of({ class: "read-only" }),
]

function createTab(name: string): HTMLElement {
  const tab = element("button", name)
  tab.classList.toggle("read-only", !editableFiles.includes(name))
  tab.addEventListener("click", () => show(name).focus())
  return tab
}

function open(name: string): EditorView {
  const { text, readOnly } = workspace.getFile(name)!
  return createEditor(byId("editor"), name, text, [
    kotlin(),
    kotlinLinter(),
    kotlinAnalysis({ wholeProgram: true }),
    workspace.plugin(name),
    readOnly ? readOnlyFile : [],
  ])
}

function show(name: string): EditorView {
  const view = workspace.getView(name) ?? open(name)
  if (view === current) return view
  // An element forgets its scroll position when it leaves the page.
  if (current) scrollPositions.set(current, current.scrollSnapshot())
  byId("editor").replaceChildren(view.dom)
  view.dispatch({ effects: scrollPositions.get(view) ?? [] })
  for (const [file, tab] of tabs) tab.setAttribute("aria-current", String(file === name))
  return (current = view)
}

function visit({ file, from }: WorkspaceSymbol): void {
  const view = show(file)
  view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: "center" }) })
  view.focus()
}

byId("tabs").append(...tabs.values())
commandButtons(() => current)
show("Main.kt")
