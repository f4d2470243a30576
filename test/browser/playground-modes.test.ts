// Samples that are not Kotlin.

import fs from "node:fs"
import { expect, test } from "vitest"
import { eventually, FullScript, LightScript, visitHtml } from "./harness"

const Keyword = "rgb(0, 51, 179)"
const editors = page => page.locator(".cm-editor").count()
const Main = `<script src="${FullScript}" data-selector="pre"></script>`
const Modes = '<script src="/playground-modes.min.js"></script>'
const keywords = { java: "class", js: "let", groovy: "def", c: "while", "obj-c": "@end", swift: "func", shell: "fi" }
const inOtherModes = Object.entries({ ...keywords, xml: "&lt;b&gt;" })
  .map(([mode, code]) => `<pre mode="${mode}">${code}</pre>`)
  .join("")

test.each([
  ["before", Modes + Main],
  ["after", Main + Modes],
  ["long after", Main],
  ["not needed by", `<script src="${LightScript}" data-selector="pre"></script>`],
])("the other modes are coloured with the second script %s the first", async (when, scripts) => {
  const page = await visitHtml(inOtherModes + scripts)
  if (when === "long after") {
    expect(await editors(page)).toBe(0)
    await page.addScriptTag({ url: "/playground-modes.min.js" })
  }
  const coloured = () =>
    page
      .locator(".cm-line span")
      .evaluateAll((spans, colour) => spans.filter(span => getComputedStyle(span).color === colour).length, Keyword)
  await eventually(coloured).toBe(8)
  expect(await page.locator(".cm-content[aria-readonly]").count()).toBe(8)
})

test("the second script holds no CodeMirror", () => {
  expect(fs.readFileSync("dist/playground-modes.min.js", "utf8")).not.toContain("cm-content")
})
