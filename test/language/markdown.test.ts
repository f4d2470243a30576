import { markdown } from "@codemirror/lang-markdown"
import { getIndentation, LanguageDescription, syntaxTree } from "@codemirror/language"
import { expect, test } from "vitest"
import { kotlin } from "../../src"
import { kotlinDiagnostics } from "../../src/lint"
import { stateOf } from "../support/editor"
import { colours, read } from "../support/trees"

const inMarkdown = doc =>
  stateOf(doc, [], markdown({ codeLanguages: [LanguageDescription.of({ name: "kotlin", support: kotlin() })] }))
const fence = (code, prefix) => `Text\n\n${`\`\`\`kotlin\n${code}\`\`\``.replace(/^/gm, prefix)}\n\nMore`

test.each([
  ["a fence", ""],
  ["a block quote", "> "],
  ["two block quotes", "> > "],
])("code in %s has its own colours", (_, prefix) => {
  for (const code of [read("../samples/tour.kt"), read("../samples/conventions.kt")]) {
    const doc = fence(code, prefix),
      state = inMarkdown(doc),
      seen = colours(doc, syntaxTree(state)),
      alone = colours(code)
    let pos = 0
    code.split("\n").forEach((line, i) => {
      const from = state.doc.line(i + 4).from + prefix.length
      expect(seen.slice(from, from + line.length), line).toEqual(alone.slice(pos, pos + line.length))
      pos += line.length + 1
    })
    expect(kotlinDiagnostics(state)).toEqual([])
  }
})

test("each fence is linted, and the text between is not", () => {
  const doc = `${fence("val a = 05\n", "")} 05 (\n\n${fence("fun f() {\n    g(1\n}\n", "> ")}`
  expect(kotlinDiagnostics(inMarkdown(doc)).map(({ from, to }) => doc.slice(from - 3, to))).toEqual([" = 05", "g(1"])
})

test("a fence is indented as Kotlin", () => {
  const doc = fence("fun f() =\n1\n", "")
  expect(getIndentation(inMarkdown(doc), doc.indexOf("1"))).toBe(4)
})
