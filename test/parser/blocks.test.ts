import { DocInput } from "@codemirror/language"
import { Text } from "@codemirror/state"
import { expect, test, vi } from "vitest"
import { parser } from "../../src"
import { read, shape } from "../support/trees"

const code = read("../samples/tour.kt").repeat(3)

const linesOf = text => new DocInput(Text.of(text.split("\n")))

test("an editor's document gives the tree of its text, wherever a block ends", () => {
  for (let indent = 0; indent < 40; indent++) {
    const shifted = " ".repeat(indent) + code
    expect(shape(parser.parse(linesOf(shifted)))).toBe(shape(parser.parse(shifted)))
  }
})

test("it is read many lines at a time", () => {
  const input = linesOf(code)
  const fetches = [vi.spyOn(input, "chunk"), vi.spyOn(input, "read")]
  parser.parse(input)
  const count = fetches.flatMap(spy => spy.mock.calls).length
  expect(count).toBeGreaterThan(0)
  expect(count).toBeLessThan(input.doc.lines / 5)
})
