// How the parts of dist/embed/playground.js arrive: late, never, or from elsewhere.

import { afterEach, expect, test } from "vitest"
import { android, beginWord } from "../support/ime"
import { builtFile, embedFiles, eventually, LightScript, origin, serve, visibleCode } from "./harness"
import { visit, visitHtml } from "./harness"
import { api, folded, getCode, json, output, press, printed, record, whole } from "./samples"

const tag = (attributes = "", from = "") =>
  `<script src="${from}${LightScript}" data-selector=".kotlin" data-server="${origin}" ${attributes}></script>`
const sample = (code, attributes = "") => `<pre class="kotlin" ${attributes}>${code}</pre>`
const errors = page => page.locator(".cm-lintRange-error").allTextContents()
const fileOf = part => embedFiles.find(name => name.startsWith(`embed/${part}-`))

/** The page's `load` would wait for a part that is held. */
async function open(html, options = {}) {
  const page = await visitHtml(html + tag(), {
    waitUntil: "domcontentloaded",
    allowed: /Failed to load|did not load/,
    ...options,
  })
  await page.waitForSelector(".kotlin-playground")
  return page
}

/** The parts that the page has fetched, without their hashes. */
async function fetched(page) {
  const addresses = await page.evaluate("performance.getEntriesByType('resource').map(entry => entry.name)")
  return addresses.flatMap(address => /\/embed\/(.+)-[\w-]{8}\.js$/.exec(address)?.[1] ?? [])
}

const restore = part => serve(`/${fileOf(part)}`, builtFile(fileOf(part)))

/** Keeps a part on its way until the function that this gives is called. */
function hold(part) {
  let release
  const released = new Promise(resolve => (release = resolve))
  serve(`/${fileOf(part)}`, (request, response) => released.then(() => builtFile(fileOf(part))(request, response)))
  return release
}

afterEach(() => ["editor", "analysis", "java.time"].forEach(restore))

test("all files but the first are named by their content", () => {
  expect(embedFiles.filter(name => !/-[\w-]{8}\.js$/.test(name))).toEqual(["embed/playground.js"])
})

test("each part is fetched only when it is needed, and once", async () => {
  const far = '<div style="height: 5000px"></div>'
  const page = await open(sample("val a = 1", "data-highlight-only") + far + sample("val b = 08").repeat(2))
  await page.locator(".kotlin-playground").first().click()
  expect([await fetched(page), await page.evaluate("document.querySelector('pre').KotlinPlayground.view")]).toEqual([
    [],
    undefined,
  ])
  await page.mouse.move(0, 0)
  await page.evaluate("scrollTo(0, 1e6)")
  await eventually(() => page.locator(".cm-editor").count()).toBe(2)
  expect(await fetched(page)).toEqual(["editor"])
  await page.locator(".cm-editor").last().hover()
  await eventually(() => errors(page)).toEqual(["08"])
  expect(await fetched(page)).toEqual(["editor", "analysis"])
})

async function openInUse(code, attributes = "") {
  const page = await open(sample(code, attributes))
  await page.locator(".cm-content").press("Control+End")
  return page
}

test.each([
  ["java.time", "import java.time.LocalDate\nval a = LocalDate.now().plusDay(1)", "plusDay"],
  ["kotlinx.coroutines.sync", "import kotlinx.coroutines.sync.Mutex\nval a = Mutex().isLockt", "isLockt"],
  ["kotlin.test", "import kotlin.test.Test\nval a = kotlin.test.assertTrue(1 > 0).b", "b"],
])("%s is fetched for a sample that needs it, and no other library", async (name, code, mistake) => {
  const page = await openInUse(code)
  await eventually(() => errors(page)).toEqual([mistake])
  const packages = (await fetched(page)).slice(2)
  expect(packages).toContain(name)
  expect(packages.filter(each => each.split(".")[0] !== name.split(".")[0])).toEqual([])
})

