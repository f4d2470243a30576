import { expect, test } from "vitest"
import { kotlinDiagnostics } from "../../src/lint"
import { collect, diagnosticSources } from "../../src/playground/analysis/diagnostics"
import { sampleRange, setFolded } from "../../src/playground/editor/frame"
import { parsed } from "../support/editor"
import { inMain, sampleState } from "./samples"

const marked = (state, sources = [kotlinDiagnostics], hasTests = false) =>
  collect(state, sources, hasTests).map(({ from, to }) => state.sliceDoc(from, to))

const typed = state => parsed(state.update({ changes: { from: sampleRange(state).to, insert: " " } }).state)

/** A source that finds fault with each `word`. */
const objectingTo =
  (word, severity = "error") =>
  state =>
    Array.from(state.doc.toString().matchAll(word), ({ index, 0: text }) => {
      return { from: index, to: index + text.length, severity, message: "" }
    })

test.each([
  "val a = // Write your code here",
  "fun // Write your code here\n\nfun main() {}",
  "val a = // ここに書く",
  "val a = f(/* ? */, 1)",
  "val a =",
  "val a = [mark]...[/mark]",
  "val a = ???",
])("the exercise %j is red only once it is typed in", code => {
  const state = sampleState(code)
  expect(marked(state)).toEqual([])
  expect(marked(typed(state))).not.toEqual([])
})

test("a mistake that is on show is marked at once, unless the sample has tests", () => {
  const state = sampleState("val a = 08")
  expect([marked(state), marked(state, [kotlinDiagnostics], true)]).toEqual([["08"], []])
})

test("an error of the folded code shows only there", () => {
  const state = typed(sampleState(inMain("println(1)", "val a = 08\n")))
  expect([marked(state), marked(state.update({ effects: setFolded.of(false) }).state)]).toEqual([[], ["08"]])
})

test("an error that the sample causes in the folded code is a point at the sample's end", () => {
  const state = typed(sampleState(inMain("clash()", "val hidden = 1\n")))
  const source = state => (state.doc.toString().includes("clash") ? objectingTo(/hidden/g)(state) : [])
  const { to } = sampleRange(state)
  expect(collect(state, [source], false)).toMatchObject([{ from: to, to }])
})

test("one source's error in the folded code does not hide another's", () => {
  const state = typed(sampleState(inMain("if (true) {", "val a = missing\n")))
  expect(marked(state, [kotlinDiagnostics, objectingTo(/missing/g)])).toHaveLength(1)
})

test("two sources report a mistake once", () => {
  const sources = [objectingTo(/bad/g), objectingTo(/ba|worse/g), objectingTo(/d/g, "warning"), objectingTo(/(?=\+)/g)]
  expect(marked(typed(sampleState("bad + worse")), sources)).toEqual(["bad", "worse", "d"])
})

test("a comment beside a mistake with types does not make the sample an exercise", () => {
  const state = sampleState("val b: Byte = 1\nval i: Int = b // No widening")
  expect(marked(state, diagnosticSources(true))).toEqual(["b"])
})

test("a body that has only a comment is an exercise", () => {
  const state = sampleState("fun one(): Int {\n  // ここに書く\n}")
  expect([marked(state, diagnosticSources(true)), marked(typed(state), diagnosticSources(true))]).toEqual([[], ["}"]])
})

test("an exercise gets its warnings only once it is typed in", () => {
  const state = sampleState(
    "import kotlin.math.PI\nfun area(r: Double) {\n  val square = r * r\n  // Write your code here\n}",
  )
  expect(marked(state, diagnosticSources(true))).toEqual([])
  expect(marked(typed(state), diagnosticSources(true))).toEqual(["import kotlin.math.PI", "square"])
})

test("only the given ranges are checked", () => {
  const state = sampleState('fun a(): Int = "a"\n\nfun b(): Int = "b"')
  const found = collect(state, diagnosticSources(true), false, [state.doc.line(3)])
  expect(found.map(({ from, to }) => state.sliceDoc(from, to))).toEqual(['"b"'])
})
