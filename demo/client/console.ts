// The page with a script console. Each cell sees the API and the cells before it.

import { Compartment, EditorState, type Extension } from "@codemirror/state"
import { EditorView } from "@codemirror/view"
import { kotlin } from "../../src"
import { kotlinAnalysis } from "../../src/analysis"
import { kotlinLinter } from "../../src/lint"
import api from "../kotlin/HomeApi.kt"
import { KeptProgram } from "./kept-program"
import { byId } from "./page"
import { createEditor, onEdit } from "./setup"
import type { Texts } from "./storage"

const sample = [
  'temperature = 20.5\n\nval kitchen = room("Kitchen") {\n    light = Light.BRIGHT\n}',
  'daily(hour = 22) {\n    kitchen.light = Light.DIM\n    log.info("Dimmed the ${kitchen.name}")\n}',
]

const byNumber = (codes: readonly string[]): Texts => Object.fromEntries(codes.entries())

const cells: EditorView[] = []
const analysis = new Compartment()
const program = new KeptProgram(byNumber(sample), {
  read: () => byNumber(cells.map(cell => cell.state.sliceDoc())),
  write: showCells,
})

function analysisAfter(earlier: readonly EditorView[]): Extension {
  return kotlinAnalysis({
    otherFiles: [api],
    script: {
      implicitReceivers: ["home.Home"],
      providedProperties: { log: "home.Log" },
      defaultImports: ["home.*"],
      earlierCells: earlier.map(cell => cell.state.doc.toString()),
    },
  })
}

const updateLaterCells = EditorView.updateListener.of(({ view, docChanged }) => {
  for (let index = cells.indexOf(view) + 1; docChanged && index < cells.length; index++) {
    cells[index].dispatch({ effects: analysis.reconfigure(analysisAfter(cells.slice(0, index))) })
  }
})

function addCell(code: string): EditorView {
  const extensions = [
    kotlin(),
    kotlinLinter(),
    analysis.of(analysisAfter(cells)),
    updateLaterCells,
    onEdit(() => program.noteEdit()),
  ]
  const cell = createEditor(byId("cells"), `Cell ${cells.length + 1}`, code, extensions)
  cells.push(cell)
  return cell
}

function showCells(texts: Texts): void {
  for (const cell of cells.splice(0)) cell.destroy()
  for (const code of Object.values(texts)) addCell(code)
}

showCells(program.initial)
byId("add").addEventListener("click", () => {
  addCell("").focus()
  program.noteEdit()
})
createEditor(byId("api"), "The API", api, [kotlin(), EditorState.readOnly.of(true), EditorView.editable.of(false)])
