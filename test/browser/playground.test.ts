import { expect, test } from "vitest"
import { android, compose } from "../support/ime"
import { eventually, expectAccessible, origin, script, visibleCode, visitHtml } from "./harness"
import { background, Dark, folded, getCode, Light, openSample, openSamples, press, Script, whole } from "./samples"

test("the script tag turns Kotlin elements into editors, and asks for nothing but its own files", async () => {
  const page = await openSamples(`<code class="kotlin">val a = "&lt;b&gt;"</code><pre>x</pre><p class="kotlin"> </p>`)
  expect(await visibleCode(page)).toBe('val a = "<b>"')
  expect([await page.locator("code").isVisible(), await page.locator("pre").isVisible()]).toEqual([false, true])
  expect(await page.getByRole("button").allTextContents()).toEqual(["Copy", "Reset"])
  const requested = await page.evaluate("performance.getEntriesByType('resource').map(entry => entry.name)")
  expect(requested.filter(url => !url.startsWith(`${origin}/embed/`) && url !== origin + script)).toEqual([])
  await expect(page.evaluate("document.querySelector('code').KotlinPlayground.execute()")).rejects.toThrow(
    "no server is named",
  )
})

test("select-all, paste and undo leave the folded code whole", async () => {
  const page = await openSample("", folded, { permissions: ["clipboard-read", "clipboard-write"] })
  expect(await visibleCode(page)).toBe("println(hidden)")
  await page.evaluate("navigator.clipboard.writeText('a()\\nb()')")
  await page.locator(".cm-content").click()
  for (const key of ["Control+a", "Control+v", "Control+Home", "Backspace", "Control+End", "Delete"])
    await page.keyboard.press(key)
  expect(await getCode(page)).toBe(whole("    a()\n    b()"))
  for (const key of ["Control+a", "Delete", "Backspace", "Delete", "x"]) await page.keyboard.press(key)
  expect([await getCode(page), await visibleCode(page)]).toEqual([whole("    x"), "x"])
  for (let i = 0; i < 6; i++) await page.keyboard.press("Control+z")
  expect(await getCode(page)).toBe(whole("    println(hidden)"))
})

test("unfolded code shows, with line numbers, and stays read-only", async () => {
  const page = await openSample("", folded)
  await press(page, "Show all code")
  await page.getByText("main", { exact: true }).click()
  await page.keyboard.type("x")
  expect(await visibleCode(page)).toBe(whole("    println(hidden)"))
  expect(await page.locator(".cm-lineNumbers").count()).toBe(1)
  await press(page, "Show less")
  expect(await visibleCode(page)).toBe("println(hidden)")
})

test("folded code and hidden dependencies are completed from", async () => {
  const page = await openSample(
    'data-autocomplete="true"',
    `${folded}<textarea class="hidden-dependency">fun hiddenHelper() {}</textarea>`,
  )
  await page.locator(".cm-content").click()
  await page.keyboard.type("\nhidd")
  await eventually(() => page.locator(".cm-completionLabel").allTextContents()).toEqual(["hidden", "hiddenHelper"])
})

test("a folded sample is flush left, and stays so under the keys", async () => {
  const page = await openSample("", whole("//sampleStart\n    a()\n\n    b()\n//sampleEnd"), {
    permissions: ["clipboard-read", "clipboard-write"],
  })
  const { keyboard } = page
  await page.locator(".cm-line").nth(1).click()
  await keyboard.type("if (x) {\nc()")
  for (const key of ["Control+End", "Home", "Home", "Backspace"]) await keyboard.press(key)
  expect(await visibleCode(page)).toMatch(/\n}b\(\)$/)
  for (const key of ["Control+z", "Control+Home", "Backspace", "ArrowLeft"]) await keyboard.press(key)
  await keyboard.type("z")
  const shown = "za()\nif (x) {\n    c()\n}\nb()"
  expect([await visibleCode(page), await getCode(page)]).toEqual([shown, whole(shown.replace(/^/gm, "    "))])

  const clipboard = () => page.evaluate("navigator.clipboard.readText()")
  for (const key of ["Control+a", "Control+x"]) await keyboard.press(key)
  await eventually(clipboard).toBe(shown)
  for (const key of ["Control+v", "Control+c", "Control+v"]) await keyboard.press(key)
  expect(await visibleCode(page)).toBe(`${shown}\nb()`)
  await press(page, "Copy")
  await eventually(clipboard).toBe(`${shown}\nb()`)
})

