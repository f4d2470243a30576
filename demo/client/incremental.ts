// The page that shows incremental parsing at work.

import { EditorView, type ViewUpdate } from "@codemirror/view"
import { kotlin } from "../../src"
import { kotlinLinter, kotlinLiteralHover } from "../../src/lint"
import { kotlinStdlib } from "../../src/typed-completion"
import { largeDocument, readTextFile, smallDocument } from "./documents"
import { Measurer } from "./measure"
import { parsedRanges, showMeasurement } from "./meter"
import { byId } from "./page"
import { playEdits } from "./scripted-edits"
import { createKeptEditor, replaceText } from "./setup"
import { TreeView } from "./tree-view"

const view = createKeptEditor(byId("editor"), "Kotlin code", smallDocument, [
  kotlin(),
  kotlinStdlib(),
  kotlinLinter(),
  kotlinLiteralHover(),
  parsedRanges,
  EditorView.updateListener.of(updated),
])
const treeView = new TreeView(byId("tree"), view)
const measurer = new Measurer(measurement => {
  showMeasurement(view, measurement)
  treeView.show(measurement)
})
void measurer.update(view.state.doc)

function updated({ state, changes, docChanged, selectionSet }: ViewUpdate): void {
  if (docChanged) void measurer.update(state.doc, changes)
  else if (selectionSet) treeView.followEditor()
}

function say(text: string): void {
  byId("message").textContent = text
}

function load(text: string, name: string): void {
  replaceText(view, text)
  say(`Loaded ${name}. Undo brings back the text from before.`)
}

const play = byId("play"),
  playLabel = play.textContent
let playing: AbortController | undefined

play.addEventListener("click", () => {
  if (playing) return playing.abort()
  playing = new AbortController()
  play.textContent = "Stop"
  void playEdits(view, say, playing.signal).finally(() => {
    playing = undefined
    play.textContent = playLabel
    say("")
  })
})

byId("large").addEventListener("click", () => load(largeDocument(50_000), "50,000 lines"))

const fileInput = byId<HTMLInputElement>("file")
byId("open").addEventListener("click", () => fileInput.click())
fileInput.addEventListener("change", () => {
  const file = fileInput.files?.[0]
  if (file)
    readTextFile(file).then(
      text => load(text, file.name),
      (error: Error) => say(error.message),
    )
  fileInput.value = ""
})
