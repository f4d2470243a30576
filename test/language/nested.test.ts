import { html } from "@codemirror/lang-html"
import { javascript } from "@codemirror/lang-javascript"
import { markdown } from "@codemirror/lang-markdown"
import { foldable, indentRange, LanguageDescription } from "@codemirror/language"
import { CompletionContext } from "@codemirror/autocomplete"
import { describe, expect, test } from "vitest"
import { keywordCompletionSource, kotlin } from "../../src"
import { stateOf } from "../support/editor"
import { basicTyping, typed } from "../support/typing"

const support = kotlin()
const codeLanguages = [
  LanguageDescription.of({ name: "kotlin", support }),
  LanguageDescription.of({ name: "js", support: javascript() }),
]
const inMarkdown = [markdown({ codeLanguages }), support.support]
const script = { tag: "script", attrs: ({ type }) => type === "text/kotlin", parser: support.language.parser }
const inHtml = [html({ nestedLanguages: [script] }), support.support]

const prefixed = (prefix, text) => text.replace(/^/gm, prefix)
const fence = (prefix, code, name = "kotlin") => prefixed(prefix, `\`\`\`${name}\n${code}\n\`\`\``)
const trimmed = text => text.replace(/ +$/gm, "")

const hosts = [
  ["a fence", inMarkdown, code => fence("", code)],
  ["a list", inMarkdown, code => `1. item\n\n${fence("   ", code)}\n2. more`],
  ["a quote", inMarkdown, code => fence("> ", code)],
  ["a quote in a list", inMarkdown, code => `- item\n\n${fence("  > ", code)}`],
  ["a script", inHtml, code => `<p>\n  <script type="text/kotlin">\n${prefixed("    ", code)}\n  </script>\n</p>`],
]

describe.each(hosts)("in %s", (_, language, host) => {
  test.each([
    ["a¦", "\n\nb"],
    ["a¦", "\nfun f() {\nif (b)\nc()\nelse {\nd\n.e { f ->\ng\n}\n}\n}\nh"],
    ["a¦", "\nf(b,\nc)\ng(\nd,\n)"],
    ["a\n¦fun f() {}", "/**\nb\n\nc"],
    ["a\n¦", "/**\nb\n*/\nc"],
    ["a // b ¦c", "\n"],
    ['a = "b¦c"', "\n"],
    ["a = ¦", '"""\nb "c"\n"""'],
    ['a = """\n{¦}\n"""', "\n"],
    ["a = ¦", "'\"' // it's ("],
  ])("%j takes %j as it does alone", (code, keys) => {
    expect(trimmed(typed(host(code), keys, basicTyping, language))).toBe(trimmed(host(typed(code, keys))))
  })

  test("comments fold", () => {
    const state = stateOf(host("¦// a\n// b\nc"), [], language)
    const line = state.doc.lineAt(state.selection.main.head)
    expect(foldable(state, line.from, line.to)).toEqual({ from: line.to, to: state.doc.line(line.number + 1).to })
  })

  test("names complete", () => {
    const state = stateOf(host("val greeting = 1\ngre¦"), [], language)
    const context = new CompletionContext(state, state.selection.main.head, false)
    const results = state.languageDataAt("autocomplete", context.pos).map(source => source(context))
    expect(results.flatMap(result => result?.options ?? []).map(({ label }) => label)).toEqual(["greeting"])
  })
})

function reindented(doc) {
  const state = stateOf(doc, [], inMarkdown)
  return indentRange(state, 0, doc.length).apply(state.doc).toString()
}

test("indenting everything again keeps a fence in its list, and leaves a quote alone", () => {
  const list = code => `- item\n\n${fence("  ", code)}`
  expect(reindented(list("f {\ng {\na\n}\n  }"))).toBe(list("f {\n    g {\n        a\n    }\n}"))
  expect(reindented(fence("> ", "f {\n    a\n}"))).toBe(fence("> ", "f {\n    a\n}"))
})

test("a fence can be opened and closed by typing", () => {
  expect(typed("```kotlin\nval a = 1¦", "\n```", basicTyping, inMarkdown)).toBe("```kotlin\nval a = 1\n```¦")
})

test.each(["/**\na", "// a 'b\nc", '"a\nb', "f(a,\nb)", "{\na\n}", '"""a"'])(
  "JavaScript takes %j as without us",
  keys => {
    const doc = fence("", "x\n¦\ny", "js")
    expect(typed(doc, keys, basicTyping, inMarkdown)).toBe(typed(doc, keys, basicTyping, markdown({ codeLanguages })))
  },
)

test("JavaScript's comments do not fold as ours", () => {
  const state = stateOf(fence("", "// a\n// b", "js"), [], inMarkdown)
  expect(foldable(state, state.doc.line(2).from, state.doc.line(2).to)).toBeNull()
})

test("a quote gets keywords, but no snippets that would break it", () => {
  const state = stateOf(fence("> ", "fo¦"), [], inMarkdown)
  const { options } = keywordCompletionSource(new CompletionContext(state, state.selection.main.head, false))
  expect(options).toEqual([{ label: "for", type: "keyword" }])
})
