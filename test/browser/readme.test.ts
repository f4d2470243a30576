import fs from "node:fs"
import { describe, expect, test, vi } from "vitest"
import { eventually, serve, visibleCode, visitHtml, visitModule } from "./harness"

const snippet = language => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(fs.readFileSync("README.md", "utf8"))[1]

const program = `
fun main() {
    val names = listOf("Ada", "Grace")
    for (name in names) {
        prinln(name.lenght)
    }
    val count: Int = names.first()
    println(count)
}`

const marks = (page, severity) => eventually(() => page.locator(`.cm-lintRange-${severity}`).allTextContents())

async function takeFix(page, marked, name) {
  // The check that follows an edit closes the tooltip, and may come at any moment.
  await vi.waitFor(
    async () => {
      await page.mouse.move(0, 0)
      await page.locator(".cm-lintRange", { hasText: marked }).hover()
      await page.getByRole("button", { name }).click({ timeout: 5000 })
    },
    { timeout: 30_000 },
  )
}

describe("the README's editor", () => {
  test("is coloured", async () => {
    const page = await visitModule(snippet("js"))
    const number = page.locator(".cm-line span", { hasText: "3uL" })
    expect(await number.evaluate(span => getComputedStyle(span).color)).toBe("rgb(23, 80, 235)")
  })

  test("indents a program as it is typed, marks its slips and mends them", async () => {
    const page = await visitModule(snippet("js"))
    await page.locator(".cm-line").last().click()
    await page.keyboard.type(program.replace(/^ +/gm, ""))
    expect(await visibleCode(page)).toBe(`val answer = 3uL\n${program}`)
    await marks(page, "warning").toEqual(["prinln", "lenght"])
    await marks(page, "error").toEqual(["names.first()"])
    await takeFix(page, "lenght", /length/)
    await takeFix(page, "prinln", /println/)
    expect(await visibleCode(page)).toContain("println(name.length)")
    await marks(page, "warning").toEqual([])
  })

  test("underlines without an image, which a Content-Security-Policy may block", async () => {
    const page = await visitModule(snippet("js"))
    await page.locator(".cm-line").last().click()
    await page.keyboard.insertText('val a: Int = ""')
    const styleOf = mark => ["backgroundImage", "textDecorationStyle"].map(name => getComputedStyle(mark)[name])
    expect(await page.locator(".cm-lintRange-error").evaluate(styleOf)).toEqual(["none", "wavy"])
  })

  test("keeps no old state alive while an error with a fix stands", async () => {
    const probe = `import { forceLinting, openLintPanel } from "@codemirror/lint"
      const view = EditorView.findFromDOM(document.body), states = []
      view.dispatch({ changes: { from: view.state.doc.length, insert: "val a: Long = 1.toInt()\\n" } })
      openLintPanel(view)
      globalThis.editAndCheck = async () => {
        view.dispatch({ changes: { from: view.state.doc.length, insert: " " } })
        states.push(new WeakRef(view.state))
        forceLinting(view)
        await new Promise(resolve => setTimeout(resolve))
      }
      globalThis.countAlive = () => states.filter(state => state.deref()).length`
    const page = await visitModule(snippet("js") + probe)
    for (let round = 0; round < 30; round++) await page.evaluate("editAndCheck()")
    await page.getByRole("button", { name: /toLong/ }).waitFor()
    await page.requestGC()
    expect(await page.evaluate("countAlive()")).toBeLessThanOrEqual(3)
  })
})

test("the README's snippet for a page gives a folded sample", async () => {
  for (const name of ["playground.min.js", ...fs.readdirSync("dist/embed").map(part => `embed/${part}`)])
    serve(`/node_modules/codemirror-lang-kotlin/dist/${name}`, fs.readFileSync(`dist/${name}`, "utf8"))
  const page = await visitHtml(snippet("html"))
  await eventually(() => visibleCode(page)).toBe('println("Hello")')
})