test.each(["js", "wasm"])("a %s sample is offered the coroutines, but nothing that only the JVM has", async target => {
  const code = "import java.time.*\nimport kotlinx.coroutines.*\nval b = LocalDate\nval c = Dispatchers."
  const page = await openInUse(code, `data-target-platform="${target}"`)
  await eventually(() => fetched(page)).toContain("kotlinx.coroutines")
  await page.keyboard.press("Control+Space")
  const labels = () => page.locator(".cm-completionLabel").allTextContents()
  await eventually(labels).toContain("Default")
  expect(await labels()).not.toContain("IO")
  expect((await fetched(page)).filter(name => name.startsWith("java"))).toEqual([])
})

test("a package that fails to load is unknown until it has come, and the sample says so", async () => {
  serve(`/${fileOf("java.time")}`, json("", 503))
  const page = await openInUse("import java.time.LocalDate\nval a = LocalDate.now().plusDay(1)\nval b = 08")
  await eventually(() => errors(page)).toEqual(["08"])
  expect(await page.getByRole("alert").textContent()).toContain("A library could not be loaded")
  restore("java.time")
  await eventually(() => errors(page), 120_000).toEqual(["plusDay", "08"])
  expect(await page.getByRole("alert").count()).toBe(0)
})

test("the library's KDoc is fetched when a name is explained", async () => {
  const page = await openInUse("val a = 08\nval b = kotlin.math.PI")
  await eventually(() => errors(page)).toEqual(["08"])
  expect(await fetched(page)).toEqual(["editor", "analysis"])
  await page.keyboard.press("F1")
  await page.getByText("Ratio of the circumference").waitFor()
  expect(await fetched(page)).toEqual(["editor", "analysis", "kotlin.math"])
})

/** Where each character of the code is, and how it looks. Runs in the page. */
function looks() {
  const samples = [...document.querySelectorAll(".kotlin-playground")]
  const characters = samples.flatMap(root => {
    const walker = document.createTreeWalker(root.querySelector(".cm-content, .kotlin-playground-code"), 4)
    const found = []
    while (walker.nextNode()) {
      const { color, fontStyle, fontWeight } = getComputedStyle(walker.currentNode.parentNode)
      for (const { index, 0: character } of walker.currentNode.data.matchAll(/\S/g)) {
        const range = new Range()
        range.setStart(walker.currentNode, index)
        range.setEnd(walker.currentNode, index + 1)
        const { x, y } = range.getBoundingClientRect()
        found.push([character, Math.round(x), Math.round(y), color, fontStyle, fontWeight].join(" "))
      }
    }
    return found
  })
  return { boxes: samples.map(root => root.getBoundingClientRect().toJSON()), characters }
}

test("nothing moves or changes its colour when the editors come", async () => {
  const release = hold("editor")
  const code = '/** A [b]. */\n@C class D&lt;T>(val e: T) {\n\tfun f() = "$e\\n" to [mark]g(h = 08)[/mark].i()\n}'
  const page = await open(
    sample(code, 'theme="darcula"') +
      sample(folded).repeat(2) +
      sample("a\n".repeat(12), 'lines="true" data-shorter-height="100"') +
      sample(`"${"long ".repeat(60)}"`),
    { viewport: { width: 700, height: 1200 } },
  )
  await eventually(() => page.locator(".kotlin-playground").count()).toBe(5)
  await page.evaluate("document.querySelectorAll('.kotlin-playground-unfold')[1].click()")
  const before = await page.evaluate(looks)
  release()
  await eventually(() => page.locator(".cm-editor").count()).toBe(5)
  expect(await page.evaluate(looks)).toEqual(before)
})

test("what is typed before the editor has come is in it, with the cursor, and can be undone", async () => {
  const release = hold("editor")
  const page = await open(sample(whole("//sampleStart\n    f([mark]old[/mark])\n    g()\n//sampleEnd")))
  await page.locator(".kotlin-playground-mark").click()
  await page.keyboard.type("1,\n2")
  expect([await visibleCode(page), await getCode(page)]).toEqual(["f(1,\n2)\ng()", whole("    f(1,\n    2)\n    g()")])
  release()
  await page.locator(".cm-focused").waitFor()
  await page.keyboard.type("3")
  expect(await visibleCode(page)).toBe("f(1,\n23)\ng()")
  for (let times = 0; times < 2; times++) await page.keyboard.press("Control+z")
  expect(await visibleCode(page)).toBe("f(old)\ng()")
})

