import { foldable } from "@codemirror/language"
import { expect, test } from "vitest"
import { stateOf } from "../support/editor"

/** The code with what folds on its first line replaced by `…`. */
function folded(code, lineNumber = 1) {
  const state = stateOf(code),
    line = state.doc.line(lineNumber),
    range = foldable(state, line.from, line.to)
  return range && `${code.slice(0, range.from)}…${code.slice(range.to)}`
}

test.each([
  ["class A {\n    val b = 1\n}", "class A {…}"],
  ["enum class A {\n    B\n}", "enum class A {…}"],
  ["fun f() {\n    g()\n}", "fun f() {…}"],
  ["a.map { b ->\n    b\n}", "a.map { b ->…}"],
  ["run {\n    b\n}", "run {…}"],
  ["when (a) {\n    else -> b\n}", "when (a) {…}"],
  ["f(\n    a,\n)", "f(…)"],
  ["fun f(\n    a: Int,\n) {}", "fun f(…) {}"],
  ["import a.b\n// c\nimport d.e\n\nclass F", "import…\n\nclass F"],
  ["/**\n * a\n */", "/**…*/"],
  ["/*\n a", "/*…"],
  ["// a\n// b\nc()", "// a…\nc()"],
  ['val a = $$"""\nb\n"""', 'val a = $$"""…"""'],
  ["//region A\n//region B\nb\n//endregion\n// endregion\nc", "//region A…\nc"],
  ['// region\na = """\n//endregion\n"""\n//endregion', "// region…"],
  ["//region\n// a\nb", null],
  ["// a\n// b\n//region\n//endregion", "// a…\n//region\n//endregion"],
  ["fun f() =\n    g(\n        1,\n    )\nh()", "fun f() =…\nh()"],
  ["fun f() = a\n    .b()", "fun f() = a…"],
  ["val a =\n    b\n    get() = field", "val a =…\n    get() = field"],
  ["fun f() = when (a) {\n    else -> b\n}", "fun f() = when (a) {…}"],
  ["fun f() = 1\ng()", null],
  ["f(a)\ng(b)", null],
  ["import a.b\nclass C", null],
])("%j", (code, expected) => expect(folded(code)).toBe(expected))

test("only the first import folds", () => expect(folded("import a\nimport b\nimport c", 2)).toBe(null))
