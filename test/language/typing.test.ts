import { closeBrackets, insertBracket } from "@codemirror/autocomplete"
import { toggleBlockComment, toggleComment } from "@codemirror/commands"
import { matchBrackets } from "@codemirror/language"
import { keymap } from "@codemirror/view"
import { expect, test } from "vitest"
import { editorOf, stateOf } from "../support/editor"

test("comments toggle", () => {
  const editor = editorOf(stateOf("a()¦"))
  toggleComment(editor)
  expect(editor.state.doc.toString()).toBe("// a()")
  toggleComment(editor)
  editor.dispatch({ selection: { anchor: 0, head: 3 } })
  toggleBlockComment(editor)
  expect(editor.state.doc.toString()).toBe("/* a() */")
})

test.each([
  ['"¦${ a { } } }"', '} }"'],
  ["f¦<A<B>>(c > d)", ">(c > d)"],
  ["val a: ¦(B) -> C", ") -> C"],
  ["f¦(\")\", ')') + 1", ") + 1"],
  ["a.map ¦{ b -> b }.c", "}.c"],
  ["a ¦< b && c > d", undefined],
])("the partner of the bracket in %s", (code, rest) => {
  const state = stateOf(code),
    match = matchBrackets(state, state.selection.main.head, 1)
  expect(match?.matched ? state.sliceDoc(match.end.from) : undefined).toBe(rest)
})

test.each([
  ["f¦", "(", "f(¦)"],
  ["a = ¦", '"', 'a = "¦"'],
  ["a = ¦", '"a"', 'a = "a"¦'],
  ["a = ¦", '"""', 'a = """¦"""'],
  ["a = ¦", "'", "a = '¦'"],
  ["fun ¦", "`", "fun `¦`"],
  ["a = ¦", '"${', 'a = "${¦}"'],
  ["a = ¦", '"${b}c"', 'a = "${b}c"¦'],
  ['¦"a"', "(", '(¦"a"'],
])("in %s typing %s", (code, keys, expected) => {
  const editor = editorOf(stateOf(code, closeBrackets()))
  for (const key of keys) editor.dispatch(insertBracket(editor.state, key) ?? editor.state.replaceSelection(key))
  expect(editor.toString()).toBe(expected)
})

test.each([
  ["    /**¦\n    fun f() {}", "    /**\n     * ¦\n     */\n    fun f() {}"],
  ["/**¦\nfun f() {}\n/** a */", "/**\n * ¦\n */\nfun f() {}\n/** a */"],
  ["/**\n * a¦\n */", "/**\n * a\n * ¦\n */"],
  ["/*\n * a ¦b\n */", "/*\n * a\n * ¦b\n */"],
  ["\t/** a¦ */", "\t/** a\n\t * ¦\n\t */"],
  ["/** a */¦", null],
  ["/*\ncode()¦\n*/", null],
  ['"/*¦"', null],
])("Enter in %j", (code, expected) => {
  const editor = editorOf(stateOf(code)),
    { run } = editor.state
      .facet(keymap)
      .flat()
      .find(({ key }) => key === "Enter")
  expect(run(editor) ? editor.toString() : null).toBe(expected)
})
