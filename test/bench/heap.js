// What a check of a whole long file keeps in memory. Node must run with `--expose-gc`.

import { ensureSyntaxTree } from "@codemirror/language"
import { EditorState } from "@codemirror/state"
import { kotlin } from "codemirror-lang-kotlin"
import { analysisDiagnostics } from "codemirror-lang-kotlin/analysis"
import { bigClass } from "./big-class.js"

function heapUsed() {
  globalThis.gc()
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

/** The megabytes that a state of that many lines holds, with its tree, once all of it is checked. */
export function heapAfterCheck(lines) {
  const before = heapUsed()
  const fresh = EditorState.create({ doc: bigClass(lines).text, extensions: kotlin() })
  ensureSyntaxTree(fresh, fresh.doc.length, Infinity)
  const { state } = fresh.update({})
  const start = performance.now()
  analysisDiagnostics(state, { wholeProgram: true })
  const ms = performance.now() - start
  const megabytes = (heapUsed() - before) / 1e6
  // Reading the state here keeps it alive until it is measured.
  return { lines: state.doc.lines, megabytes, ms }
}
