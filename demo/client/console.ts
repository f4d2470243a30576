// The page with a script console. Each cell sees the API and the cells before it.

import { Compartment, type Extension } from "@codemirror/state"
import { EditorView } from "@codemirror/view"
import { kotlin } from "../../src"
import { kotlinAnalysis } from "../../src/analysis"
import { kotlinLinter } from "../../src/lint"
import api from "../kotlin/HomeApi.kt"
import { byId, createEditor } from "./setup"

const cells: EditorView[] = []
const analysis = new Compartment()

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
  const extensions = [kotlin(), kotlinLinter(), analysis.of(analysisAfter(cells)), updateLaterCells]
  const cell = createEditor(byId("cells"), `Cell ${cells.length + 1}`, code, extensions)
  cells.push(cell)
  return cell
}

addCell('temperature = 20.5\n\nval kitchen = room("Kitchen") {\n    light = Light.BRIGHT\n}')
addCell('daily(hour = 22) {\n    kitchen.light = Light.DIM\n    log.info("Dimmed the ${kitchen.name}")\n}')
byId("add").onclick = () => addCell("").focus()
createEditor(byId("api"), "The API", api, [kotlin(), EditorView.editable.of(false)])
