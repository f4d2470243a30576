// Names and types in the standalone script.

import { expect, test } from "vitest"
import { eventually, serve, visibleCode } from "./harness"
import { api, cursorLine, json, message, openWithServer, record } from "./samples"

const open = (code, attributes = "", options = {}) => openWithServer(`<pre ${attributes}>${code}</pre>`, options)
const inMain = (sample, before = "") => `${before}fun main() {\n//sampleStart\n${sample}\n//sampleEnd\n}`
const errors = scope => scope.locator(".cm-lintRange-error").allTextContents()
const code = page => page.evaluate("sample.getCode()")

/** Puts the cursor in the last `word` of the program, and presses a key. */
async function pressAt(page, word, key) {
  await page.evaluate(word => {
    const { view } = window.sample
    view.dispatch({ selection: { anchor: view.getCode().lastIndexOf(word) + 1 } })
    view.focus()
  }, word)
  await page.keyboard.press(key)
}

async function takeFix(page, name) {
  await page.locator(".cm-lintRange-error").hover()
  await page.locator(".cm-diagnosticAction", { hasText: name }).click()
}

async function rename(page, word, name) {
  await pressAt(page, word, "F2")
  await page.getByLabel("New name").fill(name)
  await page.keyboard.press("Enter")
}

test("a name is known from the folded code, a hidden file or an import, and is otherwise an error", async () => {
  const program = inMain(
    "assertEquals(folded, hidden + missing)",
    "import org.junit.Assert.assertEquals\nval folded = 1\n",
  )
  const hiddenFile = '<textarea class="hidden-dependency">val hidden = 1</textarea>'
  const page = await open(program + hiddenFile, 'data-target-platform="junit"')
  await pressAt(page, "missing", "End")
  await page.keyboard.type(" ")
  await eventually(() => errors(page)).toEqual(["missing"])
})

test.each(["js", "canvas", "wasm", "compose-wasm"])("a %s sample may use names of its platform", async target => {
  const page = await open('val a = js("1").asDynamic()\nfun f(b: Byte): Int = b', `data-target-platform="${target}"`)
  await eventually(() => errors(page)).toEqual(["b"])
})

test("a mistake shows once, though the compiler marks another part of its line", async () => {
  const reply = { "File.kt": [message(1, 11, 12), message(2, 8, 9), message(2, 15, 16)] }
  record(api("highlight"), reply)
  const page = await open("val b: Byte = 1\nval i: Int = b\nval j = x + 1; b")
  await eventually(() => errors(page)).toEqual(["b", "x"])
  await pressAt(page, "Byte", "Control+Alt+h")
  await eventually(() => errors(page)).toEqual(["b", "x", "b"])
})

test("a fix in the sample is made, and one in the folded code is refused with a reason", async () => {
  const page = await open(inMain("val i: Int = b; println(i)", "val b: Byte = 1\n"))
  await takeFix(page, "toInt")
  expect(await visibleCode(page)).toBe("val i: Int = b.toInt(); println(i)")

  await page.evaluate("sample.codemirror.setValue('b = 2')")
  const before = await code(page)
  await takeFix(page, "var")
  await page.getByText("This fix would change code that cannot be edited.").first().waitFor()
  expect(await code(page)).toBe(before)
})

test("a rename is made whole, or refused with a reason", async () => {
  const page = await open(inMain("val own = folded; println(own)", "val folded = 1\n"))
  await rename(page, "own", "mine")
  expect(await visibleCode(page)).toBe("val mine = folded; println(mine)")

  const before = await code(page)
  await rename(page, "folded", "other")
  expect(await page.locator(".cm-kotlin-refusal").textContent()).toBe("'folded' is in code that cannot be edited")
  expect(await code(page)).toBe(before)
})

test("going to a declaration in the folded code unfolds it", async () => {
  const page = await open(inMain("val own = folded; println(own)", "val folded = 1\n"))
  await pressAt(page, "own", "F12")
  expect(await visibleCode(page)).toBe("val own = folded; println(own)")
  await pressAt(page, "folded", "F12")
  expect([await cursorLine(page), await visibleCode(page)]).toEqual(["val ¦folded = 1", await code(page)])
  await page.getByRole("button", { name: "Show less" }).waitFor()
})

test("code that cannot be unfolded stays folded, and its declaration is shown", async () => {
  const page = await open(inMain("println(folded)", "val folded = 1\n"), 'folded-button="false"')
  await pressAt(page, "folded", "F12")
  expect(await page.locator(".cm-kotlin-code").textContent()).toContain("val folded: Int")
  expect(await visibleCode(page)).toBe("println(folded)")
})

test("the option `phrases` translates the analysis", async () => {
  const mismatch = "Expected $1, but this is $2: Kotlin never converts a number by itself, so use '$3'"
  const phrases = { [mismatch]: "$2 ist kein $1", "New name": "Neuer Name" }
  const page = await open("fun one(b: Byte): Int = b", "", { phrases })
  await page.locator(".cm-lintRange-error").hover()
  expect(await page.locator(".cm-diagnosticText").textContent()).toBe("Byte ist kein Int")
  await pressAt(page, "one", "F2")
  expect(await page.getByLabel("Neuer Name").inputValue()).toBe("one")
})