test("on a phone, a tap places the cursor in a listing, and the editor waits for the end of a word", async () => {
  const release = hold("editor")
  const page = await open(sample("val a = 1\nval b = x"), android)
  await page.locator(".kotlin-playground-text").tap({ position: { x: 300, y: 30 } })
  await beginWord(page, "yz")
  release()
  await eventually(() => fetched(page)).toContain("editor")
  await beginWord(page, "yzw")
  await page.keyboard.insertText("yzw")
  await page.locator(".cm-focused").waitFor()
  expect(await visibleCode(page)).toBe("val a = 1\nval b = xyzw")
})

test.each([
  ["a click on Run", page => press(page, "Run")],
  ["Ctrl-Enter", page => page.keyboard.press("Control+Enter")],
])("%s waits for the editor", async (_, run) => {
  const requests = record(api("run"), printed("done"))
  const release = hold("editor")
  const page = await open(sample("a"))
  await page.getByRole("textbox").press("b")
  await run(page)
  await page.getByText("Running…").waitFor()
  release()
  await eventually(() => output(page)).toBe("done")
  expect(requests.map(({ body }) => body.files[0].text)).toEqual(["ba"])
})

test("a run that waits for the editor can be cancelled", async () => {
  const requests = record(api("run"), printed("done"))
  const release = hold("editor")
  const page = await open(sample("a"))
  await press(page, "Run")
  await press(page, "Cancel")
  release()
  await page.locator(".cm-content").press("b")
  await press(page, "Run")
  await eventually(() => output(page)).toBe("done")
  expect(requests.map(({ body }) => body.files[0].text)).toEqual(["ba"])
})

test("a part that hangs is reported, ends the run that waits for it, and is asked for again", async () => {
  hold("editor")
  const page = await open('<div style="height: 5000px"></div>' + sample("a"))
  await page.clock.install()
  await press(page, "Run")
  await page.clock.fastForward(15_000)
  expect(await page.getByRole("alert").textContent()).toBe("The editor could not be loaded. What you type is kept.")
  expect(await page.locator(".kotlin-playground-run").textContent()).toBe("Run")
  await page.route("**/editor-*?again=*", route => route.fulfill({ path: `dist/${fileOf("editor")}` }))
  await page.clock.fastForward(2000)
  await page.locator(".cm-editor").waitFor()
  expect(await page.getByRole("alert").count()).toBe(0)
})

test("a placeholder ends with its first edit before the editor has come, and the others stay", async () => {
  const release = hold("editor")
  const page = await open(sample("f([mark]a[/mark])\ng([mark]b[/mark])\nh([mark]c[/mark])"))
  const marks = page.locator(".kotlin-playground-mark")
  for (const mark of [marks.first(), marks.last()]) {
    await mark.click()
    await page.keyboard.type("12")
  }
  expect(await marks.allTextContents()).toEqual(["b"])
  release()
  await page.locator(".cm-focused").waitFor()
  expect([await visibleCode(page), await marks.allTextContents()]).toEqual(["f(12)\ng(b)\nh(12)", ["b"]])
})

test("Reset before the editor has come can be undone, before and after it comes", async () => {
  const release = hold("editor")
  const page = await open(sample(folded))
  await page.getByRole("textbox").pressSequentially("a; ")
  for (const undo of [() => press(page, "Undo"), () => page.getByRole("textbox").press("Control+z")]) {
    await press(page, "Reset")
    expect(await visibleCode(page)).toBe("println(hidden)")
    await undo()
    expect(await visibleCode(page)).toBe("a; println(hidden)")
  }
  await press(page, "Reset")
  release()
  await page.locator(".cm-editor").waitFor()
  expect(await visibleCode(page)).toBe("println(hidden)")
  await press(page, "Undo")
  expect(await getCode(page)).toBe(whole("    a; println(hidden)"))
})

