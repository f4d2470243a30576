// What the demo does for a reader who writes in it: kept programs, Tab, the buttons, and the project's tabs and search.

import { afterAll, describe, expect, test } from "vitest"
import { startServer } from "../../demo/server/server"
import { eventually, expectAccessible, visibleCode, visit } from "./harness"

const server = await startServer({ port: 0, java: false })
afterAll(() => server.close())

const open = (name, options) => visit(`${server.url}/${name}.html`, options)
const click = (page, name) => page.getByRole("button", { name }).click()
const notice = page => eventually(() => page.locator("#notice").textContent())
const firstLine = page => eventually(() => page.locator(".cm-line").first().textContent())
const activeLine = page => eventually(() => page.locator(".cm-activeLine").textContent())

async function typeAtStart(page, text) {
  await page.locator(".cm-line").first().click()
  await page.keyboard.press("Control+Home")
  await page.keyboard.type(text)
}

describe("a program is kept", () => {
  const key = "codemirror-lang-kotlin/demo/numbers"

  test.each(["index", "editor", "project", "console", "numbers"])("on %s, with a way back", async name => {
    const page = await open(name)
    const sample = await page.locator(".cm-line").first().textContent()
    await typeAtStart(page, "// mine ")
    await page.reload()
    await firstLine(page).toBe(`// mine ${sample}`)

    await typeAtStart(page, "//")
    await page.getByRole("link", { name: "Embedding" }).click()
    await page.locator(`nav [href="${name}.html"]`).click()
    await firstLine(page).toBe(`//// mine ${sample}`)

    await click(page, "Back to the sample")
    await firstLine(page).toBe(sample)
    await click(page, "Bring back my edits")
    await firstLine(page).toBe(`//// mine ${sample}`)
    await click(page, "Back to the sample")
    await page.reload()
    await firstLine(page).toBe(sample)
    await click(page, "Back to the sample")
    await notice(page).toBe("This is the sample already.")
  })

  test("with the cells that were added", async () => {
    const page = await open("console")
    await click(page, "Add a cell")
    await page.keyboard.type("1 + 1")
    await page.reload()
    await eventually(() => page.getByLabel("Cell 3").textContent()).toBe("1 + 1")
    await click(page, "Back to the sample")
    expect(await page.locator("#cells .cm-editor").count()).toBe(2)
  })

  test("with what a rename did to closed files", async () => {
    const page = await open("project")
    await page.getByText("Cart", { exact: true }).click()
    await click(page, "Rename")
    await page.keyboard.type("Basket\n")
    await eventually(() => visibleCode(page)).toContain("Basket()")
    await page.reload()
    await click(page, "Cart.kt")
    expect(await visibleCode(page)).toContain("class Basket")
  })

  test("for each tab, and the latest for a new one", async () => {
    const first = await open("numbers")
    await typeAtStart(first, "1")
    await first.reload()
    const second = await first.context().newPage()
    await second.goto(first.url())
    await typeAtStart(second, "2")
    for (const page of [second, first]) await page.reload()
    await firstLine(first).toBe("1// Valid")
    await firstLine(second).toBe("21// Valid")
  })

  test("in version 1 of its format, and an entry of another is set aside", async () => {
    const page = await open("numbers")
    async function reloadWith(entry) {
      await page.evaluate(([key, entry]) => localStorage.setItem(key, entry), [key, entry])
      await page.reload()
    }
    await reloadWith('{"version":1,"texts":{"code":"val a = 1"}}')
    await firstLine(page).toBe("val a = 1")
    for (const entry of ['{"version":2,"texts":{"code":"val a = 2"}}', '{"version":1,"te', "null"]) {
      await reloadWith(entry)
      await notice(page).toContain("this is the sample")
      await firstLine(page).toBe("// Valid")
      expect(await page.evaluate(key => localStorage.getItem(`${key}/unread`), key)).toBe(entry)
    }
  })

  test("or the reader is told that it is not, and asked before leaving", async () => {
    const page = await open("numbers")
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException("Full", "QuotaExceededError")
      }
    })
    await typeAtStart(page, "1")
    await notice(page).toContain("Copy it before you leave")
    // Chromium can crash when a page is closed with this dialog unanswered.
    const asked = []
    page.on("dialog", dialog => {
      asked.push(dialog.type())
      return dialog.accept()
    })
    await page.reload()
    expect(asked).toEqual(["beforeunload"])
  })
})

test("Tab indents, and leaves the editor after Escape", async () => {
  const page = await open("editor")
  await typeAtStart(page, "\n")
  await page.keyboard.press("ArrowUp")
  await page.keyboard.press("Tab")
  await page.keyboard.type("val first = 1")
  // This ends the completion, which would take the Escape.
  await page.keyboard.press("Home")
  await page.keyboard.press("Escape")
  await page.keyboard.press("Tab")
  await firstLine(page).toBe("    val first = 1")
  await eventually(() => page.locator("#outline").textContent()).toContain("first")
  expect(await page.locator("#outline :focus").count()).toBe(1)
})

