// A phone, and nothing but a finger and its keyboard.

import { beforeEach, expect, test } from "vitest"
import { android, compose } from "../support/ime"
import { codeIn, openEditor, settled, visitEditor } from "./full-editor"
import { eventually } from "./harness"

let page

beforeEach(async () => {
  page = await visitEditor(android)
})

/** Taps the text at the `¦`, or so many pixels to the right of it. */
async function tapIn(code, offset = 0) {
  const { left, top, bottom } = await page.evaluate(pos => window.view.coordsAtPos(pos), code.indexOf("¦"))
  await page.touchscreen.tap(left + offset, (top + bottom) / 2)
}

/** The target has to be large enough, and on the screen. */
async function hit(target) {
  const { x, width, height } = await target.boundingBox()
  expect(Math.min(width, height)).toBeGreaterThanOrEqual(44)
  expect(x + width).toBeLessThanOrEqual(android.viewport.width)
  await target.tap()
}

const button = name => page.getByRole("button", { name, exact: true })

const program = "/** Doubles [n]. */\nfun twice(n: Int) = 2 * n\n\n\n\n\n\nval a = twice(1)"
const atUse = program.replace("= twice", "= tw¦ice")

test("an option is picked by a tap", async () => {
  await openEditor(page, "fun f(s: String?) = ¦")
  await compose(page, "s.le", () => settled(page))
  await hit(page.getByRole("option", { name: /^length/ }))
  await eventually(() => codeIn(page)).toBe("fun f(s: String?) = s?.length¦")
})

test("a tap on an unfinished name leads to the list", async () => {
  await openEditor(page, "¦val a = listOfNotN")
  await tapIn("val a = listOfNotN¦", 20)
  await hit(button("Complete"))
  await hit(page.getByRole("option", { name: /^listOfNotNull/ }))
  await eventually(() => codeIn(page)).toBe("val a = listOfNotNull(¦)")
})

test("a tap on a name describes it, and leads to its declaration", async () => {
  await openEditor(page, `¦${program}`)
  await tapIn(atUse)
  await eventually(() => page.locator(".cm-kotlin-info").allTextContents()).toEqual([
    "fun twice(n: Int): IntDoubles n.",
  ])
  await hit(button("Declaration"))
  expect(await codeIn(page)).toBe(program.replace("twice", "¦twice"))
  expect(await page.locator(".cm-kotlin-tap").count()).toBe(0)
  expect(await page.evaluate("view.hasFocus")).toBe(true)
})

test("a name is renamed", async () => {
  await openEditor(page, `¦${program}`)
  await tapIn(atUse)
  await hit(button("Rename"))
  await compose(page, "double")
  await hit(button("rename"))
  await eventually(() => page.evaluate("view.state.doc.toString()")).toBe(program.replaceAll("twice", "double"))
})

test.each(["kotlin", "linterOnly"])("an error of no width is reached from anywhere on its line: %s", async setup => {
  await openEditor(page, "¦\n\n\n\nval a = (1 + 2\nval b = 3", setup)
  await page.locator(".cm-lintPoint").waitFor({ state: "attached" })
  await tapIn("\n\n\n\nval a = (1 + 2¦", 80)
  await hit(button("Add ')'"))
  await eventually(() => page.evaluate("view.state.doc.line(5).text")).toBe("val a = (1 + 2)")
})

test("the tooltip goes with the next key, and a mouse does not open it", async () => {
  await openEditor(page, `¦${program}`)
  await tapIn(atUse)
  await button("References").waitFor()
  await page.keyboard.insertText("1")
  expect(await page.locator(".cm-kotlin-tap").count()).toBe(0)

  await page.locator(".cm-line").nth(1).getByText("twice").click()
  await page.locator(".cm-kotlin-use").first().waitFor()
  expect(await page.locator(".cm-kotlin-tap").count()).toBe(0)
})
