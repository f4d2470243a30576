// The check of a map of lambdas, whose time has to grow in step with its length.

import { EditorState } from "@codemirror/state"
import { kotlin } from "codemirror-lang-kotlin"
import { analysisDiagnostics } from "codemirror-lang-kotlin/analysis"
import { median, time } from "./race.js"

const Rounds = 5

function lambdaTable(entries) {
  const rows = Array.from({ length: entries }, (_, key) => `    ${key} to { it + ${key} },\n`)
  return `val steps: Map<Int, (Int) -> Int> = mapOf(\n${rows.join("")})\n`
}

function checkTime(entries) {
  const doc = lambdaTable(entries)
  const check = () => analysisDiagnostics(EditorState.create({ doc, extensions: kotlin() }), { wholeProgram: true })
  return median(Array.from({ length: Rounds }, () => time(check)))
}

export function lambdaTableRows() {
  // The long table goes first, so that the short one does not pay for warming up.
  const [long, short] = [5_000, 500].map(checkTime)
  return {
    "checking a map of 5,000 lambdas, ms": { ours: long },
    "the same, times that of 500": { ours: long / short },
  }
}
