// Kotlin inside other languages, and other languages inside Kotlin.

import { html } from "@codemirror/lang-html"
import { javascriptLanguage } from "@codemirror/lang-javascript"
import { markdown } from "@codemirror/lang-markdown"
import { LanguageDescription, syntaxTree, syntaxTreeAvailable } from "@codemirror/language"
import { EditorState } from "@codemirror/state"
import { parseMixed } from "@lezer/common"
import { describe, expect, test, vi } from "vitest"
import { kotlin, kotlinLanguage } from "../../src"
import { kotlinDiagnostics } from "../../src/lint"
import { toDiagnostics } from "../../src/editor/diagnostics"
import { error } from "../../src/report/finding"
import { applyFix, stateOf } from "../support/editor"
import { mistakes } from "../support/mistakes"
import { read } from "../support/trees"

const inMarkdown = markdown({ codeLanguages: [LanguageDescription.of({ name: "kotlin", support: kotlin() })] })
const inHtml = html({
  nestedLanguages: [{ tag: "script", attrs: ({ type }) => type === "text/kotlin", parser: kotlinLanguage.parser }],
})

/** CodeMirror looks at the clock after each step of the parser. */
function withTimeUpAfter(readings, run) {
  const clock = vi.spyOn(Date, "now").mockImplementation(() => (readings-- > 0 ? 0 : 1000))
  try {
    return run()
  } finally {
    clock.mockRestore()
  }
}

describe.each([
  ["a quote", inMarkdown, "> ```kotlin\n", "> ", "\n> ```\n\nText ("],
  ["a list", inMarkdown, "- ```kotlin\n", "  ", "\n  ```\n- Text ("],
  ["a list in a quote", inMarkdown, "> 1. ```kotlin\n", ">    ", "\n>    ```"],
  ["an HTML script", inHtml, '<script type="text/kotlin">\n', "  ", "\n</script>\n<p>Text (</p>"],
])("in %s", (_, language, before, prefix, after) => {
  const embed = code => before + code.replace(/^/gm, prefix) + after

  function report(state, linesBefore, indent, wrap) {
    const place = pos => {
      const line = state.doc.lineAt(pos)
      return `${line.number - linesBefore}:${pos - line.from - indent}`
    }
    return kotlinDiagnostics(state).map(found => ({
      range: `${place(found.from)} to ${place(found.to)}`,
      message: found.message.replace(/(?<=line )\d+/, number => number - linesBefore),
      fixed: found.actions.map(action => wrap(applyFix(state, found, action))),
    }))
  }

  function expectSameAsAlone(code) {
    // Parsed in one go: the oldest @lezer/common does not resume a long fence where a first parse stopped.
    const empty = stateOf("", [], language)
    const state = withTimeUpAfter(Infinity, () => empty.update({ changes: { from: 0, insert: embed(code) } }).state)
    const embedded = report(state, 1, prefix.length, text => text)
    expect(embedded, code).toEqual(report(stateOf(code), 0, 0, embed))
  }

  test("every mistake has the message and the fixes that it has alone", () => {
    for (const { code } of mistakes) expectSameAsAlone(code)
    for (const code of ["val a = (", "fun f() {\n    g()", "val a =\n\n)", "val a\n\n= = 1"]) expectSameAsAlone(code)
  })

  test("so has any missing brace", () => {
    const code = read("../samples/conventions.kt").trimEnd()
    for (const { index } of code.matchAll(/[{}]/g)) expectSameAsAlone(code.slice(0, index) + code.slice(index + 1))
  })

  test("there is no error where parsing paused", () => {
    const members = "    fun f() {\n        g(1)\n    }\n".repeat(100)
    let partial = 0
    for (let padding = 0; padding < 20; padding += 3) {
      const doc = embed(`class A${"a".repeat(padding)} {\n${members}}`)
      for (let readings = 1; readings < 80; readings++) {
        const state = withTimeUpAfter(readings, () => EditorState.create({ doc, extensions: language }))
        if (!syntaxTreeAvailable(state)) partial++
        expect(kotlinDiagnostics(state), `${padding}, ${readings}`).toEqual([])
      }
    }
    expect(partial).toBeGreaterThan(100)
  })

  test("each change of a fix keeps the host's prefix", () => {
    const state = stateOf(embed("val a = B()"), [], language)
    const start = before.length + prefix.length
    const name = { from: start + 8, to: start + 9 }
    const changes = [
      { from: start, to: start, insert: "import c.C\n\n" },
      { ...name, insert: "C" },
    ]
    const [found] = toDiagnostics(state, [error("test", name, "Wrong", { name: "Mend", changes })])
    const expected = embed("import c.C\n\nval a = C()").replace(/ +$/gm, "")
    expect(applyFix(state, found, found.actions[0])).toBe(expected)
  })
})

describe.each([
  ["in place of a string", () => ({ parser: javascriptLanguage.parser })],
  [
    "over a string",
    ({ from, to }) => ({ parser: javascriptLanguage.parser, overlay: [{ from: from + 3, to: to - 3 }] }),
  ],
])("a language nested %s", (_, nest) => {
  const language = kotlinLanguage.configure({
    wrap: parseMixed(node => (node.name === "RawStringLiteral" ? nest(node) : null)),
  })
  const script = 'val a = f("""if ( { [ 05 \'ab\' """'

  test("keeps its errors to itself", () => {
    const state = stateOf(`${script})`, [], language)
    expect(syntaxTree(state).resolveInner(15, -1).type).not.toBe(syntaxTree(stateOf(`${script})`)).resolve(15).type)
    expect(kotlinDiagnostics(state)).toEqual([])
  })

  test("does not move Kotlin's", () => {
    const found = kotlinDiagnostics(stateOf(`${script} 1)`, [], language))
    expect(found.map(({ from, message }) => [from, message])).toEqual([[script.length, "Expected ','"]])
  })
})
