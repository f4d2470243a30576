import { closeBrackets, insertBracket } from "@codemirror/autocomplete"
import { insertNewlineAndIndent } from "@codemirror/commands"
import { indentOnInput, indentRange, indentUnit } from "@codemirror/language"
import { describe, expect, test } from "vitest"
import { editorOf, stateOf } from "../support/editor"
import { filesIn, read } from "../support/trees"

const programs = [...filesIn("cases/indent"), "../samples/conventions.kt"]

function reindent(code, extensions) {
  const state = stateOf(code, extensions)
  return indentRange(state, 0, state.doc.length).apply(state.doc).toString()
}

function type(editor, keys) {
  for (const key of keys) {
    if (key === "\n") insertNewlineAndIndent(editor)
    else editor.dispatch({ ...editor.state.replaceSelection(key), userEvent: "input.type" })
  }
  return editor
}

const withoutIndentation = code => code.replace(/^ +/gm, "")

describe.each(programs)("%s", file => {
  const code = read(file)

  test("comes back from having its indentation removed", () => expect(reindent(withoutIndentation(code))).toBe(code))

  test("comes back from being typed key by key", () => {
    expect(type(editorOf(stateOf("", indentOnInput())), withoutIndentation(code)).state.doc.toString()).toBe(code)
  })

  test("comes back from being typed into a class", () => {
    const body = code.replace(/^(package|import) .*\n+/gm, "").trimEnd(),
      rest = "\n\n    fun below() {\n    }\n}"
    const editor = type(editorOf(stateOf(`class Outer {¦${rest}`, indentOnInput())), `\n${withoutIndentation(body)}`)
    expect(editor.state.doc.toString()).toBe(`class Outer {\n${body.replace(/^(?=.)/gm, "    ")}${rest}`)
  })
})

test.each([
  "fun f() =\n    ¦",
  "fun f() {\n    if (a)\n        ¦",
  "fun f() {\n    if (a)\n        ¦\n}",
  "fun f() {\n    if (a)\n        b()\n    ¦\n}",
  "fun f() {\n    if (a) b else\n        ¦\n}",
  "fun f() {\n    for (a in b)\n        ¦\n}",
  "when (a) {\n    1 ->\n        ¦\n}",
  "when (a) {\n    1 ->\n        ¦\n    else -> 2\n}",
  "when (a) {\n    1,\n    ¦",
  "a.map { b ->\n    ¦",
  "a\n    .map { b ->\n        ¦\n    }",
  "class A {\n    fun f(\n        ¦\n    fun g() {}\n}",
  "class A {\n    val b = f(\n        1,\n        ¦\n}",
  "class A :\n    ¦",
  "class A {\n    @B\n    ¦\n}",
  "val a = b +\n    ¦",
  "val a = b +\n    c\n¦",
  "val a = b[\n    ¦",
  "val a = f(1,\n    2) {\n    ¦",
  'val a = "b\n¦',
  "fun f() { // c\n    ¦",
  "/*\n ¦",
  "...\n¦",
  "fun f() {\n    a()\n    ...\n    ¦\n}",
  "class A {\n    ...\n    ¦\n}",
])("Enter in %j", expected => {
  expect(type(editorOf(stateOf(expected.replace(/\n *¦/, "¦"))), "\n").toString()).toBe(expected)
})

test("Enter between brackets opens them up", () => {
  const editor = editorOf(stateOf("class A {\n    fun f() ¦\n}", closeBrackets()))
  editor.dispatch(insertBracket(editor.state, "{"))
  expect(type(editor, "\n").toString()).toBe("class A {\n    fun f() {\n        ¦\n    }\n}")
})

test("a name that starts like a keyword ends up at its own level", () => {
  expect(type(editorOf(stateOf("val a = 1¦", indentOnInput())), "\nsetup()").toString()).toBe("val a = 1\nsetup()¦")
})

test.each([
  "fun f() {\n    a()\n    ...\n    b()\n    c()\n}",
  "fun f() {\n    ...\n    val a = 1\n    ...\n}",
  "class A {\n    val a = 1\n    ...\n    fun f() {\n        ...\n    }\n}",
  "import a.b\n...\nfun f() {}\n...\nval c = 1",
  "when (a) {\n    1 -> b\n    ...\n    else -> c\n}",
  "f(\n    a,\n    ...\n)",
])("a line of dots stands for omitted code in %j", code => {
  expect(reindent(withoutIndentation(code))).toBe(code)
  expect(type(editorOf(stateOf("", indentOnInput())), withoutIndentation(code)).state.doc.toString()).toBe(code)
})

test.each(["if (a\n        .b() &&\n    c\n) {\n    d\n}", "if (\n    a\n        .b()\n) {\n    d\n}"])(
  "a chain in a condition stands out from its operands: %j",
  code => expect(reindent(withoutIndentation(code))).toBe(code),
)

test("the indent unit is the editor's", () => {
  expect(reindent("class A {\nfun f() =\nb\n}", indentUnit.of("\t"))).toBe("class A {\n\tfun f() =\n\t\tb\n}")
  expect(reindent("class A {\nfun f() =\nb\n}", indentUnit.of("  "))).toBe("class A {\n  fun f() =\n    b\n}")
})

test("the inside of a raw string is never changed", () => {
  const raw = '"""\n  a\n   \n      ${f(\n b)}\n       """'
  expect(reindent(`fun f() {\nval s = ${raw}\ng()\n}`)).toBe(`fun f() {\n    val s = ${raw}\n    g()\n}`)
  expect(reindent('fun f() {\nval s = """\n  a\n  ')).toBe('fun f() {\n    val s = """\n  a\n  ')
})
