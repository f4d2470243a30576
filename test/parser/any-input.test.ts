import { getIndentation } from "@codemirror/language"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { parser } from "../../src"
import { kotlinDiagnostics } from "../../src/lint"
import { MaxChain, MaxLookaheadDepth, MaxModifiers, MaxNesting } from "../../src/parser/limits"
import { kotlinStdlib } from "../../src/typed-completion"
import { optionsAt } from "../support/completion"
import { applyFix, stateOf } from "../support/editor"
import { colours, errors, nodes, read, texts } from "../support/trees"

const names = code =>
  nodes(parser.parse(code))
    .map(({ name }) => name)
    .join(" ")

describe.each(["tour.kt", "conventions.kt"])("%s has the same tree", file => {
  const code = `#!/usr/bin/env kotlin\n${read(`../samples/${file}`)}`
  test.each([
    ["with CRLF", code.replaceAll("\n", "\r\n")],
    ["with lone CR", code.replaceAll("\n", "\r")],
    ["with a byte-order mark", `\uFEFF${code}`],
    ["with tabs", code.replaceAll("    ", "\t")],
    ["with form feeds", code.replaceAll("\n\n", "\n\f\n")],
    ["with space at the ends of lines", code.replaceAll("\n", " \t\n")],
    ["with no final newline", code.trimEnd()],
    [
      "with names in other scripts",
      code.replace(/\b(name|title|found)\b/g, "名前ж٣").replace(/\b(first|Book)\b/g, "𝑥𠮷"),
    ],
  ])("%s", (_, variant) => expect(names(variant)).toBe(names(code)))
})

const pieces = [
  ..."(){}[]<>\"'`$\\@.,:;?!=+-*/&|#_ \n\r\t\0“😀\ud800",
  '"""',
  "${",
  "$$",
  "/*",
  "/**",
  "*/",
  "//",
  "->",
  "::",
  "?.",
  "0x",
  "1e",
  "1",
  "0",
  "a",
  "A",
  ...`fun val class object if else when for try catch get set by where import package enum private suspend context
    constructor new int`
    .split(/\s+/)
    .map(word => ` ${word} `),
]
const soup = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: "max" }).map(parts => parts.join(""))

test("any text gives a well-formed tree over all of it", () => {
  fc.assert(
    fc.property(fc.oneof(soup, fc.string({ unit: "binary" })), text => {
      const tree = parser.parse(text)
      expect(tree.length).toBe(text.length)
      expect(nodes(tree).filter(({ from, to }) => from > to || to > text.length)).toEqual([])
      expect(colours(text, tree)).toHaveLength(text.length)
    }),
    { seed: 4, numRuns: 3000 },
  )
})

test("any text can be indented, completed in, linted and fixed", () => {
  fc.assert(
    fc.property(soup, soup, (before, after) => {
      const code = `${before}¦${after}`.replaceAll("\r", ""),
        state = stateOf(code)
      expect(getIndentation(state, state.selection.main.head) ?? 0).toBeGreaterThanOrEqual(0)
      expect(optionsAt(code, { extensions: kotlinStdlib() }).filter(({ label }) => !label)).toEqual([])
      for (const diagnostic of kotlinDiagnostics(state)) {
        expect(diagnostic.from >= 0 && diagnostic.from <= diagnostic.to && diagnostic.to <= state.doc.length).toBe(true)
        for (const action of diagnostic.actions)
          expect(applyFix(state, diagnostic, action)).not.toBe(state.doc.toString())
      }
    }),
    { seed: 5, numRuns: Number(process.env.RUNS ?? 1500) },
  )
})

test.each([
  "(",
  "{",
  "[",
  "a<",
  '"${',
  "/*",
  "/** `",
  "1_",
  "$",
  "// c\n",
  "a + ",
  "@A ",
  "private\n",
  "{ a, ",
  ")",
  "- ",
  "\0",
])("100 kB of %j is parsed", unit => {
  const text = `val v = x\n${unit.repeat(1e5 / unit.length)}y\n`
  expect(parser.parse(text).length).toBe(text.length)
})

/** How many characters the parser reads, when it is given them one at a time. */
function charactersRead(text) {
  let reads = 0
  parser.parse({
    length: text.length,
    lineChunks: false,
    chunk: pos => (reads++, text.slice(pos, pos + 1)),
    read: (from, to) => text.slice(from, to),
  })
  return reads
}

test.each([
  ["x", "\n// c", "\n.a"],
  ["x", " /**/", ""],
  ["", "a<", ""],
  ["", "{(", ""],
  ["", "open\n", ""],
  ['"', "$", '"'],
  ["", "$", '""'],
  ["/** ", "[a", "*/"],
  ["/** ", "[a] ", "*/"],
  ["/**\n *\n", " *     [a]\n", "*/"],
  ["", "1", ""],
])("lookahead over %j, %j repeated, %j is linear", (start, unit, end) => {
  const [small, large] = [1000, 4000].map(count => charactersRead(start + unit.repeat(count) + end))
  expect(large / small).toBeLessThan(5)
})

describe("limits", () => {
  const nested = depth => `val a = ${"(".repeat(depth)}1${")".repeat(depth)}\nval b = 2`
  const generic = depth => `f${"<A".repeat(depth)}${">".repeat(depth)}()`

  test("on nesting", () => {
    expect(errors(parser.parse(nested(MaxNesting)))).toEqual([])
    expect(errors(parser.parse(nested(10_000)))[0]).toBe(8 + MaxNesting)
    expect(texts(nested(10_000), "PropertyDeclaration")[1]).toBe("val b = 2")
  })

  test.each([
    [`\n    .add("${"a".repeat(40)}")`, "CallExpression", 1],
    [` +\n    "${"a".repeat(70)}"`, "BinaryExpression", 2],
  ])("on chains of %j", (link, name, perCall) => {
    const chain = length => `val a = b${link.repeat(length * perCall)}\nval c = 2`,
      state = stateOf(chain(MaxChain))
    expect(texts(chain(MaxChain), name)).toHaveLength(MaxChain * perCall)
    expect(kotlinDiagnostics(state)).toEqual([])
    expect(getIndentation(state, state.doc.line(2).from)).toBe(4)
    expect(errors(parser.parse(chain(2 * MaxChain)))).not.toEqual([])
    expect(texts(chain(2 * MaxChain), "PropertyDeclaration")[1]).toBe("val c = 2")
  })

  test("on lookahead", () => {
    expect(errors(parser.parse(generic(MaxLookaheadDepth)))).toEqual([])
    expect(errors(parser.parse(generic(MaxLookaheadDepth + 1)))).not.toEqual([])
    expect(texts(`${"open ".repeat(MaxModifiers)}class A`, "Modifier")).toHaveLength(MaxModifiers)
  })
})
