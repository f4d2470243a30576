import { EditorState } from "@codemirror/state"
import { describe, expect, test } from "vitest"
import { typeKeys } from "../support/keys"
import { basicTyping, editorWith, typed, withoutCloseBrackets } from "../support/typing"

const gives = (code, keys, expected) => expect(typed(code, keys)).toBe(expected)

test.each([
  ["f¦", "(", "f(¦)"],
  ["a = ¦", '"', 'a = "¦"'],
  ["a = ¦", '"""', 'a = """¦"""'],
  ["a = ¦", '$$"""', 'a = $$"""¦"""'],
  ["a = ¦", "'", "a = '¦'"],
  ["fun ¦", "`", "fun `¦`"],
  ['¦"a"', "(", '(¦"a"'],
  ['"${¦}"', 'f("', '"${f("¦")}"'],
  ["// ‹a¦", "[", "// [a¦]"],
])("a partner is supplied in %j for %j", gives)

test.each([
  ['"a ¦"', "(['`{", '"a ([\'`{¦"'],
  ['"""a ¦ """', '(" ', '"""a (" ¦ """'],
  ["'¦'", "(", "'(¦'"],
  ["// ¦", "(\"'`[{", "// (\"'`[{¦"],
  ["/** ¦ */", "[", "/** [¦ */"],
  ["fun `a ¦`() {}", "('\"", "fun `a ('\"¦`() {}"],
  ['"a ¦', '"', '"a "¦'],
])("none is supplied in %j for %j", gives)

test.each([
  ['"¦"', "${", '"${¦}"'],
  ['"a ¦b"', "${", '"a ${¦}b"'],
  ['"""¦."""', "${", '"""${¦}."""'],
  ['"$a¦"', "${", '"$a${¦}"'],
  ['$$"¦"', "$${", '$$"$${¦}"'],
  ['$$"¦"', "${", '$$"${¦"'],
  ['"¦"', "\\${", '"\\${¦"'],
  ["'¦'", "${", "'${¦'"],
])("a brace gets its partner in %j after %j only if it starts a template", gives)

describe.each([
  ["with closeBrackets()", basicTyping],
  ["without closeBrackets()", withoutCloseBrackets],
])("%s", (_, extensions) => {
  test.each([
    '""',
    '"a" + "b"',
    '"a\\"b\\""',
    '"\\\\"',
    '"${b}c"',
    '"${f("a", \'"\')} (${b[0]})"',
    '"a :-( ${"b"}"',
    "'\"'",
    "'\\''",
    "'\\\\'",
    '""""""',
    '"""abc"""',
    '"""say "hi" now"""',
    '""""a""""',
    '"""a""b"""""',
    '"""{"a": "${b}", "c": ["$d"]}"""',
    '"""\\"""',
    '$$"""$a "$${b}""""',
    '$$"a"',
    '"""a""" + """b"""',
    "`it's (a)`",
    "/* ( */ a",
    "g(\n        a,\n        b[\n            0\n        ],\n    )",
    "g(a,\n        b)",
    "g(\n        a)",
    "g({ a ->\n        a\n    })",
    "run { // why (not\n        a\n    }",
    "g { a -> // why\n        a\n    }",
    "g( // why\n        a,\n    )",
    "g(a, // why\n        b)",
    "if (a &&\n        b\n    ) {\n        c\n    } else {\n        d\n    }",
  ])("%j comes out as typed", code => {
    const around = text => `fun f() {\n    val v = ${text}\n}\nval w = """x"""`
    expect(typed(around("¦"), code.replace(/\n +/g, "\n"), extensions)).toBe(around(`${code}¦`))
  })
})

test.each([
  ["a = ¦", '"""\nb\n"""', 'a = """\n    b\n"""¦'],
  ["a = ¦", '"""\n"b": ""\nc"""', 'a = """\n    "b": ""\n    c"""¦'],
  ["a = ¦", '"""b"', 'a = """b"¦""'],
  ["a = ¦", '"""b"\nc', 'a = """b"\nc¦"""'],
  ["¦", "/**\na\n*/", "/**\n * a\n */¦"],
  ["¦", "/**\na */", "/**\n * a */¦"],
  ["¦", "/**\n/a", "/**\n * /a¦\n */"],
  ["/*\n * a¦", "\n/", "/*\n * a\n */¦"],
])("a closer on a later line is typed over in %j by %j", gives)

test("a closer that was there before is not typed over", () => {
  gives("class A {\n    fun f() {\n        ¦\n}", "}", "class A {\n    fun f() {\n    }¦\n}")
})

test("a supplied closer is not typed over for a bracket that got no partner", () => {
  const editor = editorWith("f¦")
  typeKeys(editor, "(\n")
  editor.dispatch(editor.state.replaceSelection("g(a"))
  typeKeys(editor, ")")
  expect(editor.toString()).toBe("f(\n    g(a)¦\n)")
})

test.each([
  ['a = """¦"""', "«Backspace»", 'a = ""¦'],
  ['a = $$"""¦"""', "«Backspace»", 'a = $$""¦'],
  ['a = """b"¦""', "«Backspace»", 'a = """b¦""'],
  ['a = """b"""¦', '«Backspace»"', 'a = """b"""¦'],
  ['a = """¦\nb\n"""', '«Backspace»"', 'a = """¦\nb\n"""'],
  ['a = "¦"', "«Backspace»", "a = ¦"],
  ['a = "\\"¦"', "«Backspace»", 'a = "\\¦"'],
  ['a = "(¦)"', "«Backspace»", 'a = "¦)"'],
  ['a = "${¦}"', "«Backspace»", 'a = "$¦"'],
])("quotes are deleted without loss in %j by %j", gives)

test("every cursor is served", () => {
  gives("a = ¦\nb = ¦", '"""c "d" e"""', 'a = """c "d" e"""¦\nb = """c "d" e"""¦')
  gives("f¦\ng¦", "(\na\n)", "f(\n    a\n)¦\ng(\n    a\n)¦")
})

test("nothing changes in a read-only editor", () => {
  const readOnly = [EditorState.readOnly.of(true), basicTyping]
  expect(typed('a = """¦"""', "«Backspace»\n", readOnly)).toBe('a = """¦"""')
})