describe("the project", () => {
  const rows = page => eventually(() => page.locator("#symbols [role=option]").allTextContents())

  async function search(page, query) {
    await page.getByLabel("Find a name").click()
    await page.keyboard.type(query)
  }

  test("the search tells namesakes apart, and takes keys", async () => {
    const page = await open("project")
    await search(page, "apT")
    await rows(page).toEqual(
      [
        "Discount, Discounts.kt:7",
        "NoDiscount, Discounts.kt:11",
        "Percent, Discounts.kt:15",
        "Voucher, Discounts.kt:21",
      ].map(place => expect.stringMatching(`^applyTo\\(.* ${place}$`)),
    )
    await expectAccessible(page)
    for (const key of ["ArrowUp", "ArrowUp", "ArrowUp", "ArrowDown", "Enter"]) await page.keyboard.press(key)
    await activeLine(page).toContain("100 - share")
    await search(page, "zz")
    expect(await page.locator("#no-symbols").textContent()).toContain("No declaration matches")
  })

  test("its rows follow edits", async () => {
    const page = await open("project")
    await search(page, "describe")
    await typeAtStart(page, "\n\n")
    await rows(page).toEqual([expect.stringContaining("Main.kt:18")])
    await page.getByRole("option").click()
    await activeLine(page).toContain("fun describe")
    await page.keyboard.press("Control+a")
    await page.keyboard.press("Delete")
    await rows(page).toEqual([])
  })

  test("a tab comes back where it was scrolled to", async () => {
    const page = await open("project")
    const scrollTop = () => page.locator(".cm-scroller").evaluate(scroller => Math.round(scroller.scrollTop))
    await typeAtStart(page, "")
    await page.keyboard.insertText("//\n".repeat(200))
    await page.keyboard.press("Control+Home")
    await eventually(scrollTop).toBeLessThan(10)
    await page.mouse.wheel(0, 900)
    await eventually(scrollTop).toBeGreaterThanOrEqual(900)
    await click(page, "Cart.kt")
    await click(page, "Main.kt")
    await eventually(async () => Math.abs((await scrollTop()) - 900)).toBeLessThan(10)
  })

  test("the read-only file says so, and so does Rename there", async () => {
    const page = await open("project")
    await click(page, /^Money.kt ?read-only$/)
    expect(await page.locator(".cm-panels-top").textContent()).toContain("read-only")
    await click(page, "Rename")
    await notice(page).toBe("This file is read-only.")
    await expectAccessible(page)
  })

  test("on a phone, a button that moves the cursor shows it", async () => {
    const page = await open("project", { viewport: { width: 360, height: 640 }, hasTouch: true })
    await page.getByText("Cart", { exact: true }).tap()
    await page.locator("footer").scrollIntoViewIfNeeded()
    await page.getByRole("button", { name: "Go to definition" }).tap()
    await activeLine(page).toContain("class Cart")
    const cursorTop = async () => (await page.locator(".cm-activeLine").boundingBox()).y
    await eventually(cursorTop).toBeGreaterThanOrEqual(0)
    expect(await cursorTop()).toBeLessThan(640)
  })
})

test("a button that can do nothing says why", async () => {
  const page = await open("editor")
  await typeAtStart(page, "\n")
  await page.keyboard.press("ArrowUp")
  for (const [name, reason] of [
    ["Describe", "on a name first"],
    ["Next use", "used more than once"],
    ["Go to definition", "on a name first"],
    ["Show parameters", "parentheses of a call"],
    ["Find references", "on a name first"],
  ]) {
    await page.locator(".keys").getByRole("button", { name }).click()
    await notice(page).toContain(reason)
  }
})

test("each suggestion for the untidy file leads to what it promises, once that is formatted", async () => {
  const page = await open("tidy")
  await click(page, "Format")
  await eventually(() => visibleCode(page)).toContain("class Circle(val radius: Double) : Shape {")
  for (const [suggestion, option] of [
    ["Organize the imports", /^Organize imports/],
    ["Remove what is unused", /^Remove/],
    ["Make it a val", /'val'/],
    ["Turn it into a when", /'when'/],
    ["Shorten the body", /expression body/],
    ["Use a template", /template/],
    ["Extract a variable", /into a variable/],
    ["List the subclasses", /Square/],
  ]) {
    await click(page, suggestion)
    await page.getByRole("option", { name: option }).first().click()
  }
  await activeLine(page).toContain("class Square")
})
