import { indentUnit } from "@codemirror/language"
import { EditorState } from "@codemirror/state"
import { expect, test } from "vitest"
import { basicTyping, typed } from "../support/typing"

const cases = [
  // Brackets
  ["a.map { b ->¦}", "a.map { b ->\n    ¦\n}"],
  ["a\n    .map { (b, c) -> ¦ }", "a\n    .map { (b, c) ->\n        ¦\n    }"],
  ["a.map { b ->¦ c }", "a.map { b ->\n    ¦c }"],
  ["f(a,¦)", "f(a,\n    ¦)"],
  ["f(a =¦)", "f(a =\n    ¦)"],
  ["if (a &&¦) b", "if (a &&\n    ¦) b"],
  ["f(\n    a¦)", "f(\n    a\n¦)"],
  // Line comments
  ["// a ¦b", "// a\n// ¦b"],
  ["run {\n    f() // a¦ b\n}", "run {\n    f() // a\n    // ¦b\n}"],
  ["// f(a¦)", "// f(a\n// ¦)"],
  ["// a¦", "// a\n¦"],
  ["¦// a", "\n¦// a"],
  ["// a ¦// b", "// a \n¦// b"],
  ["// a ‹b ¦c", "// a\n// ¦c"],
  // Block comments
  ["    /**¦\n    fun f() {}", "    /**\n     * ¦\n     */\n    fun f() {}"],
  ["    /**¦fun f() {}", "    /**\n     * ¦\n     */\n    fun f() {}"],
  ["/**¦\nfun f() {}\n/** a */", "/**\n * ¦\n */\nfun f() {}\n/** a */"],
  ["/**\n * a¦\n */", "/**\n * a\n * ¦\n */"],
  ["/**\n * a\n * ¦\n */", "/**\n * a\n *\n * ¦\n */"],
  ["/*\n * a ¦b\n */", "/*\n * a\n * ¦b\n */"],
  ["/**\n * a\n ¦*/", "/**\n * a\n \n ¦*/"],
  ["\t/** a¦ */", "\t/** a\n\t * ¦\n\t */"],
  ["/** a */¦", "/** a */\n¦"],
  ["/*\n    code()¦\n*/", "/*\n    code()\n    ¦\n*/"],
  // Strings
  ['f("/*¦")', 'f("/*" +\n    "¦")'],
  ['a = "b" +\n    "c ¦d"', 'a = "b" +\n    "c " +\n    "¦d"'],
  ['a = $$"b¦$c"', 'a = $$"b" +\n    $$"¦$c"'],
  ['a = "b\\¦nc"', 'a = "b\\n" +\n    "¦c"'],
  ['a = "$b¦c d"', 'a = "$bc" +\n    "¦ d"'],
  ['a = "b‹c¦d"', 'a = "b" +\n    "¦d"'],
  ['a = "b¦c".length', 'a = ("b" +\n    "¦c").length'],
  ['a = "${f(b,¦ c)}"', 'a = "${f(b,\n    ¦c)}"'],
  ['a = ¦"b"', 'a = \n    ¦"b"'],
  ['a = "b"¦', 'a = "b"\n¦'],
  ['a = "b¦', 'a = "b\n¦'],
  ['a = $$"""¦"""', 'a = $$"""\n    ¦\n"""'],
  ['a = """\n  b¦\n"""', 'a = """\n  b\n  ¦\n"""'],
  // Several cursors
  ['// a¦ b\nf("c¦d")\nif (e) {¦}\ng()¦', '// a\n// ¦b\nf("c" +\n    "¦d")\nif (e) {\n    ¦\n}\ng()\n¦'],
]

test.each(cases)("Enter in %j", (code, expected) => expect(typed(code, "\n")).toBe(expected))

test("the line separator makes no difference", () => {
  const crlf = [EditorState.lineSeparator.of("\r\n"), basicTyping]
  for (const [code, expected] of cases) expect(typed(code, "\n", crlf)).toBe(expected.replaceAll("\n", "\r\n"))
})

test("one undo takes it back", () => {
  for (const [code] of cases) expect(typed(code, "\n«Mod-z»")).toBe(code.replace("‹", ""))
})

test("the indent unit may be a tab", () => {
  const tabs = [indentUnit.of("\t"), basicTyping]
  expect(typed("¦", 'run {\nf { a ->\n"b\nc"', tabs)).toBe('run {\n\tf { a ->\n\t\t"b" +\n\t\t\t"c"¦\n\t}\n}')
})
