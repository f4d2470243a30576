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

/** Its fixes are worked out when they are asked for, so its diagnostic holds on to all the answers. */
const mistake = "\nfun slip() = printn()"

/** The megabytes that a state of that many lines holds, with its tree and its diagnostics, once all is checked. */
export function heapAfterCheck(lines) {
  const before = heapUsed()
  const fresh = EditorState.create({ doc: bigClass(lines).text + mistake, extensions: kotlin() })
  ensureSyntaxTree(fresh, fresh.doc.length, Infinity)
  const { state } = fresh.update({})
  const start = performance.now()
  const diagnostics = analysisDiagnostics(state, { wholeProgram: true })
  const ms = performance.now() - start
  const megabytes = (heapUsed() - before) / 1e6
  // Reading them here keeps the state and the diagnostics alive until they are measured.
  return { lines: state.doc.lines, diagnostics: diagnostics.length, megabytes, ms }
}
