import { EditorState } from "@codemirror/state"
import { afterEach, describe, expect, test, vi } from "vitest"
import { analysisDiagnostics } from "../../../src/analysis/diagnostics"
import { warningCodes } from "../../support/analysis"
import { editorOf, stateOf } from "../../support/editor"

const firstIn = state => analysisDiagnostics(state, { wholeProgram: true, ignore: warningCodes })[0]

const namesOf = ({ actions }) => actions.map(({ name }) => name)

afterEach(() => vi.restoreAllMocks())

test("fixes are tried when they are first looked at, and only then", () => {
  const trials = vi.fn(() => true)
  const diagnostic = firstIn(stateOf("fun f(s: String?) = s.length", EditorState.changeFilter.of(trials)))
  trials.mockClear()
  const { actions } = diagnostic
  const count = trials.mock.calls.length
  expect(count).toBeGreaterThanOrEqual(actions.length)
  expect(diagnostic.actions).toBe(actions)
  expect(trials).toHaveBeenCalledTimes(count)
})

test("a host can copy a diagnostic, or give it other actions", () => {
  const diagnostic = firstIn(stateOf("val a: Long = 1.toInt()"))
  expect(namesOf({ ...diagnostic })).toContain("Add '.toLong()'")
  diagnostic.actions = []
  expect(diagnostic.actions).toEqual([])
})

test("a fix that the host's filter would cut short is withheld", () => {
  const code = "package frame\nval a = sqrt(2.0)"
  const guard = EditorState.changeFilter.of(() => [0, code.indexOf("sqrt")])
  expect(namesOf(firstIn(stateOf(code)))).toContain("Import 'kotlin.math.sqrt'")
  expect(namesOf(firstIn(stateOf(code, guard)))).not.toContain("Import 'kotlin.math.sqrt'")
})

describe("after other edits", () => {
  /** Takes the first fix as @codemirror/lint does, with the mark's mapped range. */
  function fixAfter(code, changes) {
    const state = stateOf(code)
    const { from, to, actions } = firstIn(state)
    const transaction = state.update({ changes })
    const editor = editorOf(transaction.state)
    actions[0].apply(editor, transaction.changes.mapPos(from, 1), transaction.changes.mapPos(to, -1))
    return editor.state.doc.toString()
  }

  const code = "import kotlin.math.abs\nval a = sqrt(2.0)"

  test("a fix does what it would for the new text", () =>
    expect(fixAfter(code, { from: code.indexOf("val"), insert: "val b = 1\n" })).toBe(
      "import kotlin.math.abs\nimport kotlin.math.sqrt\nval b = 1\nval a = sqrt(2.0)",
    ))

  test("it does nothing if someone else has mended the mistake", () => {
    const insert = "import kotlin.math.*\n"
    expect(fixAfter(code, { from: 0, insert })).toBe(insert + code)
  })

  test("nor if it no longer works", () => {
    const from = code.indexOf("2.0")
    expect(fixAfter(code, { from, to: from + 3, insert: "true" })).toBe(code.replace("2.0", "true"))
  })
})

test("all diagnostics have their fixes, however slow the machine is", () => {
  let now = 0
  vi.spyOn(performance, "now").mockImplementation(() => (now += 1000))
  const code = ["a", "b", "c"].map(name => `val ${name}: Long = 1.toInt()`).join("\n")
  const diagnostics = analysisDiagnostics(stateOf(code))
  expect(diagnostics.map(each => namesOf(each).includes("Add '.toLong()'"))).toEqual([true, true, true])
})