test("the library is there for hover, signatures and completion, and Tab still moves on", async () => {
  const page = await open("val words = listOf(1).map { it.toString() }")
  await pressAt(page, "words", "F1")
  expect(await page.locator(".cm-kotlin-code").textContent()).toContain("val words: List<String>")
  await page.keyboard.press("End")
  await page.keyboard.type(".joinToS")
  await page.keyboard.press("Control+Space")
  await eventually(() => page.locator(".cm-completionLabel").first().textContent()).toBe("joinToString")
  await page.keyboard.type("tring(")
  await eventually(() => page.locator(".cm-kotlin-signature").textContent()).toContain("separator")
  await page.keyboard.press("Tab")
  expect(await page.locator(".cm-content:focus").count()).toBe(0)
})

test("Tab takes the selected option, and stays in the sample", async () => {
  const page = await open('val size = "abc"')
  await pressAt(page, "size", "End")
  await page.keyboard.type(".upperc")
  await page.keyboard.press("Control+Space")
  await page.locator("li[aria-selected]").waitFor()
  // CodeMirror ignores keys for a moment after the list has opened.
  await page.waitForTimeout(100)
  await page.keyboard.press("Tab")
  expect(await page.locator(".cm-content:focus").textContent()).toBe('val size = "abc".uppercase()')
})

test("a long sample is checked where the reader scrolls to", async () => {
  const page = await open(`${`// ${"-".repeat(80)}\n`.repeat(1000)}fun last(b: Byte): Int = b`)
  await pressAt(page, "last", "End")
  await eventually(() => errors(page)).toEqual(["b"])
})

const shop = {
  format: "codemirror-lang-kotlin/library",
  version: 1,
  packages: { shop: [["price", "fun price(): Int"]], "": [["inRoot", "fun inRoot(): Int"]] },
}
const usesShop = "import shop.price\nval a: String = price()\nval b: Int = inRoot()"

test.each([
  ["the attribute", 'data-libraries="/shop.json"', {}],
  ["an address in the option", "", { libraries: ["/shop.json"] }],
  ["its JSON in the option", "", { libraries: [shop] }],
])("a page's own library is known by %s", async (_, attributes, options) => {
  serve("/shop.json", json(shop))
  const page = await open(usesShop, attributes, options)
  await eventually(() => errors(page)).toEqual(["price()"])
})

test("a library that fails to load leaves its names unknown, is reported, and is asked for again", async () => {
  serve("/shop.json", json("", 503))
  const html = `<pre data-libraries="/shop.json">${usesShop}\nval c = 08</pre>`
  const page = await openWithServer(html, {}, { allowed: /Failed to load|could not use a library/ })
  await eventually(() => errors(page)).toEqual(["08"])
  expect(await page.getByRole("alert").textContent()).toContain("A library could not be loaded")
  serve("/shop.json", json(shop))
  await eventually(() => errors(page)).toEqual(["price()", "08"])
  expect(await page.getByRole("alert").count()).toBe(0)
})

test("what is not a library is reported, and costs the sample nothing else", async () => {
  const reported = []
  const allowed = { test: text => reported.push(text) }
  const page = await openWithServer("<pre>val c = 08</pre>", { libraries: [{}] }, { allowed })
  await eventually(() => errors(page)).toEqual(["08"])
  expect(reported).toEqual([expect.stringContaining("This is not a Kotlin library")])
  await expect(page.evaluate("KotlinPlayground('p', { libraries: 'a.json' })")).rejects.toThrow("has to be an array")
})

test.each([
  ["java", ["StringBuffer", "StringBuilder"]],
  ["js", ["StringBuilder"]],
  ["wasm", ["StringBuilder"]],
])("a %s sample is offered the names of its own platform", async (target, offered) => {
  const page = await open("val a = StringBu", `data-target-platform="${target}"`)
  await page.locator(".cm-content").press("End")
  await page.keyboard.press("Control+Space")
  const labels = () => page.locator(".cm-completionLabel").allTextContents()
  await eventually(async () => (await labels()).filter(label => /^StringBu\w{4,5}$/.test(label)).sort()).toEqual(
    offered,
  )
})

test.each(["Control+Alt+l", "Shift+Alt+F"])("%s formats a folded sample, and leaves the code around it", async key => {
  const page = await open(inMain("    if(true){\nprintln( 1+2 )\n}", "val hidden=1\n"))
  await pressAt(page, "println", key)
  await eventually(() => visibleCode(page)).toBe("if (true) {\n    println(1 + 2)\n}")
  expect(await code(page)).toMatch(/^val hidden=1\nfun main\(\) \{\n {4}if \(true\)/)
})

test("Alt-Enter works as the first key, and an action stays inside the sample", async () => {
  const page = await open(inMain("greet()"))
  await page.getByText("greet", { exact: true }).click()
  await page.keyboard.press("Alt+Enter")
  await page.getByRole("option", { name: "Create function 'greet'" }).click()
  await eventually(() => visibleCode(page)).toBe("fun greet() {\n    TODO()\n}\ngreet()")
})
