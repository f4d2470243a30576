import { buildSync } from "esbuild"
import { describe, expect, test } from "vitest"
import { lazyLibrary } from "../../src/analysis"
import { analyzeKotlin } from "../../src/headless"
import { jdk } from "../../src/libraries/jdk"
import { edited } from "../support/editor"

test("syntax and meaning come together, in order", () => {
  const found = analyzeKotlin('val a: Int = "one"\nval b = 017\nval c: String = 1').diagnostics()
  expect(found.map(({ line, column, severity, code }) => [line, column, severity, code])).toEqual([
    [1, 14, "error", "type-mismatch"],
    [2, 9, "error", "invalid-number"],
    [3, 17, "error", "type-mismatch"],
  ])
})

test("all answers are plain data", () => {
  const file = analyzeKotlin("fun f(a: Int): Long = a")
  const answers = [file.diagnostics(), file.symbolAt(22), file.outline(), file.actionsAt(22)]
  expect(structuredClone(answers)).toEqual(JSON.parse(JSON.stringify(answers)))
  expect(structuredClone(answers)[0][0].fixes).toContainEqual({
    title: "Add '.toLong()'",
    changes: [{ from: 23, to: 23, insert: ".toLong()" }],
  })
  expect(answers[3].map(({ id, title }) => [id, title])).toContainEqual(["type-mismatch", "Add '.toLong()'"])
})

describe.each([
  ["LF", "", "\n"],
  ["CRLF and a byte order mark", "\uFEFF", "\r\n"],
])("in a text with %s", (_, start, lineBreak) => {
  const saved = text => start + text.replaceAll("\n", lineBreak)
  const text = saved("package a\n\nval side = 2.0\nval root = sqrt(side) + far\n")
  const other = saved("package a\n\nval far = 1")
  const file = analyzeKotlin(text, { wholeProgram: true, otherFiles: [{ name: "Far.kt", text: other }] })
  const textAt = ({ from, to }, within = text) => within.slice(from, to)

  test("positions count in the text as it was given", () => {
    const [problem] = file.diagnostics()
    expect([textAt(problem), problem.line, problem.column]).toEqual(["sqrt", 4, 12])
    expect(file.symbolAt(text.lastIndexOf("side")).definition.from).toBe(text.indexOf("side"))
    expect(textAt(file.symbolAt(text.indexOf("far")).elsewhere, other)).toBe("far")
    expect(file.outline().map(item => textAt(item))).toEqual(["val side = 2.0", "val root = sqrt(side) + far"])
  })

  test("a fix writes the text's own line breaks", () =>
    expect(edited(text, file.actionsAt(text.indexOf("sqrt"))[0])).toBe(
      saved("package a\n\nimport kotlin.math.sqrt\n\nval side = 2.0\nval root = sqrt(side) + far\n"),
    ))
})

test("the options describe the program", () => {
  const codesOf = (text, options) =>
    analyzeKotlin(text, options)
      .diagnostics()
      .map(({ code }) => code)
  expect(codesOf("val a: Int = java.time.LocalDate.now()", { libraries: [jdk], wholeProgram: true })).toEqual([
    "type-mismatch",
  ])
  expect(codesOf("val a: Int = log", { script: { providedProperties: { log: "String" } } })).toEqual(["type-mismatch"])
  expect(codesOf("%use plots\nval b = a", { script: { earlierCells: ["val a = 1"] } })).toEqual([])
  expect(codesOf('val a: Int = ""\nval b = 017', { ignore: ["type-mismatch", "invalid-number"] })).toEqual([])
})

test("fixes are indented by the given unit", () => {
  const text = "interface A { fun f() }\nclass B : A"
  const [fix] = analyzeKotlin(text, { indentUnit: "\t" }).diagnostics()[0].fixes
  expect(edited(text, fix)).toContain("\n\toverride fun f()")
})

test("bad input gets a clear error", () => {
  expect(() => analyzeKotlin(undefined)).toThrow("analyzeKotlin: the text has to be a string")
  expect(() => analyzeKotlin("", { hover: true })).toThrow("analyzeKotlin: there is no option `hover`")
  expect(() => analyzeKotlin("", { ignore: ["typo"] })).toThrow('there is no diagnostic code "typo"')
  const { format, version } = jdk
  const libraries = [lazyLibrary({ format, version, names: {}, documented: [] }, async () => ({}))]
  expect(() => analyzeKotlin("", { libraries })).toThrow("a library that is loaded by package needs an editor")
})

test("it loads no view", () => {
  const options = { bundle: true, write: false, metafile: true, packages: "external", format: "esm" }
  const { inputs } = buildSync({ entryPoints: ["src/headless/index.ts"], ...options }).metafile
  const imported = Object.values(inputs).flatMap(({ imports }) => imports.map(({ path }) => path))
  expect(new Set(imported.filter(path => path.startsWith("@codemirror")))).toEqual(new Set(["@codemirror/state"]))
})