test("the arrow keys, the mouse and an input method pass over a folded sample's indentation", async () => {
  const page = await openSample("", whole("//sampleStart\n    a\n    b\n\n    c\n//sampleEnd"))
  const { keyboard } = page
  const clickStartOfLine = index =>
    page
      .locator(".cm-line")
      .nth(index)
      .click({ position: { x: 2, y: 8 } })
  await clickStartOfLine(1)
  for (const key of ["1", "ArrowLeft", "ArrowLeft", "2", "ArrowRight", "3", "Home", "ArrowUp", "4", "End", "Delete"])
    await keyboard.press(key)
  expect(await visibleCode(page)).toBe("4a231b\n\nc")
  const session = await page.context().newCDPSession(page)
  for (const line of [1, 2]) {
    await clickStartOfLine(line)
    for (const text of ["k", "か", "かな"])
      await session.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length })
    await session.send("Input.insertText", { text: "仮名" })
  }
  await eventually(() => visibleCode(page)).toBe("4a231b\n仮名\n仮名c")
  for (const key of ["ArrowUp", "End", ";"]) await keyboard.press(key)
  expect(await getCode(page)).toBe(whole("    4a231b\n    仮名;\n    仮名c"))
})

test.each([
  ["on a desktop", {}],
  ["on Android", android],
])("%s, words composed in a folded sample come out once, and past its indentation", async (_, device) => {
  const page = await openSample("", folded, device)
  for (const [sample, keys, expected] of [
    ["    val a = 1", "\nsetup", "    val a = 1\n    setup"],
    ["    if (a)\n        b()", "\nelse\nc()", "    if (a)\n        b()\n    else\n        c()"],
    ["    a\n", "word", "    a\n    word"],
    ["    a\n", "one to two\nthree", "    a\n    one to two\n    three"],
    ["    a", "«Home»b", "    ba"],
    ["    a\n    b", "«Control+a»new", "    new"],
  ]) {
    await page.evaluate(code => document.querySelector("pre").KotlinPlayground.setCode(code), whole(sample))
    await page.locator(".cm-content").press("Control+End")
    await compose(page, keys, () => page.evaluate("new Promise(requestAnimationFrame)"))
    await eventually(() => getCode(page), 10_000).toBe(whole(expected))
    expect(await visibleCode(page)).toBe(expected.replace(/^ {4}/gm, ""))
  }
})

test("on a phone the buttons are large enough for a finger", async () => {
  const page = await openSample('data-crosslink="enabled"', folded, android)
  const sizes = await page
    .locator(".kotlin-playground-toolbar > :is(button, a):visible")
    .evaluateAll(controls => controls.map(({ offsetWidth, offsetHeight }) => Math.min(offsetWidth, offsetHeight)))
  expect(sizes).toEqual([44, 44, 44, 44])
})

test("a brace left open in a folded sample is marked in the sample", async () => {
  const page = await openSample("", folded)
  await page.locator(".cm-content").press("End")
  await page.keyboard.type("; if (true) {")
  await page.keyboard.press("Delete")
  await eventually(() => page.locator(".cm-line .cm-lintRange-error, .cm-line .cm-lintPoint-error").count()).toBe(1)
})

test("an exercise is not red until the reader types, nor after Reset", async () => {
  const page = await openSamples(`<pre class="kotlin">val a = 08\nval b = // Write your code here</pre>
    <pre class="kotlin">val a = 08</pre>`)
  const [exercise, mistake] = [0, 1].map(index => page.locator(".kotlin-playground").nth(index))
  const errors = sample => sample.locator(".cm-lintRange-error, .cm-lintPoint-error").count()
  await eventually(() => errors(mistake)).toBe(1)
  expect(await errors(exercise)).toBe(0)
  await exercise.locator(".cm-content").press("Space")
  await eventually(() => errors(exercise)).toBe(2)
  await press(exercise, "Reset")
  await eventually(() => errors(exercise)).toBe(0)
})

