// The page with a full editor.

import { startCompletion } from "@codemirror/autocomplete"
import { openLintPanel } from "@codemirror/lint"
import { Compartment, type Extension } from "@codemirror/state"
import type { Command } from "@codemirror/view"
import orders from "../../samples/orders.kt"
import { kotlin } from "../../src"
import * as analysis from "../../src/analysis"
import { kotlinLinter, kotlinLiteralHover } from "../../src/lint"
import { outlineView } from "./outline-view"
import { byId, createEditor } from "./setup"

const inlays = byId<HTMLInputElement>("inlays")
const parts = new Compartment()
const chosenParts = (): Extension => analysis.kotlinAnalysis({ wholeProgram: true, inlayTypes: inlays.checked })

const view = createEditor(byId("editor"), "Kotlin code", orders, [
  kotlin(),
  kotlinLinter(),
  kotlinLiteralHover(),
  parts.of(chosenParts()),
  outlineView(byId("outline")),
])

inlays.addEventListener("change", () => view.dispatch({ effects: parts.reconfigure(chosenParts()) }))

// A phone has no function keys, so the list of keys also runs the commands.
const { showHover, jumpToDefinition, findReferences, nextReference, renameSymbol, showSignatureHelp } = analysis
const commands: Record<string, Command> = {
  showHover,
  jumpToDefinition,
  findReferences,
  nextReference,
  renameSymbol,
  showSignatureHelp,
  startCompletion,
  openLintPanel,
}

for (const [name, command] of Object.entries(commands)) {
  document.querySelector(`[data-command=${name}]`)?.addEventListener("click", () => {
    view.focus()
    command(view)
  })
}

if (/Mac|iP/.test(navigator.platform)) {
  for (const key of document.querySelectorAll("kbd:not([data-everywhere])"))
    key.textContent = key.textContent.replace("Ctrl", "Cmd")
}
