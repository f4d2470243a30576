// The demo's project and console, and the ways of hosting a workspace that the demo does not show.

import { afterAll, describe, expect, test } from "vitest"
import { startServer } from "../../demo/server/server"
import { eventually, expectAccessible, visibleCode, visit, visitModule } from "./harness"
import { clickOn } from "./mouse"

const server = await startServer({ port: 0, java: false })
afterAll(() => server.close())

const marked = scope => eventually(() => scope.locator(".cm-lintRange-error").allTextContents())
const shown = (page, name) => eventually(() => page.locator(`.cm-kotlin-${name}`).allTextContents())
const offered = page => eventually(() => page.locator(".cm-completionLabel").allTextContents())
const activeLine = page => eventually(() => page.locator(".cm-focused .cm-activeLine").textContent())

describe("the project", () => {
  const openProject = options => visit(`${server.url}/project.html`, options)
  const tab = (page, name) => page.getByRole("button", { name, exact: true })
  const currentTab = page => eventually(() => page.locator("#tabs [aria-current=true]").textContent())

  test("F12 opens the tab of a function, an operator and a secondary constructor", async () => {
    const page = await openProject()
    for (const [code, word, file, line] of [
      ["cart.total", "total", "Cart.kt", "fun total"],
      ['"Teapot"', "+=", "Cart.kt", "fun plusAssign"],
      ["Voucher(5)", "Voucher", "Discounts.kt", "constructor(amount"],
    ]) {
      await tab(page, "Main.kt").click()
      await clickOn(page, code, word)
      await page.keyboard.press("F12")
      await currentTab(page).toBe(file)
      await activeLine(page).toContain(line)
    }
  })

  test("an edit in one tab shows in the marks and the completion of another", async () => {
    const page = await openProject()
    await tab(page, "Cart.kt").click()
    await clickOn(page, "fun total", "total")
    await page.keyboard.type("grand")
    await tab(page, "Main.kt").click()
    await marked(page).toEqual(["total"])
    await clickOn(page, "cart.total", "total")
    await page.keyboard.type("gr")
    await page.keyboard.press("Control+Space")
    await offered(page).toContain("grandtotal")
  })

  test("references list every file, and Enter goes to one", async () => {
    const page = await openProject()
    await clickOn(page, "is Voucher", "Voucher")
    await page.keyboard.press("Shift+F12")
    await shown(page, "title").toEqual(["References to 'Voucher': 3"])
    expect((await page.getByRole("option").allTextContents())[2]).toMatch(/^Discounts.kt:18: class Voucher/)
    await expectAccessible(page)
    await page.keyboard.press("ArrowDown")
    await currentTab(page).toBe("Main.kt")
    await page.keyboard.press("Enter")
    await activeLine(page).toContain("class Voucher")
  })

  test("a rename reaches open and closed files, and stops at a read-only one", async () => {
    const page = await openProject()
    await tab(page, "Cart.kt").click()
    await tab(page, "Main.kt").click()
    await clickOn(page, "fun describe", "Discount")
    await page.keyboard.press("F2")
    await shown(page, "detail").toEqual(["Files that will change: 3"])
    await page.keyboard.type("Offer\n")
    await clickOn(page, "4.euros", "euros")
    await page.keyboard.press("F2")
    await shown(page, "info").toEqual(["'euros' is in Money.kt, which cannot be edited"])
    for (const [name, code] of [
      ["Main.kt", "discount: Offer"],
      ["Cart.kt", "discount: Offer"],
      ["Discounts.kt", "NoDiscount : Offer"],
    ]) {
      await tab(page, name).click()
      expect(await visibleCode(page)).toContain(code)
    }
  })
})

describe("the console", () => {
  test("a new cell completes and checks with the API and the earlier cells", async () => {
    const page = await visit(`${server.url}/console.html`)
    await page.getByRole("button", { name: "Add a cell" }).click()
    await page.keyboard.type("temperature = true\nkitchen.li")
    await offered(page).toContain("light")
    await page.keyboard.type("ght = Light.OFF")
    await marked(page).toEqual(["true"])
  })

  test("an edit of a cell shows in the later ones", async () => {
    const page = await visit(`${server.url}/console.html`)
    await clickOn(page, "val kitchen", "kitchen")
    await page.keyboard.type("my")
    await marked(page).toEqual(["kitchen", "kitchen"])
  })
})

describe("one editor for all files", () => {
  /** The host keeps the state of each tab as it was left. */
  async function openHost(files) {
    const page = await visitModule(`
      import { EditorState } from "@codemirror/state"
      import { basicSetup, EditorView } from "codemirror"
      import { kotlin } from "codemirror-lang-kotlin"
      import { kotlinAnalysis, KotlinWorkspace } from "codemirror-lang-kotlin/analysis"
      const states = new Map()
      let current
      window.view = new EditorView({ parent: document.body })
      window.workspace = new KotlinWorkspace({ files: ${files}, displayFile: name => show(name) })
      window.show = name => {
        states.set(current, view.state)
        const extensions = [basicSetup, kotlin(), kotlinAnalysis({ wholeProgram: true }), workspace.plugin(name)]
        view.setState(states.get(name) ?? EditorState.create({ doc: workspace.getFile(name).text, extensions }))
        current = name
        view.focus()
        return view
      }
      show("A")`)
    await page.waitForSelector(".cm-focused")
    return page
  }

  test("a tab that was left takes in a rename, and a change from the host", async () => {
    const page = await openHost('[{ name: "A", text: "val a = b" }, { name: "B", text: "val b = 1" }]')
    await page.keyboard.press("End")
    await page.keyboard.press("F12")
    await activeLine(page).toBe("val b = 1")
    await page.keyboard.press("F2")
    await page.keyboard.type("fresh\n")
    await page.evaluate('void show("A")')
    await activeLine(page).toBe("val a = fresh")
    await page.evaluate('workspace.removeFile("B")')
    await marked(page).toEqual(["fresh"])
    await page.evaluate('workspace.setFile({ name: "A", text: "val a = 1" })')
    await activeLine(page).toBe("val a = 1")
  })

  test("many files are read in the background, and the list of references follows them", async () => {
    const page = await openHost(`[
      { name: "A", text: "val a = missing + v1999" },
      ...Array.from({ length: 2000 }, (_, n) => ({
        name: "F" + n,
        text: "val v" + n + " = " + (n % 1000 ? 1 : "v1999") + " // " + "-".repeat(99),
      })),
    ]`)
    await marked(page).toEqual(["missing"])
    await page.keyboard.press("End")
    await page.keyboard.press("Shift+F12")
    await shown(page, "title").toEqual(["References to 'v1999': 4"])
    await page.evaluate('workspace.setFile({ name: "F0", text: "val v0 = v1999 + v1999" })')
    await shown(page, "title").toEqual(["References to 'v1999': 5"])
  })
})
