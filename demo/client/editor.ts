// The page with a full editor.

import { Compartment, type Extension } from "@codemirror/state"
import orders from "../../samples/orders.kt"
import { kotlin } from "../../src"
import { kotlinAnalysis } from "../../src/analysis"
import { coroutines } from "../../src/libraries/coroutines"
import { jdk } from "../../src/libraries/jdk-by-package"
import { kotlinLinter, kotlinLiteralHover } from "../../src/lint"
import { commandButtons } from "./controls"
import { outlineView } from "./outline-view"
import { byId } from "./page"
import { createKeptEditor } from "./setup"

const inlays = byId<HTMLInputElement>("inlays")
const parts = new Compartment()
const chosenParts = (): Extension =>
  kotlinAnalysis({ libraries: [jdk, coroutines], wholeProgram: true, inlayTypes: inlays.checked })

const view = createKeptEditor(byId("editor"), "Kotlin code", orders, [
  kotlin(),
  kotlinLinter(),
  kotlinLiteralHover(),
  parts.of(chosenParts()),
  outlineView(byId("outline")),
])

inlays.addEventListener("change", () => view.dispatch({ effects: parts.reconfigure(chosenParts()) }))
commandButtons(() => view)
