import { toggleBlockComment, toggleComment } from "@codemirror/commands"
import { matchBrackets } from "@codemirror/language"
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
