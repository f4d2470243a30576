// The page with an untidy file, to format and to refactor.

import { kotlin } from "../../src"
import { kotlinAnalysis } from "../../src/analysis"
import { jdk } from "../../src/libraries/jdk-by-package"
import { kotlinLinter } from "../../src/lint"
import untidy from "../kotlin/Untidy.kt"
import { commandButtons } from "./controls"
import { byId, notify } from "./page"
import { createKeptEditor } from "./setup"

const view = createKeptEditor(byId("editor"), "Kotlin code", untidy, [
  kotlin(),
  kotlinLinter(),
  kotlinAnalysis({ libraries: [jdk], wholeProgram: true }),
])

/** Selects the code that a suggestion is about. It is found whether or not it has been formatted. */
function select(code: string, isWhole: boolean): boolean {
  const escaped = code.split(" ").map(piece => piece.replace(/\W/g, "\\$&"))
  const match = new RegExp(escaped.join("\\s*")).exec(view.state.sliceDoc())
  if (match) view.dispatch({ selection: { anchor: match.index + (isWhole ? match[0].length : 0), head: match.index } })
  return !!match
}

// These listeners come before those of the commands, which then act at the new selection.
for (const button of document.querySelectorAll<HTMLElement>("[data-at]")) {
  button.addEventListener("click", event => {
    if (select(button.dataset.at!, "whole" in button.dataset)) return
    event.stopImmediatePropagation()
    notify("That code has changed. “Back to the sample” restores it.")
  })
}
commandButtons(() => view)
