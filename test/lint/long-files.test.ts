import { syntaxTree } from "@codemirror/language"
import { expect, test } from "vitest"
import { parsedTextOf } from "../../src/editor/parsed-text"
import { checkSyntax } from "../../src/lint/check"
import { touchesAny } from "../../src/util/ranges"
import { survey } from "../../src/lint/survey"
import { regionAt } from "../../src/syntax/region"
import { stateOf } from "../support/editor"

const member =
  '    fun f(a: Int): Int {\n        if (a > 0) {\n            g(a, "b")\n        }\n        return 1\n    }\n'

const slips = [
  ["none", "", ""],
  ["a closing brace", "        }\n", ""],
  ["an opening brace", "Int {", "Int"],
  ["a parenthesis", '"b")', '"b"'],
  ["a quote", "0) {", '"0) {'],
  ["an operand", "> 0", ">"],
  ["a number", "return 1", "return 01"],
]

/** A class with a slip in its middle member, and the range around that. */
function longClass(members, right, wrong) {
  const half = member.repeat(members / 2)
  const state = stateOf(`class A {\n${half}${member.replace(right, wrong)}${half}}\n`)
  return { state, middle: { from: half.length - 1000, to: half.length + 1000 } }
}

test.each(slips.slice(1))("a range has the findings that the whole has there: %s", (_, right, wrong) => {
  const { state, middle } = longClass(400, right, wrong)
  const { length } = state.doc
  const all = checkSyntax(parsedTextOf(state), [{ from: 0, to: length }])
  expect(all).toHaveLength(1)
  expect(checkSyntax(parsedTextOf(state), [middle])).toEqual(all)
  for (const from of [0, length / 4, (length * 3) / 4]) {
    const elsewhere = { from, to: from + 2000 }
    expect(checkSyntax(parsedTextOf(state), [elsewhere]).filter(found => touchesAny(found, [elsewhere]))).toEqual([])
  }
})

test("a brace that is missing at the end is reported, though its opener is far away", () => {
  const state = stateOf(`class A {\n${member.repeat(400)}`)
  const { length } = state.doc
  expect(checkSyntax(parsedTextOf(state), [{ from: length - 1000, to: length }]).map(({ from }) => from)).toEqual([8])
})

test.each(slips)("what is read for a range does not grow with the file: %s", (_, right, wrong) => {
  const [short, long] = [200, 6000].map(members => {
    const { state, middle } = longClass(members, right, wrong)
    return survey(regionAt(parsedTextOf(state), 0), [middle]).brackets.length
  })
  expect(long).toBeLessThan(short * 4)
})

test("mistakes elsewhere, however many, neither hide those of a range nor are all read", () => {
  const state = stateOf(member.replace("> 0", ">").repeat(3000))
  const from = member.length * 2000
  const range = { from, to: from + 1000 }
  expect(syntaxTree(state).length).toBe(state.doc.length)
  const inRange = checkSyntax(parsedTextOf(state), [range]).filter(found => touchesAny(found, [range]))
  expect(inRange.length).toBeGreaterThanOrEqual(10)
  expect(survey(regionAt(parsedTextOf(state), 0), [range]).errors.length).toBeLessThan(50)
})
