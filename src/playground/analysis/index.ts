// The part that gives an editor completion, lint, names and types.

import { autocompletion } from "@codemirror/autocomplete"
import { lintKeymap } from "@codemirror/lint"
import type { Extension } from "@codemirror/state"
import { keymap } from "@codemirror/view"
import { kotlinAnalysis } from "../../analysis"
import { completionSources } from "../../language/completion"
import { kotlinLiteralHover } from "../../lint"
import type { Settings } from "../markup/settings"
import { runsOnJvm } from "../markup/targets"
import { diagnostics } from "./diagnostics"

export function analysisFor({ target, completeWhileTyping }: Settings, dependencies: readonly string[]): Extension {
  // Other platforms have names that need no import, and that the library's data lacks: js("…"), asDynamic()
  const wholeProgram = runsOnJvm(target)
  return [
    autocompletion({ activateOnTyping: completeWhileTyping }),
    completionSources,
    kotlinAnalysis({ wholeProgram, otherFiles: dependencies, diagnostics: false }),
    diagnostics(wholeProgram, !!target.hasTests),
    kotlinLiteralHover(),
    keymap.of(lintKeymap),
  ]
}

export { forceLinting } from "@codemirror/lint"
