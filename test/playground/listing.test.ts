import fc from "fast-check"
import { expect, test } from "vitest"
import { parser } from "../../src/parser"
import { sampleRange } from "../../src/playground/editor/frame"
import { shownText } from "../../src/playground/editor/margin"
import { marginOf, positionOf, shownLines, withShownText } from "../../src/playground/listing/lines"
import { programOf, splitSource } from "../../src/playground/markup/source"
import { inMain, sampleState } from "./samples"

function listing(source, margin = undefined) {
  const program = programOf(source)
  const tree = parser.parse(program)
  margin ??= marginOf(source, tree)
  const lines = shownLines(source, tree, margin)
  return {
    program,
    lines,
    shown: lines.map(({ from, to }) => program.slice(from, to)).join("\n"),
    typed: text => listing(withShownText(source, tree, margin, text), margin),
    sample: source.sample,
  }
}

const foldedListing = sample => listing(splitSource(inMain(sample), { readsMarkers: true }))

const line = fc.tuple(
  fc.constantFrom("", "  ", "    ", "\t", " \t", "        "),
  fc.constantFrom("", "a()", "// b", 'c("""\n  d\n""")'),
)
const samples = fc.array(line, { minLength: 1, maxLength: 5 }).map(lines => lines.map(each => each.join("")).join("\n"))

test("a listing shows what the editor will", () => {
  const agrees = sample => {
    const state = sampleState(inMain(sample))
    expect(foldedListing(sample).shown).toBe(shownText(state, sampleRange(state)))
  }
  fc.assert(fc.property(samples, agrees), { seed: 7, numRuns: 100 })
})

test("a listing shows what was typed into it, and each offset has its place in the program", () => {
  const keeps = (sample, text) => {
    const { shown, program, lines } = foldedListing(sample).typed(text)
    expect(shown).toBe(text)
    expect(Array.from(text, (_, offset) => program[positionOf(lines, offset)]).join("")).toBe(text)
  }
  fc.assert(fc.property(samples, samples, keeps), { seed: 7, numRuns: 200 })
})

test.each([
  ["\ta\n\n\tb", "a\n\nb\nc", "\ta\n\n\tb\n    c"],
  ["    a\n// b\n    c", "ax\n// b\nc", "    ax\n// b\n    c"],
  ["    a", 'a("""\nb\n""")', '    a("""\nb\n""")'],
  ["    a\n    b", "", "    "],
])("%j typed over as %j is %j", (sample, text, expected) => {
  expect(foldedListing(sample).typed(text).sample).toBe(expected)
})
