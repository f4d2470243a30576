// Runs in the browser: a typist who presses every key, closers too, and is always slower than the completion list.

import { autocompletion, completionStatus } from "@codemirror/autocomplete"
import { indentUnit } from "@codemirror/language"
import { basicSetup, EditorView } from "codemirror"
import { kotlinAnalysis } from "../../src/analysis"
import { kotlinLinter } from "../../src/lint"
import { press, typeCharacter } from "../support/keys"
import { allExtensions, open } from "./editor"

const withoutDelays = autocompletion({ activateOnTypingDelay: 0, interactionDelay: 0, updateSyncTime: 0 })

async function waitForCompletion(view) {
  while (completionStatus(view.state) === "pending") await new Promise(resolve => setTimeout(resolve))
}

/** Gives what stands between the two texts after `keys` have been typed there. */
window.typeBetween = async (before, keys, after, unit) => {
  const state = open(before + after, [
    basicSetup,
    withoutDelays,
    indentUnit.of(unit),
    allExtensions,
    kotlinLinter(),
    kotlinAnalysis(),
  ])
  const view = new EditorView({ state, parent: document.body })
  view.dispatch({ selection: { anchor: before.length } })
  view.focus()
  for (const key of keys) {
    if (key === "\n") {
      await waitForCompletion(view)
      press(view, "Enter")
    } else {
      typeCharacter(view, key)
    }
  }
  const { doc } = view.state
  view.destroy()
  return doc.sliceString(before.length, doc.length - after.length)
}
