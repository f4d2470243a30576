// KDoc and deprecation, as they show in the page.

import { beforeEach, expect, test } from "vitest"
import { openEditor, visitEditor } from "./full-editor"
import { eventually } from "./harness"

let page

beforeEach(async () => {
  page = await visitEditor()
})

const documented = `/**
 * Greets <img src=x onerror="throw 1"> in *style*.
 *
 * See [the site](https://example.org), not [this](javascript:alert(1)).
 * @param name who is met
 */
fun greet(name: String) {}
`

const doc = () => page.locator(".cm-kotlin-doc")
const tagsInDoc = () => doc().evaluate(element => [...element.querySelectorAll("*")].map(({ localName }) => localName))

test("a hover renders the file's own KDoc, and its HTML stays text", async () => {
  await openEditor(page, `${documented}val a = gr¦eet("")`)
  await page.keyboard.press("F1")
  expect((await tagsInDoc()).join(" ")).toBe("p em p a dl dt dd code p")
  expect(await doc().textContent()).toContain('<img src=x onerror="throw 1">')
  expect(await doc().locator("a").getAttribute("href")).toBe("https://example.org")
})

test("completion and signature help show it too", async () => {
  await openEditor(page, `${documented}val a = ¦`)
  await page.keyboard.type("gree")
  await eventually(() => page.locator(".cm-completionInfo dd").textContent()).toBe("name who is met")
  await page.keyboard.type("t(")
  await eventually(() => page.locator(".cm-kotlin-signature dd").textContent()).toBe("name who is met")
})

test("the library's KDoc arrives in all three", async () => {
  await openEditor(page, "val a = ¦")
  await page.keyboard.type("listOfNotN")
  await eventually(() => page.locator(".cm-completionInfo").textContent()).toContain("read-only list")
  await page.keyboard.type("ull(")
  await eventually(() => page.locator(".cm-kotlin-signature").textContent()).toContain("read-only list")
  await openEditor(page, "val a = listOf¦NotNull(1)")
  await page.keyboard.press("F1")
  await eventually(() => doc().textContent()).toContain("read-only list")
})

test("a deprecated name is struck through where it is used and where it is offered", async () => {
  await openEditor(page, '@Deprecated("Why") fun oldOne() = 1\nfun oldTwo() = oldOne()\nval a = ¦')
  await eventually(() => page.locator(".cm-line .cm-kotlin-deprecated").allTextContents()).toEqual(["oldOne"])
  await page.keyboard.type("old")
  const decorations = labels => labels.map(label => [label.textContent, getComputedStyle(label).textDecorationLine])
  await eventually(() => page.locator(".cm-completionLabel").evaluateAll(decorations)).toEqual([
    ["oldTwo", "none"],
    ["oldOne", "line-through"],
  ])
})