test.each([
  ["editor", "Control+/", page => page.getByText("// println").waitFor()],
  ["editor", "F2", page => page.getByLabel("New name").waitFor()],
  ["analysis", "Control+Space", page => page.getByRole("option", { name: "one" }).first().waitFor()],
  ["analysis", "F8", page => page.locator(".cm-diagnostic-error").waitFor()],
])("while the %s is on its way, %s is kept for it", async (part, key, expectDone) => {
  const release = hold(part)
  const page = await open(sample("fun f(one: Int) {\nprintln(08); one\n}"))
  if (part === "analysis") await page.locator(".cm-editor").waitFor()
  await page.getByRole("textbox").focus()
  for (const each of ["ArrowDown", "End", key]) await page.keyboard.press(each)
  release()
  await expectDone(page)
})

test("a word that is begun while the analysis is on its way gets its completions", async () => {
  const release = hold("analysis")
  const page = await openInUse("val alpha = 1\nval b = ", 'data-autocomplete="true"')
  await page.keyboard.type(" alph")
  release()
  await page.getByRole("option", { name: "alpha" }).first().waitFor()
})

test("without the editor, the code can be edited and copied, the sample says so, and it is tried again", async () => {
  serve(`/${fileOf("editor")}`, json("", 404))
  const page = await open(sample(folded), { permissions: ["clipboard-read", "clipboard-write"] })
  await eventually(() => fetched(page)).toContain("editor")
  expect(await page.getByRole("alert").count()).toBe(0)
  await page.getByRole("textbox").pressSequentially("a; ")
  expect(await page.getByRole("alert").textContent()).toBe("The editor could not be loaded. What you type is kept.")
  await press(page, "Copy")
  await eventually(() => page.evaluate("navigator.clipboard.readText()")).toBe("a; println(hidden)")
  await expect(page.evaluate("document.querySelector('pre').KotlinPlayground.loadEditor()")).rejects.toThrow(
    "could not load",
  )
  restore("editor")
  await page.locator(".cm-editor").waitFor({ timeout: 120_000 })
  expect([await visibleCode(page), await page.getByRole("alert").count()]).toEqual(["a; println(hidden)", 0])
})

test("without the analysis, the editor works and says so, and a click tries again", async () => {
  serve(`/${fileOf("analysis")}`, "/* Some other file */")
  const page = await open(sample("08"))
  await page.locator(".cm-content").pressSequentially("f(")
  expect(await page.getByRole("alert").textContent()).toBe("Completion and error checking could not be loaded.")
  await page.keyboard.press("Backspace")
  await page.keyboard.press("Backspace")
  restore("analysis")
  await page.locator(".cm-content").click()
  await eventually(() => errors(page)).toEqual(["08"])
  expect(await page.getByRole("alert").count()).toBe(0)
})

// The test's server under its other name, which is another origin. It sends no CORS headers.
const otherOrigin = origin.replace("127.0.0.1", "localhost")
const imported = `<script type="module" nonce="n1">
  import "${LightScript}"
  KotlinPlayground(".kotlin", { nonce: "n1" })
</script>`

test.each([
  ["from another origin", tag('nonce="n1"', otherOrigin)],
  ["as a module", tag('nonce="n1" type="module"')],
  ["when imported", imported],
  ["beside an AMD loader", `<script nonce="n1">define = require = () => { throw 1 }</script>${tag('nonce="n1"')}`],
])("under a policy that takes only a nonce, the parts arrive %s", async (_, scripts) => {
  const headers = { "Content-Type": "text/html", "Content-Security-Policy": "default-src 'nonce-n1'; img-src data:" }
  const html = `<link rel="icon" href="data:,">${sample("val a = 08")}${scripts}`
  serve("/deep/strict", (_, response) => response.writeHead(200, headers).end(html))
  const page = await visit(`${origin}/deep/strict`)
  await page.locator(".cm-content").click()
  await eventually(() => errors(page)).toEqual(["08"])
})