test.each([
  ["<div class=kotlin>if (a) {<br>&nbsp;&nbsp; b()<br>\n}</div>", "if (a) {\n   b()\n}"],
  ["<div class=kotlin>&nbsp;&nbsp;a<br><br>&nbsp;&nbsp;'&nbsp;'</div>", "a\n\n'\u00a0'"],
  ["<pre class=kotlin mode=Kotlin>a</pre>", "a"],
  ["<pre class=kotlin mode=kts>a</pre>", "a"],
  ["<pre class=kotlin mode=constructor>a</pre>", "a"],
])("the code of %j", async (html, code) => expect(await getCode(await openSamples(html))).toBe(code))

test("the editor of pre > code takes the place of the pre", async () => {
  const page = await openSamples('<pre>\n<code class="kotlin">a</code>\n</pre>')
  const pre = page.locator("pre")
  expect([await pre.isVisible(), await page.locator("pre + .kotlin-playground").isVisible()]).toEqual([false, true])
  await page.evaluate("document.querySelector('code').KotlinPlayground.destroy()")
  expect(await pre.isVisible()).toBe(true)
})

test("a click selects a mark, Copy copies, and Reset can be undone", async () => {
  const page = await openSample("", "f([mark]TODO()[/mark])", { permissions: ["clipboard-read", "clipboard-write"] })
  await page.locator(".kotlin-playground-mark").click()
  await page.keyboard.type("1")
  await press(page, "Copy")
  await eventually(() => page.evaluate("navigator.clipboard.readText()")).toBe("f(1)")
  await press(page, "Reset")
  expect(await page.locator(".kotlin-playground-mark").textContent()).toBe("TODO()")
  await page.locator(".cm-content").press("Control+z")
  expect(await getCode(page)).toBe("f(1)")
})

test.each([
  ['from="2" to="2"', "a\nb\nc", "b"],
  ["none-markers", "//sampleStart\nb\n//sampleEnd", "//sampleStart\nb\n//sampleEnd"],
  ['auto-indent="true" indent="2"', "fun f() {\nb()\n}", "fun f() {\n  b()\n}"],
])("%s", async (attributes, code, shown) => expect(await visibleCode(await openSample(attributes, code))).toBe(shown))

test("other attributes", async () => {
  const page = await openSamples(`<pre class="kotlin" folded-button="false">${folded}</pre>
    <pre class="kotlin" data-highlight-only lines="true">a</pre>
    <pre class="kotlin" data-highlight-only="nocursor">a</pre>
    <pre class="kotlin" match-brackets="true">f()</pre>
    <pre class="kotlin" data-shorter-height="60">${"a\n".repeat(20)}</pre>`)
  const sample = index => page.locator(".kotlin-playground").nth(index)
  await sample(1).getByLabel("Kotlin code").pressSequentially("b")
  const numbers = sample(1).locator(".kotlin-playground-numbers")
  expect([await visibleCode(sample(1)), await numbers.textContent()]).toEqual(["a", "1"])
  expect(await sample(0).getByRole("button").allTextContents()).toEqual(["Copy", "Reset"])
  expect(
    await sample(2)
      .getByLabel("Kotlin code")
      .evaluate(code => code.tabIndex),
  ).toBe(-1)
  await sample(3).locator(".cm-content").click()
  await eventually(() => sample(3).locator(".cm-matchingBracket").count()).toBe(2)
  const height = async () => (await sample(4).locator(".cm-editor").boundingBox()).height
  expect(await height()).toBe(60)
  await press(page, "Expand")
  expect(await height()).toBeGreaterThan(400)
})

