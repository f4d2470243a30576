import { markdown } from "@codemirror/lang-markdown"
import { afterEach, beforeEach, expect, test, vi } from "vitest"
import { kotlin } from "../../src"
import { typeKeys } from "../support/keys"
import { basicTyping, editorWith, typed } from "../support/typing"

// Each look at the clock uses up all of CodeMirror's time for parsing.
beforeEach(() => {
  let now = Date.now()
  vi.spyOn(Date, "now").mockImplementation(() => (now += 25))
})

afterEach(() => vi.restoreAllMocks())

test("a machine that never finishes parsing in time types the same text", () => {
  const above = `class A {\n${"    fun f() {\n        g(1)\n    }\n".repeat(20)}`
  const code = `    fun h() {
        if (a)
            b(c,
                '"') // it's (
        else {
            d
                .map { e ->
                    """f "g" h"""
                }
        }
    }`
  // Unlike other tests' editors, this one does not parse between keys.
  const editor = {
    state: editorWith(`${above}¦\n}`).state,
    dispatch: transaction => (editor.state = transaction.state),
  }
  typeKeys(editor, `    ${code.replace(/^ +/gm, "")}`)
  expect(editor.state.doc.toString()).toBe(`${above}${code}\n}`)
})

test("so it does inside another language", () => {
  const { language, support } = kotlin()
  const fence = code => `\`\`\`kotlin\n${"f(1)\n".repeat(40)}${code}\n\`\`\``
  const inMarkdown = [markdown({ defaultCodeLanguage: language }), support]
  expect(typed(fence("¦"), "f {\na\n.b", basicTyping, inMarkdown)).toBe(fence("f {\n    a\n        .b¦\n}"))
})
