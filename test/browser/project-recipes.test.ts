// The recipes of docs/projects.md, run as they are printed.

import fs from "node:fs"
import { expect, test } from "vitest"
import { eventually, visibleCode, visitModule } from "./harness"

const manual = fs.readFileSync("docs/projects.md", "utf8")

const snippetAfter = heading => /```js\n([^]*?)```/.exec(manual.slice(manual.indexOf(`# ${heading}\n`)))[1]

async function follow(heading) {
  const page = await visitModule(snippetAfter("Projects, scripts and notebooks") + snippetAfter(heading))
  await page.locator(".cm-content").last().click()
  await page.keyboard.press("Control+End")
  return page
}

const marked = page => eventually(() => page.locator(".cm-lintRange-error").allTextContents())

test("the project goes to another tab, renames in both, and undoes that", async () => {
  const page = await follow("A project in tabs")
  for (const key of [...Array(4).fill("ArrowLeft"), "F12"]) await page.keyboard.press(key)
  await eventually(() => visibleCode(page)).toBe("fun twice(a: Int) = a * 2")
  await page.keyboard.press("F2")
  await page.keyboard.type("double\n")
  await page.getByRole("button", { name: "Main.kt" }).click()
  expect(await visibleCode(page)).toBe("fun main() = println(double(2))")
  await page.locator(".cm-content").press("Control+z")
  await page.getByRole("button", { name: "Math.kt" }).click()
  expect(await visibleCode(page)).toBe("fun twice(a: Int) = a * 2")
})

test("the console marks a mistake, and nothing else", async () => {
  const page = await follow("A script console")
  await page.keyboard.insertText("\nversion = true")
  await marked(page).toEqual(["true"])
})

test("the notebook checks a cell with the one before it", async () => {
  const page = await follow("A notebook")
  await page.keyboard.insertText("\nval name: String = side")
  await marked(page).toEqual(["side"])
})