test("the theme follows the page, live, unless one is named", async () => {
  const page = await openSamples('<style>:root { color-scheme: light dark }</style><pre class="kotlin">a</pre>')
  expect(await background(page)).toBe(Light)
  await page.emulateMedia({ colorScheme: "dark" })
  await eventually(() => background(page)).toBe(Dark)
  await page.evaluate("document.documentElement.style.colorScheme = 'light'")
  await eventually(() => background(page)).toBe(Light)
  await page.evaluate("document.querySelector('main').style.cssText = 'color-scheme: normal; transition: 0.2s'")
  await page.evaluate("document.querySelector('main').style.background = 'black'")
  await eventually(() => background(page)).toBe(Dark)
  expect(await background(await openSample('theme="darcula"', "a"))).toBe(Dark)
  expect(await background(await openSample('theme="idea"', "a", { colorScheme: "dark" }))).toBe(Light)
})

test.each([
  ["", "dark", Light],
  ['<meta name="color-scheme" content="light dark">', "dark", Dark],
  ["<style>body { background: #111 }</style>", "light", Dark],
  ["<style>body { background: oklch(0.2 0.02 260) }</style>", "light", Dark],
  ["<style>body { background: color(display-p3 1 1 0.9) }</style>", "dark", Light],
  ["<style>main { background: #0001 } pre { background: black }</style>", "dark", Light],
])("a page with %j on a %s system", async (head, colorScheme, colour) => {
  const page = await openSamples(`${head}<pre class="kotlin" theme="default">a</pre>`, { colorScheme })
  expect(await background(page)).toBe(colour)
})

test("CSS variables set the font size and the colours", async () => {
  const page = await openSamples(
    '<style>body { --kotlin-font-size: 20px; --kotlin-keyword: rgb(1, 2, 3) }</style><pre class="kotlin">val a</pre>',
  )
  const style = await page
    .locator(".cm-line span")
    .first()
    .evaluate(span => [getComputedStyle(span).fontSize, getComputedStyle(span).color])
  expect(style).toEqual(["20px", "rgb(1, 2, 3)"])
})

test("Tab moves on, and a phone needs no sideways scrolling", async () => {
  const page = await openSample("", `val a = "${"long ".repeat(40)}"`, { viewport: { width: 320, height: 600 } })
  await page.keyboard.press("Tab")
  await page.keyboard.press("Tab")
  expect(await page.evaluate("[document.activeElement.textContent, document.documentElement.scrollWidth]")).toEqual([
    "Copy",
    320,
  ])
  await expectAccessible(page)
})

test("the API calls back, sets code and cleans up", async () => {
  const page = await visitHtml(`<pre>${folded}</pre>${Script}`)
  const seen = await page.evaluate(async () => {
    const log = (window.log = []),
      target = document.querySelector("pre")
    const [sample] = await window.KotlinPlayground(target, {
      getInstance: instance => log.push(typeof instance.loadEditor),
      callback: (node, mount) => log.push(node === target && mount === target.nextSibling),
      onChange: code => log.push(code),
    })
    const again = await window.KotlinPlayground("pre"),
      codes = []
    for (const code of [sample.getCode().replace("println", "print"), "plain", "a\n//sampleStart\nb\n//sampleEnd\nc"]) {
      sample.setCode(code)
      codes.push(sample.getCode())
    }
    return { again, codes, refusal: await window.KotlinPlayground(1).catch(error => error.message) }
  })
  expect(seen).toEqual({
    again: [],
    codes: [whole("    print(hidden)"), "plain", "a\nb\nc"],
    refusal: expect.stringContaining("takes a selector"),
  })
  await eventually(() => page.evaluate("log")).toEqual(["function", true, "    println(hidden)", "b"])
  await press(page, "Reset")
  expect(await visibleCode(page)).toBe("println(hidden)")
  await page.evaluate("document.querySelector('pre').KotlinPlayground.destroy()")
  expect([await page.locator(".kotlin-playground").count(), await page.locator("pre").isVisible()]).toEqual([0, true])
})

test("100 samples are built over many tasks, so that the page stays responsive", async () => {
  const page = await visitHtml(`${`<pre>${folded}</pre>`.repeat(100)}${Script}`)
  const batches = await page.evaluate(async () => {
    const sizes = []
    new MutationObserver(records => sizes.push(records.length)).observe(document.querySelector("main"), {
      childList: true,
    })
    await window.KotlinPlayground("pre")
    return sizes
  })
  expect(await page.locator(".kotlin-playground").count()).toBe(100)
  expect(batches.length).toBeGreaterThan(1)
})
