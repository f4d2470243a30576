import fs from "node:fs"
import { syntaxTree } from "@codemirror/language"
import fc from "fast-check"
import { expect, test } from "vitest"
import { analysisDiagnostics } from "../../src/analysis/diagnostics"
import { symbolAt } from "../../src/analysis/questions"
import { parsed, stateOf } from "../support/editor"

// Long enough for Lezer to reuse groups of members, which is what the resolver's summaries hang on.
const members = Array.from({ length: 60 }, (_, i) => `    fun step${i}(a: Int) = ${i % 6 ? `step${i - 1}(a)` : "a"}\n`)
const text = `${fs.readFileSync("samples/tour.kt", "utf8")}\nclass Steps {\n${members.join("")}}\n`

const insertions = [
  "",
  "x",
  "?",
  "1.0",
  "\n",
  " ",
  "}",
  "{",
  "(",
  ".",
  '"',
  "private ",
  "\nval a = 'c'\n",
  "\nclass Int\n",
  "/*",
]

const edit = fc.record({
  at: fc.nat(9999),
  length: fc.nat(6),
  insert: fc.constantFrom(...insertions),
  isUndone: fc.boolean(),
})

function answers(state) {
  const starts = [...state.doc.toString().matchAll(/\b[a-zA-Z]/g)].map(({ index }) => index)
  const mistakes = analysisDiagnostics(state, { wholeProgram: true }).map(({ from, message }) => [from, message])
  return { symbols: starts.map(pos => symbolAt(state, pos)), mistakes }
}

test("after any edits nothing throws, and the answers are those of a fresh state", () => {
  let compared = 0
  const step = (before, changes) => {
    const state = parsed(before.update({ changes }).state)
    const fresh = stateOf(state.doc.toString())
    const given = answers(state)
    // Recovery from a syntax error may differ between the two, by Lezer's design.
    if (syntaxTree(state).toString() === syntaxTree(fresh).toString()) {
      expect(given).toEqual(answers(fresh))
      compared++
    }
    return state
  }
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), edits => {
    let state = stateOf(text)
    answers(state)
    for (const { at, length, insert, isUndone } of edits) {
      const from = Math.floor((at / 10_000) * (state.doc.length - length))
      const old = state.sliceDoc(from, from + length)
      state = step(state, { from, to: from + length, insert })
      if (isUndone) state = step(state, { from, to: from + insert.length, insert: old })
    }
  })
  fc.assert(property, { seed: 11, numRuns: 30 })
  expect(compared).toBeGreaterThan(60)
}, 900_000)

test("the order of the questions does not change the answers", () => {
  const starts = [...text.matchAll(/\b[a-zA-Z]/g)].map(({ index }) => index)
  const forwards = stateOf(text)
  const backwards = stateOf(text)
  const late = starts.toReversed().map(pos => symbolAt(backwards, pos))
  expect(late.reverse()).toEqual(starts.map(pos => symbolAt(forwards, pos)))
})
