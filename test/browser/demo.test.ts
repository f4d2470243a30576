import { afterAll, describe, expect, test } from "vitest"
import { startServer } from "../../demo/server/server"
import { program } from "../support/http"
import { requireJdk } from "../support/require"
import { eventually, expectAccessible, visibleCode, visit, visitHtml } from "./harness"

requireJdk()
const server = await startServer({ port: 0 }),
  withoutJava = await startServer({ port: 0, java: false })
afterAll(() => Promise.all([server.close(), withoutJava.close()]))

const figure = async (page, id) => parseFloat((await page.locator(id).textContent()).replace(/[,<]/g, ""))

describe.each(["index.html", "editor.html", "tidy.html", "project.html", "console.html", "numbers.html", "embed.html"])(
  "%s",
  name => {
    test.each([
      ["light", 1280],
      ["dark", 360],
    ])("in %s at %i px is accessible and fits", async (colorScheme, width) => {
      const page = await visit(`${server.url}/${name}`, { colorScheme, viewport: { width, height: 800 } })
      await page.locator(".cm-content").first().click()
      await page.keyboard.type(" ")
      await expectAccessible(page)
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(width)
    })
  },
)

describe("incremental editing", () => {
  test("an edit shows what was reused and what was parsed again", async () => {
    const page = await visit(server.url)
    await page.getByText("unload").first().click()
    await page.keyboard.type("x")
    await eventually(() => figure(page, "#reused")).toBeGreaterThan(70)
    expect(await figure(page, "#reused")).toBeLessThan(100)
    expect(await figure(page, "#parsed")).toBeGreaterThan(0)
    expect(await figure(page, "#full-time")).toBeGreaterThan(0)
    expect(await page.locator(".cm-activeLine").getAttribute("class")).toContain("reparsed")
    expect(await page.locator(".cm-line").first().getAttribute("class")).not.toContain("reparsed")
  })

  test("the selection is linked both ways", async () => {
    const page = await visit(server.url),
      selected = page.locator('[aria-selected="true"] .name')
    await page.getByText("JvmName", { exact: false }).first().click()
    await eventually(() => selected.textContent()).toMatch(/^Annotation/)
    await page.getByRole("treeitem").filter({ hasText: "PackageDeclaration" }).click()
    await page.keyboard.press("ArrowRight")
    await page.keyboard.press("ArrowDown")
    expect(await selected.textContent()).toBe("PackagePath")
    await page.locator(".cm-content").focus()
    await page.keyboard.type("x")
    expect(await visibleCode(page)).toContain("package x\n")
  })

  test("the scripted edits play on 50,000 lines, and leave them as they were", async () => {
    const page = await visit(server.url)
    await page.getByRole("button", { name: "Load 50,000 lines" }).click()
    await eventually(() => page.locator("#size").textContent(), 60_000).toBe("50,000 lines")
    await page.getByRole("button", { name: "Play some edits" }).click()
    await eventually(() => visibleCode(page)).toContain("val depth = 1.5e3f")
    expect(await figure(page, "#reused")).toBeGreaterThan(99)
    await page.getByRole("button", { name: "Play some edits" }).waitFor({ timeout: 120_000 })
    await eventually(() => page.locator("#size").textContent(), 60_000).toBe("50,000 lines")
  })

  test("a file opens, in UTF-16 too, and one that is not text is refused", async () => {
    const page = await visit(server.url),
      open = (name, buffer) => page.locator("#file").setInputFiles({ name, mimeType: "text/plain", buffer })
    await open("a.kt", Buffer.from("\uFEFFval é = 1\r\nval b = 2", "utf16le"))
    await eventually(() => visibleCode(page)).toBe("val é = 1\nval b = 2")
    await open("<b>.kt", Buffer.from([0x76, 0xe9, 0x20]))
    await eventually(() => page.locator("#message").textContent()).toMatch(/^<b>\.kt is not text in UTF-8/)
    expect(await visibleCode(page)).toBe("val é = 1\nval b = 2")
  })
})

test("the two editors of the numbers page hold the same text", async () => {
  const page = await visit(`${server.url}/numbers.html`)
  await page.locator("#legacy .cm-content").press("Control+a")
  await page.keyboard.type("val a = 05")
  expect(await visibleCode(page.locator("#ours"))).toBe("val a = 05")
  await eventually(() => page.locator(".cm-lintRange-error").allTextContents()).toEqual(["05"])
})

