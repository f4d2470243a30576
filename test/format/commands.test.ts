import { history, undo } from "@codemirror/commands"
import { indentUnit } from "@codemirror/language"
import { EditorSelection, EditorState } from "@codemirror/state"
import { describe, expect, test } from "vitest"
import { formatDocument, indentOnPaste } from "../../src/format"
import { inMarkdown } from "../support/analysis"
import { editorOf, stateOf } from "../support/editor"

function formatted(state) {
  const editor = editorOf(state)
  expect(formatDocument(editor)).toBe(true)
  return editor
}

test("the cursor stays with its code, and one undo takes all back", () => {
  const code = "fun f(){\nval a=g( 1,¦b )\n}"
  const editor = formatted(stateOf(code, history()))
  expect(String(editor)).toBe("fun f() {\n    val a = g(1,¦ b)\n}\n")
  undo(editor)
  expect(String(editor)).toBe(code)
})

test("a selection formats its own lines", () => {
  const code = "fun f(){\na=1\nb=2\nc=3\nd=4\n}"
  const lines = [EditorSelection.range(10, 13), EditorSelection.range(21, 22)]
  const state = stateOf(code, EditorState.allowMultipleSelections.of(true))
  expect(formatted(state.update({ selection: EditorSelection.create(lines) }).state).state.sliceDoc()).toBe(
    "fun f(){\n    a = 1\nb=2\nc=3\n    d = 4\n}",
  )
})

test("it takes the editor's indent unit", () =>
  expect(formatted(stateOf("fun f() {\ng()\n}\n", indentUnit.of("  "))).state.sliceDoc()).toBe("fun f() {\n  g()\n}\n"))

test("a read-only editor is left alone", () =>
  expect(formatDocument(editorOf(stateOf("val a=1", EditorState.readOnly.of(true))))).toBe(false))

test.each([
  ["plain", ""],
  ["in a list", "  "],
  ["in a block quote", "> "],
])("in Markdown it formats a fence that is %s, and nothing else", (_, prefix) => {
  const page = code =>
    `- a=b  \n\n${`\`\`\`kotlin\n${code}\n\`\`\``.replace(/^/gm, prefix).replace(/ +$/gm, "")}\n\n\nc=d`
  const state = stateOf(page("import a.B\nfun f()\n{\nif(a){\nb( )\n\n\nc()\n}\n}"), [], inMarkdown())
  expect(formatted(state).state.sliceDoc()).toBe(
    page("import a.B\n\nfun f() {\n    if (a) {\n        b()\n\n        c()\n    }\n}"),
  )
})

describe("pasted lines", () => {
  function pasted(code, text) {
    const editor = editorOf(stateOf(code, indentOnPaste()))
    editor.dispatch({ ...editor.state.replaceSelection(text), userEvent: "input.paste" })
    return String(editor)
  }

  test("are indented to their new place", () =>
    expect(pasted("fun f() {\n    ¦\n}", "if (a) {\n  b( )\n}")).toBe(
      "fun f() {\n    if (a) {\n        b( )\n    }¦\n}",
    ))

  test("with their own indentation too, and the line after them stays", () =>
    expect(pasted("fun f() {\n¦  c()\n}", "        a()\n        b()\n")).toBe("fun f() {\n    a()\n    b()\n¦  c()\n}"))

  test.each([
    ["in a raw string", 'fun f() {\n    val a = """¦"""\n}', "a\nb"],
    ["in a comment", "fun f() {\n  /* ¦ */\n}", "a\n b"],
    ["that are no Kotlin", "fun f() {\n    ¦\n}", "at a.b(C.java:1)\n at d.e(F.java:2)"],
  ])("%s stay as they are", (_, code, text) => expect(pasted(code, text)).toBe(code.replace("¦", `${text}¦`)))
})
