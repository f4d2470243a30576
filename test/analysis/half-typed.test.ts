import fc from "fast-check"
import { expect, test } from "vitest"
import { outline } from "../../src/analysis"
import { describe } from "../../src/analysis/describe"
import { nameAtCursor } from "../../src/analysis/view/cursor"
import { namesIn } from "../../src/analysis/names/occurrences"
import { usesOf } from "../../src/analysis/names/uses"
import { callAt } from "../../src/analysis/signature/call"
import { snapshotOf } from "../../src/editor/snapshot"
import { renameAtCursor, doubtsAtCursor } from "../support/analysis"
import { stateOf } from "../support/editor"
import { read } from "../support/trees"

const samples = ["orders", "tour"].map(name => read(`../samples/${name}.kt`))

/** A sample in which the cursor has replaced a stretch of code by a scrap. */
const halfTyped = fc
  .tuple(
    fc.constantFrom(...samples),
    fc.noBias(fc.nat(1e6)),
    fc.nat(200),
    fc.constantFrom(
      "",
      "(",
      "a(b, ",
      "{",
      "}",
      ".",
      "`",
      '"$',
      "/** [",
      "val ",
      "fun ",
      "class ",
      "@",
      "<",
      "::",
      " = ",
    ),
  )
  .map(([code, at, length, scrap]) => {
    const pos = at % code.length
    return `${code.slice(0, pos)}${scrap}¦${code.slice(pos + length)}`
  })

test("on half-typed code nothing throws, and a rename changes only names", () => {
  let renames = 0
  const holds = code => {
    const state = stateOf(code)
    const { head } = state.selection.main
    outline(state)
    callAt(snapshotOf(state), head)
    const around = { from: Math.max(0, head - 100), to: Math.min(state.doc.length, head + 100) }
    for (const name of namesIn(snapshotOf(state), [around])) describe(name)

    const name = nameAtCursor(state)
    if (!name) return
    if (name.definition) expect(usesOf(name).map(({ from }) => from)).toContain(name.from)
    const { newDoc } = renameAtCursor(state, "fresh")
    if (!newDoc) return
    renames++
    doubtsAtCursor(state)
    const withoutMarks = text => String(text).replace(/[`{}]/g, "")
    expect(withoutMarks(newDoc).replaceAll("fresh", () => withoutMarks(name.text))).toBe(withoutMarks(state.doc))
  }
  fc.assert(fc.property(halfTyped, holds), { seed: 1, numRuns: 400 })
  expect(renames).toBeGreaterThan(10)
})