describe("embedding", () => {
  const CompileTime = 300_000

  async function runInFoldedSample(code) {
    const sample = (await visit(`${server.url}/embed.html`)).locator(".kotlin-playground").nth(1)
    await sample.scrollIntoViewIfNeeded()
    await sample.locator(".cm-content").press("Control+a")
    await sample.page().keyboard.insertText(code)
    await sample.getByRole("button", { name: "Run" }).click()
    return sample
  }

  test("the tutorial shows four mistakes with types", async () => {
    const sample = (await visit(`${server.url}/embed.html`)).locator("#types + .kotlin-playground")
    await sample.hover()
    await eventually(() => sample.locator(".cm-line:has(.cm-lintRange-error)").allTextContents()).toEqual(
      ["c == 1", "s.length", "Int = b", "a = null"].map(code => expect.stringContaining(code)),
    )
  })

  test("the tutorial knows java.time in a flow, and runs it", async () => {
    const page = await visit(`${server.url}/embed.html`)
    const sample = page.locator("#libraries + .kotlin-playground")
    await sample.getByRole("button", { name: "Run" }).click()
    await eventually(() => sample.getByRole("status").textContent(), CompileTime).toContain("MONDAY")
    await sample.getByText("dayOfWeek").hover()
    await eventually(() => sample.locator(".cm-kotlin-code").allTextContents()).toEqual([
      expect.stringContaining("DayOfWeek"),
    ])
  })

  test("an edited, folded sample runs through the real compiler", async () => {
    const sample = await runInFoldedSample('println("<${planets.sumOf { it.moons }}>")')
    await eventually(() => sample.getByRole("status").textContent(), CompileTime).toBe("<3>\n")
  })

  test("a compile error lands on its line", async () => {
    const sample = await runInFoldedSample("println(1)\nprintln(comets)")
    const status = () => sample.getByRole("status").textContent()
    await eventually(status, CompileTime).toMatch(/^Error in line 2: Unresolved reference/)
    await eventually(() => sample.locator(".cm-lintRange-error").allTextContents()).toEqual(["comets"])
  })

  async function tutorialSample(target) {
    const page = await visit(`${server.url}/embed.html`)
    return page.locator(`[data-target-platform=${target}] + .kotlin-playground`)
  }

  test("the exercise fails its tests until it is solved", async () => {
    const sample = await tutorialSample("junit")
    const summary = () => sample.locator(".kotlin-playground-summary").allTextContents()
    await sample.getByRole("button", { name: "Run" }).click()
    await eventually(summary, CompileTime).toEqual([expect.stringMatching(/^1 of 3 tests passed/)])
    await sample.locator(".kotlin-playground-mark").click()
    await sample.page().keyboard.insertText('name.split(" ").joinToString("") { it.take(1).uppercase() }')
    await sample.getByRole("button", { name: "Run" }).click()
    await eventually(summary, CompileTime).toEqual([expect.stringMatching(/^3 of 3 tests passed/)])
  })

  test("the JavaScript sample runs in the browser", async () => {
    const sample = await tutorialSample("js")
    await sample.getByRole("button", { name: "Run" }).click()
    await eventually(() => sample.getByRole("status").textContent(), CompileTime).toContain("1.234.567,89")
  })

  test("without Java the page says so, and the editors work", async () => {
    const page = await visit(`${withoutJava.url}/embed.html`)
    await page.locator(".cm-content").first().press("Control+a")
    await page.keyboard.type("val a = 08")
    await eventually(() => page.locator(".cm-lintRange-error").first().textContent()).toBe("08")
    expect(await page.locator(".notice:visible").textContent()).toContain("Java was not found")
    expect(await page.getByRole("button", { name: "Run" }).count()).toBe(0)
  })

  test("the server refuses a page of another origin", async () => {
    const page = await visitHtml("", { allowed: /Failed to load resource/ }),
      url = `${server.url}/api/compiler/run`
    const answered = page.waitForResponse(url)
    await page.evaluate(
      ([url, body]) =>
        fetch(url, { method: "POST", mode: "no-cors", body })
          .catch(() => {})
          .then(() => {}),
      [url, JSON.stringify(program(""))],
    )
    expect((await answered).status()).toBe(403)
  })
})
