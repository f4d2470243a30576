import { html } from "@codemirror/lang-html"
import { javascriptLanguage } from "@codemirror/lang-javascript"
import { markdown } from "@codemirror/lang-markdown"
import { expect, test } from "vitest"
import { kotlinLanguage, parser } from "../../src"
import { parsedTextOf } from "../../src/editor/parsed-text"
import { regionAt, regionsOf } from "../../src/syntax/region"
import { stateOf } from "../support/editor"

const inMarkdown = markdown({ codeLanguages: info => (info === "js" ? javascriptLanguage : kotlinLanguage) })
const inHtml = html({ nestedLanguages: [{ tag: "script", attrs: ({ type }) => type === "text/kotlin", parser }] })

function at(code, language) {
  const state = stateOf(code, [], language)
  return regionAt(parsedTextOf(state), state.selection.main.head)
}

test.each([
  ["a document", "val a¦\n  b", kotlinLanguage, "", "val a\n  b"],
  ["a reconfigured parser", "a¦", kotlinLanguage.configure({ bufferLength: 64 }), "", "a"],
  ["a fence", "```kotlin\na¦\nb\n```", inMarkdown, "", "a\nb"],
  ["a list", "1. ```kotlin\n   a\n     b¦\n   ```", inMarkdown, "   ", "a\n  b"],
  ["a quote in a list", "- > ```kotlin\n  > a\n  > ¦b\n  > ```", inMarkdown, "  > ", "a\nb"],
  ["an empty last line", "> ```kotlin\n> a\n> ¦\n> ```", inMarkdown, "> ", "a\n"],
  ["a script", '<script type="text/kotlin">\n  a¦\n</script>', inHtml, "  ", "\n  a\n"],
])("finds the Kotlin of %s", (_, code, language, prefix, text) => {
  const region = at(code, language)
  expect([region.prefix, region.text()]).toEqual([prefix, text])
})

test.each([
  ["```js\na¦\n```", inMarkdown],
  ["```kotlin¦\na\n```", inMarkdown],
  ["```kotlin\na\n```¦", inMarkdown],
  ["<script>a¦</script>", inHtml],
  ["a¦", javascriptLanguage],
])("finds none in %j", (code, language) => {
  expect(at(code, language)).toBeNull()
})

test("tells the host's part of a line from the indentation", () => {
  const code = "> ```kotlin\n> f {\n>     ¦a\n> }\n> ```"
  const pos = code.indexOf("¦")
  const region = at(code, inMarkdown)
  expect([region.lineStart(pos), region.indentationAt(pos)]).toEqual([pos - 4, ">     "])
})

test("lists each region once", () => {
  const state = stateOf("> ```kotlin\n> a\n> b\n> ```\n\n```js\nc\n```\n\n```kotlin\nd\n```", [], inMarkdown)
  expect(regionsOf(parsedTextOf(state)).map(region => region.text())).toEqual(["a\nb", "d"])
})
