// How warnings look, and when they show.

import { expect, test } from "vitest"
import { eventually, expectAccessible, visibleCode, visitModule } from "./harness"
import { openSample } from "./samples"

const program = `import kotlin.math.abs

private fun helper() = 1

fun main() {
    val line = readln()
    var total = 2
    total == 3
    return
    println(total)
}`

async function openEditor(doc, theme = "[]") {
  const page = await visitModule(`
    import { basicSetup, EditorView } from "codemirror"
    import { kotlin } from "codemirror-lang-kotlin"
    import { kotlinAnalysis } from "codemirror-lang-kotlin/analysis"
    import { kotlinDark } from "codemirror-lang-kotlin/theme"
    const extensions = [basicSetup, kotlin(), kotlinAnalysis(), ${theme}]
    new EditorView({ doc: ${JSON.stringify(doc)}, extensions, parent: document.body })`)
  await page.waitForSelector(".cm-editor")
  return page
}

function lookOf(mark) {
  const { backgroundImage, textDecorationLine } = getComputedStyle(mark)
  const isGrey = part => /^rgb\((107|155), \1, \1\)$/.test(getComputedStyle(part).color)
  return {
    isFaded: [mark, ...mark.querySelectorAll("*")].every(isGrey),
    isUnderlined: backgroundImage !== "none" || textDecorationLine !== "none",
  }
}

const marked = page => eventually(() => page.locator(".cm-lintRange").allTextContents())

test.each([
  ["CodeMirror's theme", () => openEditor(program)],
  ["our theme", () => openEditor(program, "kotlinDark")],
  ["the embed", () => openSample("", program)],
])("what is unused is faded and not underlined in %s", async (_, open) => {
  const page = await open()
  await marked(page).toEqual(["import kotlin.math.abs", "helper", "line", "var", "total == 3", "println(total)"])
  const look = text => page.locator(".cm-lintRange", { hasText: text }).evaluate(lookOf)
  expect(await look("helper")).toEqual({ isFaded: true, isUnderlined: false })
  expect(await look("var")).toEqual({ isFaded: false, isUnderlined: true })
})

test.each(["darcula", "idea"])("faded code stays readable in the theme %s", async theme => {
  const page = await openSample(`theme="${theme}"`, program)
  await page.locator(".cm-kotlin-unused").first().waitFor()
  await expectAccessible(page)
})

test("an unused variable is removed from its tooltip, and its effect stays", async () => {
  const page = await openEditor(program)
  await page.locator(".cm-lintRange", { hasText: /^line$/ }).hover()
  await page.getByRole("button", { name: "Remove 'line', and keep what its value does" }).click()
  expect(await visibleCode(page)).toBe(program.replace("val line = ", ""))
})

test("a name alone is marked only once the cursor leaves its line", async () => {
  const page = await openEditor("fun f(total: Int) {\n\n}")
  await page.locator(".cm-line").nth(1).click()
  await page.keyboard.type("val a = 1; total")
  await marked(page).toEqual(["a"])
  await page.locator(".cm-line").first().click()
  await marked(page).toEqual(["a", "total"])
})
