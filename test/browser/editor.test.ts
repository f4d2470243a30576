import fs from "node:fs"
import { highlightKotlin } from "codemirror-lang-kotlin/html"
import { expect, test } from "vitest"
import { eventually, serve, visibleCode, visitHtml, visitModule } from "./harness"

async function openEditor(doc) {
  const page = await visitModule(
    `
    import { indentUnit } from "@codemirror/language"
    import { basicSetup, EditorView } from "codemirror"
    import { kotlin } from "codemirror-lang-kotlin"
    import { kotlinLinter, kotlinLiteralHover } from "codemirror-lang-kotlin/lint"
    import { kotlinStdlib } from "codemirror-lang-kotlin/stdlib"
    import { kotlinLight } from "codemirror-lang-kotlin/theme"
    const extensions = [basicSetup, indentUnit.of("    "), kotlin(), kotlinStdlib(), kotlinLinter(),
      kotlinLiteralHover(), kotlinLight]
    window.view = new EditorView({ doc: ${JSON.stringify(doc)}, extensions, parent: document.body })
    view.focus()`,
    "<style>body { padding-top: 120px } .cm-editor { max-height: 400px }</style>",
  )
  await page.waitForSelector(".cm-focused")
  return page
}

const completions = page => page.locator(".cm-completionLabel").allTextContents()

test("Enter indents, and a closing word or a dot indents again", async () => {
  const page = await openEditor("")
  await page.keyboard.type("fun f() {\nif (x1)\nx2()\nelse {\nx3()\n.x4()")
  expect(await visibleCode(page)).toBe(
    "fun f() {\n    if (x1)\n        x2()\n    else {\n        x3()\n            .x4()\n    }\n}",
  )
})

test("Enter continues a comment, and a slash ends it", async () => {
  const page = await openEditor("")
  await page.keyboard.type("/**\nOne\nTwo")
  expect(await visibleCode(page)).toBe("/**\n * One\n * Two\n */")
  const unclosed = await openEditor("/*\n * One")
  await unclosed.keyboard.press("Control+End")
  await unclosed.keyboard.type("\n/")
  expect(await visibleCode(unclosed)).toBe("/*\n * One\n */")
})

test("the gutter folds a body and the imports", async () => {
  const page = await openEditor("import a.b\nimport c.d\nclass E {\n    val f = 1\n}")
  const marker = page.locator('[title="Fold line"]:visible')
  await marker.last().click()
  await marker.first().click()
  expect(await visibleCode(page)).toBe("import…\nclass E {…}")
})

test("the completion list offers a local, and then the members of its type", async () => {
  const page = await openEditor("")
  await page.keyboard.type("fun f(harbour: String) {\nharb")
  await eventually(async () => (await completions(page))[0]).toBe("harbour")
  expect(await page.locator(".cm-completionDetail").first().textContent()).toBe(": String")
  await page.locator(".cm-completionLabel").first().click()
  await page.keyboard.type(".upperc")
  await eventually(() => completions(page)).toEqual(["uppercase"])
})

test("hovering a mistake shows its message, and the fix mends it", async () => {
  const page = await openEditor("val a = 017")
  await page.locator(".cm-lintRange-error").hover()
  expect(await page.locator(".cm-diagnosticText").textContent()).toContain("no octal literals")
  await page.getByRole("button", { name: "Read as octal" }).click()
  expect(await visibleCode(page)).toBe("val a = 15")
  await eventually(() => page.locator(".cm-lintRange-error").count()).toBe(0)
})

test("hovering a literal shows its value", async () => {
  const page = await openEditor("val a = 0xFFu")
  await page.getByText("0xFFu").hover()
  await eventually(() => page.locator(".cm-kotlin-literal dd").allTextContents()).toEqual([
    "UInt",
    "255",
    "0xFF",
    "0b1111_1111",
  ])
})

test("source text in a message stays text", async () => {
  const page = await openEditor('fun f() { a() "<b>bold</b>" }')
  await page.locator(".cm-lintRange-error").hover()
  expect(await page.locator(".cm-diagnosticText").textContent()).toContain('"<b>bold</b>"')
  expect(await page.locator("b").count()).toBe(0)
})

test("a mistake far down a large file is found once parsing gets there", async () => {
  const page = await openEditor(`val a = 1l\n${"fun f() {\n    println(1)\n}\n".repeat(12_000)}val z = 2l`)
  const marked = () => page.locator(".cm-lintRange-error").allTextContents()
  await eventually(marked).toEqual(["1l"])
  await page.keyboard.press("Control+End")
  await eventually(marked, 60_000).toContain("2l")
})

test("the stylesheet colours the HTML output in both themes", async () => {
  serve("/highlight.css", fs.readFileSync("dist/highlight.css", "utf8"))
  const blocks = ["light", "dark", "auto"].map(theme => `<pre class="kt-${theme}">${highlightKotlin("val a")}</pre>`)
  const page = await visitHtml(`<link rel="stylesheet" href="/highlight.css">${blocks.join("")}`, {
    colorScheme: "dark",
  })
  const colours = await page
    .locator(".kt-keyword")
    .evaluateAll(spans => spans.map(span => getComputedStyle(span).color))
  expect(colours).toEqual(["rgb(0, 51, 179)", "rgb(229, 146, 78)", "rgb(229, 146, 78)"])
})
