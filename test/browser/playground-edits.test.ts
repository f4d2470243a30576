// The reader's work: placeholders, undo without a keyboard, and reloads.

import { expect, test } from "vitest"
import { android } from "../support/ime"
import { eventually, origin, visibleCode } from "./harness"
import { folded, getCode, openSample, openSamples, press, whole } from "./samples"

const marksOf = page => page.locator(".kotlin-playground-mark")
const tap = (page, name) => page.getByRole("button", { name }).tap()
const callSample = (page, call) => page.evaluate(`document.querySelector("pre").KotlinPlayground.${call}`)

async function reload(page) {
  await page.reload()
  await page.locator(".cm-editor").last().waitFor()
}

test("a placeholder ends with its first edit, and a click in the answer places the cursor", async () => {
  const page = await openSample("", "f([mark]one[/mark], [mark]two[/mark])")
  await marksOf(page).first().click()
  await page.keyboard.type("answer")
  expect(await marksOf(page).allTextContents()).toEqual(["two"])
  await page.locator(".cm-line").click({ position: { x: 55, y: 8 } })
  await page.keyboard.type("_")
  expect(await getCode(page)).toMatch(/^f\(a\w*_\w*r, two\)$/)
})

test("a placeholder outlasts a line break beside it, and indenting", async () => {
  const page = await openSample('auto-indent="true"', "fun f() {\n[mark]one[/mark]\n}")
  await marksOf(page).click()
  for (const key of ["End", "Enter", "x"]) await page.keyboard.press(key)
  expect([await marksOf(page).allTextContents(), await getCode(page)]).toEqual([
    ["one"],
    "fun f() {\n    one\n    x\n}",
  ])
})

test("on a phone the first tap selects a placeholder, and buttons undo and redo", async () => {
  const page = await openSample("", "val a = f([mark]one + 1[/mark])", android)
  await marksOf(page).tap()
  await page.keyboard.insertText("2")
  await eventually(() => getCode(page)).toBe("val a = f(2)")
  const codes = []
  for (const name of ["Reset", "Undo", "Undo", "Redo"]) {
    await tap(page, name)
    codes.push(await getCode(page))
  }
  expect(codes).toEqual(["one + 1", "2", "one + 1", "2"].map(argument => `val a = f(${argument})`))
})

test("Reset can be undone when the page has given code with another frame", async () => {
  const page = await openSample("", folded)
  await callSample(page, 'setCode("b")')
  await page.locator(".cm-content").press("a")
  await press(page, "Reset")
  await press(page, "Undo")
  expect(await getCode(page)).toBe("ab")
})

test("edits outlast a reload, each in its own sample, until Reset", async () => {
  const page = await openSamples(`<pre class="kotlin">${folded}</pre>`.repeat(2))
  const second = page.locator(".kotlin-playground").last()
  await second.locator(".cm-content").pressSequentially("a; ")
  await reload(page)
  expect(await visibleCode(page)).toBe("println(hidden)\na; println(hidden)")
  await press(second, "Reset")
  await press(second, "Undo")
  await reload(page)
  expect(await visibleCode(second)).toBe("a; println(hidden)")
  await press(second, "Reset")
  expect(await page.evaluate("sessionStorage.length")).toBe(0)
})

test("edits are not put into a sample that its author has changed, or that the page has destroyed", async () => {
  const page = await openSample("", "old")
  await page.locator(".cm-content").press("a")
  await openSample("", "new")
  await reload(page)
  await page.locator(".cm-content").press("b")
  expect(await getCode(page)).toBe("bnew")
  await callSample(page, "destroy()")
  await page.goto(origin)
  await eventually(() => visibleCode(page)).toBe("new")
})

test.each([
  ["is told not to use", "window.options = { keepEdits: false }"],
  ["cannot use", "Object.defineProperty(window, 'sessionStorage', { get() { throw new Error('Refused') } })"],
  ["finds nonsense in", "Storage.prototype.getItem = () => '{'; Storage.prototype.setItem = () => {}"],
])("a sample that %s the storage is edited as any other", async (_, setup) => {
  const page = await openSamples(`<script>const storage = sessionStorage; ${setup}</script>
    <p class="kotlin" data-highlight-only>a</p><pre>${folded}</pre>`)
  await page.evaluate("KotlinPlayground('pre', window.options).then(() => {})")
  await page.locator(".cm-content").press("a")
  expect([await callSample(page, "getCode()"), await page.evaluate("storage.length")]).toEqual([
    whole("    aprintln(hidden)"),
    0,
  ])
})
