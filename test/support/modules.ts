// A file among the others of a project.

import { expect } from "vitest"
import { analysisDiagnostics, kotlinAnalysis, KotlinWorkspace } from "../../src/analysis"
import { jdk } from "../../src/libraries/jdk"
import { stateOf } from "./editor"

/** `others` has the texts by their names. The program is whole unless the options say otherwise. */
export function stateAmong(text, others = {}, { name = "Main.kt", ...options } = {}) {
  const files = Object.entries({ ...others, [name]: text }).map(([name, text]) => ({ name, text }))
  const analysis = kotlinAnalysis({ wholeProgram: true, libraries: [jdk], ...options })
  return stateOf(text, [analysis, new KotlinWorkspace({ files }).plugin(name)])
}

const isAboutStyle = ({ code }) => /^(unused|redundant|needless)-/.test(code)

function marksIn(state) {
  const marks = analysisDiagnostics(state).filter(mark => !isAboutStyle(mark))
  return marks.map(({ severity, code, from, to }) => `${severity} ${code} ${state.sliceDoc(from, to)}`)
}

/** The file's marks, which have to be the same with the other files in reverse order. */
export function marksAmong(text, others = {}, options = {}) {
  const marks = marksIn(stateAmong(text, others, options))
  expect(marksIn(stateAmong(text, Object.fromEntries(Object.entries(others).reverse()), options))).toEqual(marks)
  return marks
}
