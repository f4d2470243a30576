import { getIndentation, syntaxTree } from "@codemirror/language"
import { getStyleTags } from "@lezer/highlight"
import { expect, test } from "vitest"
import { kotlin, kotlinLanguage, kotlinTags, parser } from "../../src"
import { kotlinDiagnostics } from "../../src/lint"
import { kotlinStdlib } from "../../src/typed-completion"
import { optionsAt } from "../support/completion"
import { stateOf } from "../support/editor"
import { errors, nodes, read, shape } from "../support/trees"

const notebook = kotlin({ notebook: true })
const cell = code => stateOf(code, [], notebook)

function magics(code) {
  const tree = notebook.language.parser.parse(code)
  expect(errors(tree)).toEqual([])
  return nodes(tree)
    .filter(({ name }) => name === "LineMagic")
    .map(({ from, to }) => code.slice(from, to))
}

test.each([
  ["%use plots", ["%use plots"]],
  [":help", [":help"]],
  ["::main", []],
  ["%use a(0.1), b@2,\r\n%output --max-cell-size=1\r\nval c = 1", ["%use a(0.1), b@2,", "%output --max-cell-size=1"]],
  ["// a\n\n%use b\n/* c */\n\n%use d\nimport e.F", ["%use b", "%use d"]],
  ['%use "a /* (\n@file:DependsOn("b")\n(c)', ['%use "a /* (']],
  ["%\nprivate fun f() {}", ["%"]],
  ["%use a\nval b = (c\n%d)\nb %= 2", ["%use a"]],
  ['"""\n%use a"""', []],
])("the magics of %j", (code, expected) => expect(magics(code)).toEqual(expected))

test("they are errors after code, and outside a notebook", () => {
  expect(errors(notebook.language.parser.parse("val a = 1\n%use plots"))).not.toEqual([])
  expect(errors(parser.parse("%use plots"))).not.toEqual([])
})

test("other code reads as it does in a file", () => {
  const code = read("../samples/tour.kt")
  expect(shape(parser.configure({ dialect: "notebook" }).parse(code))).toBe(shape(parser.parse(code)))
})

test("a magic has a tag of its own", () => {
  expect(getStyleTags(syntaxTree(cell("%use a")).resolve(1)).tags).toEqual([kotlinTags.lineMagic])
})

test("the linter reads only the code", () => {
  expect(kotlinDiagnostics(cell("%use a(05, 'b\n@file:A\nimport c.D\nval e = 1"))).toEqual([])
  expect(kotlinDiagnostics(cell("%use a\nval b = 05")).map(({ from }) => from)).toEqual([15])
})

test("completion works below a magic, and not in it", () => {
  const labels = code => optionsAt(code, { language: notebook, extensions: kotlinStdlib() }).map(({ label }) => label)
  expect(labels("%use plots\nval price = 1\npri¦")).toEqual(expect.arrayContaining(["price", "println", "private"]))
  expect(labels("%use plots\nim¦")).toContain("import")
  expect(labels("%use pri¦")).toEqual([])
})

test("indentation and language data are Kotlin's", () => {
  const state = cell("%use a\nb\nfun f() {\nc")
  expect([2, 4].map(line => getIndentation(state, state.doc.line(line).from))).toEqual([0, 4])
  expect(state.languageDataAt("commentTokens", 8)[0].line).toBe("//")
  expect(kotlinLanguage.isActiveAt(state, 8)).toBe(true)
})
