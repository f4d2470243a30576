// Samples are listings until they need to be editors.

import { expect, test } from "vitest"
import { eventually, expectAccessible, FullScript, visibleCode, visitHtml } from "./harness"
import { Dark, folded, openSample, press, Script, whole } from "./samples"

const editors = scope => scope.locator(".cm-editor").count()
const numbered = (count, code) => Array.from({ length: count }, (_, index) => `<pre>${code(index)}</pre>`).join("")
const FarBelow = '<div style="height: 5000px"></div>'

async function start(html, options = undefined) {
  const page = await visitHtml(html + Script, options)
  await page.evaluate("KotlinPlayground('pre').then(all => void (window.samples = all))")
  return page
}

test("a read-only sample is no editor, and has its folding, line numbers, Copy and theme", async () => {
  const permissions = ["clipboard-read", "clipboard-write"]
  const page = await openSample('data-highlight-only theme="darcula"', folded, { permissions })
  const clipboard = () => page.evaluate("navigator.clipboard.readText()")
  const styleOf = (locator, name) => locator.evaluate((element, name) => getComputedStyle(element)[name], name)
  await press(page, "Copy")
  await eventually(clipboard).toBe("println(hidden)")
  await press(page, "Show all code")
  expect(await visibleCode(page)).toBe(whole("    println(hidden)"))
  expect(await page.locator(".kotlin-playground-numbers").textContent()).toBe("1\n2\n3\n4")
  expect(await styleOf(page.locator(".kotlin-playground"), "backgroundColor")).toBe(Dark)
  expect(await styleOf(page.getByText("fun", { exact: true }), "color")).toBe("rgb(229, 146, 78)")
  for (const key of ["Control+a", "Control+c"]) await page.getByLabel("Kotlin code").press(key)
  await eventually(async () => (await clipboard()).trimEnd()).toBe(whole("    println(hidden)"))
  expect(await editors(page)).toBe(0)
  await expectAccessible(page)
})

test("only the samples near the screen are editors, but for those that the reader has used", async () => {
  const page = await start(numbered(100, index => `val v${index} = 1`))
  const [first, second, last] = [0, 1, 99].map(index => page.locator(".kotlin-playground").nth(index))
  await first.locator(".cm-content").press("x")
  await eventually(() => editors(second)).toBe(1)
  expect(await editors(last)).toBe(0)
  await last.scrollIntoViewIfNeeded()
  await eventually(() => Promise.all([first, second, last].map(editors))).toEqual([1, 0, 1])
  expect([await visibleCode(first), await visibleCode(second)]).toEqual(["xval v0 = 1", "val v1 = 1"])
  expect(await editors(page)).toBeLessThan(20)
})

test("those on the screen are built first, and the page hears of all in their order", async () => {
  const page = await visitHtml(`<pre>a</pre>${FarBelow}<pre>b</pre>${Script}`)
  const seen = await page.evaluate(async () => {
    scrollTo(0, 1e6)
    const built = []
    const heard = []
    const note = records => built.push(...records.map(({ previousSibling }) => previousSibling.textContent))
    new MutationObserver(note).observe(document.querySelector("main"), { childList: true })
    const samples = await window.KotlinPlayground("pre", { getInstance: sample => heard.push(sample.getCode()) })
    return { built, heard, given: samples.map(sample => sample.getCode()) }
  })
  expect(seen).toEqual({ built: ["b", "a"], heard: ["a", "b"], given: ["a", "b"] })
})

test("find-in-page reaches a far sample and the end of a long one, and what it found stays selected", async () => {
  const page = await start(`<pre>${"a()\n".repeat(300)}needle()</pre>${FarBelow}<pre>val haystack = 1</pre>`)
  expect(await page.evaluate("[find('needle'), find('haystack')]")).toEqual([true, true])
  await page.locator(".kotlin-playground").last().scrollIntoViewIfNeeded()
  await page.locator(".cm-editor").waitFor()
  expect(await page.evaluate("samples[1].view.state.selection.main.toJSON()")).toEqual({ anchor: 4, head: 12 })
})

test("Tab goes through far samples in order, and the keys reach them", async () => {
  const page = await start(`${FarBelow}<pre data-highlight-only>a</pre>${FarBelow}<pre>b</pre>`)
  const focused = () => page.evaluate("document.activeElement.ariaLabel ?? document.activeElement.textContent")
  await expectAccessible(page)
  const stops = []
  for (const key of ["Tab", "Tab", "Tab", "x", "Tab", "Shift+Tab", "Shift+Tab"]) {
    await page.keyboard.press(key)
    stops.push(await focused())
  }
  const Code = "Kotlin code"
  expect(stops).toEqual([Code, "Copy", Code, Code, "Undo", Code, "Copy"])
  expect(await page.evaluate("samples[1].getCode()")).toBe("xb")
})

test("a far sample's code can be read and set without an editor, and its editor can be awaited", async () => {
  const page = await start(`${FarBelow}<pre>${folded}</pre>`)
  const seen = await page.evaluate(async () => {
    const [sample] = window.samples
    sample.setCode(sample.getCode().replace("println", "print"))
    const before = [sample.codemirror.getValue(), document.querySelectorAll(".cm-editor").length]
    const view = await sample.loadEditor()
    const after = [view === sample.view, view.state.doc.toString()]
    sample.destroy()
    return [before, after, await sample.loadEditor().catch(error => error.message)]
  })
  expect(seen).toEqual([["print(hidden)", 0], [true, whole("    print(hidden)")], "This sample has been destroyed"])
})

test("with the script in one file, `view` is there at once, with its diagnostics, for any sample", async () => {
  const samples =
    '<pre>val a = 08</pre><pre data-highlight-only>b</pre><pre auto-indent="true">class C {\nval c = 1\n}</pre>'
  const page = await visitHtml(`${FarBelow}${samples}<script src="${FullScript}"></script>`)
  const seen = await page.evaluate(async () => {
    const codes = []
    const getInstance = sample => codes.push([sample.getCode(), sample.view.getCode()])
    await window.KotlinPlayground("pre", { getInstance })
    return codes
  })
  expect(seen).toEqual(["val a = 08", "b", "class C {\n    val c = 1\n}"].map(code => [code, code]))
  await eventually(() => page.locator(".cm-lintRange-error").allTextContents()).toEqual(["08"])
})
