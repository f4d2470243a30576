// The editor under measurement: all of the package's extensions that work without a view.

import { indentUnit } from "@codemirror/language"
import { EditorState } from "@codemirror/state"
import { kotlin } from "../../src"
import { analysisDiagnostics } from "../../src/analysis/diagnostics"
import { kotlinDiagnostics } from "../../src/lint"
import { kotlinStdlib } from "../../src/typed-completion"
import { warningCodes } from "../support/analysis"
import { parsed } from "../support/editor"

export const allExtensions = [kotlin(), kotlinStdlib()]

/** A fully parsed state. */
export function open(doc, extensions = allExtensions) {
  return parsed(EditorState.create({ doc, extensions: [extensions, indentUnit.of("    ")] }))
}

export function lintErrors(state) {
  return kotlinDiagnostics(state).filter(({ severity }) => severity === "error")
}

/** The errors of the syntax linter and of the analysis. */
export function allErrors(state, config) {
  return [...lintErrors(state), ...analysisDiagnostics(state, config).filter(({ severity }) => severity === "error")]
}

/** The warnings that would be errors in a whole program. */
export function likelyMistakes(state) {
  return analysisDiagnostics(state, { ignore: warningCodes }).filter(({ severity }) => severity === "warning")
}
