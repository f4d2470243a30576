import { expect, test } from "vitest"
import { dedent, withPlainSpaces } from "../../src/playground/markup/element"
import { splitSource } from "../../src/playground/markup/source"

test.each([
  ["\n    a\n      b\n\n    c\n  ", "a\n  b\n\nc"],
  ["\r\n\ta\r\n\t\tb", "a\n\tb"],
  ["if (a)\n    b", "if (a)\n    b"],
  ['\n    val a = """\n      b\n c\n    """\n    d', 'val a = """\n      b\n c\n    """\nd'],
  ["\n    a\n//sampleStart\n    b", "a\n//sampleStart\nb"],
])("dedenting %j", (html, code) => expect(dedent(html)).toBe(code))

test.each([
  ["a\n//sampleStart\nb\n//sampleEnd\nc", {}, ["a\n", "b", "\nc"]],
  ["a\n    //sampleStart  \n    b\n    //sampleEnd\nc", {}, ["a\n", "    b", "\nc"]],
  ["a {//sampleStart\nb\n//sampleEnd}", {}, ["a {\n", "b", "\n}"]],
  ["a\n//sampleStart (a loop)\nb\n//sampleEnd of it\nc", {}, ["a\n", "b", "\nc"]],
  ["a { //sampleStart b //sampleEnd }", {}, ["a {\n", "b", "\n}"]],
  ["//sampleStart\nb\n//sampleEnd", {}, ["", "b", ""]],
  ["a\n//sampleStart\n//sampleEnd\nc", {}, ["a\n", "", "\nc"]],
  ["a\n//sampleStart\nb", {}, ["", "a\n//sampleStart\nb", ""]],
  ["//sampleEnd\n//sampleStart", {}, ["", "//sampleEnd\n//sampleStart", ""]],
  ["//sampleStart\nb\n//sampleEnd", { readsMarkers: false }, ["", "//sampleStart\nb\n//sampleEnd", ""]],
  ["a\nb\nc\nd", { sampleLines: [2, 3] }, ["a\n", "b\nc", "\nd"]],
  ["a\nb", { sampleLines: [2, 9] }, ["a\n", "b", ""]],
  ["a\nb", { sampleLines: [5, 9] }, ["", "a\nb", ""]],
])("splitting %j with %j", (code, settings, parts) => {
  const { prefix, sample, suffix } = splitSource(code, { readsMarkers: true, ...settings })
  expect([prefix, sample, suffix]).toEqual(parts)
})

test("marks lose their tags", () => {
  const { sample, marks } = splitSource("f([mark]a[/mark], [mark]b c[/mark])[mark]", { readsMarkers: true })
  expect([sample, ...marks.map(({ from, to }) => sample.slice(from, to))]).toEqual(["f(a, b c)[mark]", "a", "b c"])
})

test("a no-break space is a space, except in quotes", () => {
  const nbsp = text => text.replaceAll("_", "\u00a0")
  expect(withPlainSpaces(nbsp(`__val a =_"_\${_b}" + '_'`))).toBe(nbsp(`  val a = "_\${ b}" + '_'`))
})
