// The playground in pages that do more than stand still.

import LZString from "lz-string"
import { expect, test } from "vitest"
import { eventually, FullScript, origin, script, serve, visibleCode, visit, visitHtml, visitModule } from "./harness"
import { api, background, Dark, folded, json, openSample, openSamples, output, press, printed, Script } from "./samples"

const editors = page => page.locator(".cm-editor, .kotlin-playground-listing").count()
const colourOf = token => token.evaluate(span => getComputedStyle(span).color)
const Keyword = "rgb(0, 51, 179)"

/** Both CodeMirror's styles and the playground's own are in force. */
async function expectStyled(page) {
  await eventually(() => colourOf(page.locator(".cm-line").getByText("val"))).toBe(Keyword)
  expect(await page.locator(".kotlin-playground").evaluate(root => getComputedStyle(root).borderRadius)).toBe("8px")
}

// Each script has a start of its own, which finds its tag and its options.
const withEitherScript = test.each([script, FullScript])

withEitherScript("the attributes of the tag of %s are the defaults of every call", async script => {
  serve(api("run"), json(printed("done")))
  const page = await visitHtml(`<pre>a</pre><p>b</p><script src="${script}" data-server="${origin}"
    data-lines="true" data-phrases='{"Run": "Los"}'></script>`)
  await page.evaluate(async () => {
    await window.KotlinPlayground("pre", { server: undefined })
    await window.KotlinPlayground.default("p", { server: "", lines: false })
  })
  await press(page, "Los")
  await eventually(() => output(page)).toBe("done")
  expect([await editors(page), await page.locator(".cm-lineNumbers").count()]).toEqual([2, 1])
})

withEitherScript("%s works as a module, and beside an AMD loader", async script => {
  const page = await visitHtml(`<pre data-crosslink="enabled">a</pre>
    <script>window.define = Object.assign(() => {}, { amd: {} })</script>
    <script type="module" src="${script}" data-selector="pre"></script>`)
  await eventually(() => page.getByRole("link").count()).toBe(1)
})

test("the package has a default export, and takes languages", async () => {
  const page = await visitModule(
    `import playground from "codemirror-lang-kotlin/playground"
    import { javascript } from "@codemirror/lang-javascript"
    playground("pre", { languages: { ts: javascript({ typescript: true }) } })`,
    '<pre mode="ts">let a</pre><pre mode="java">int a;</pre>',
  )
  expect([await colourOf(page.locator(".cm-line").getByText("let")), await editors(page)]).toEqual([Keyword, 1])
})

test("with the package, an editable sample has its `view` when the page hears of it", async () => {
  const page = await visitModule(
    `import { playground } from "codemirror-lang-kotlin/playground"
    playground("pre", { getInstance: sample => (window.code = sample.view.getCode()) })`,
    '<div style="height: 5000px"></div><pre>val a = 1</pre>',
  )
  await eventually(() => page.evaluate("window.code")).toBe("val a = 1")
})

test("an instance has what pages written for Kotlin Playground call", async () => {
  const page = await visitHtml(`<pre>${folded}</pre>${Script}`)
  const seen = await page.evaluate(async () => {
    const [{ codemirror }] = await window.KotlinPlayground("pre")
    const before = codemirror.getValue()
    codemirror.setValue("a()\nb()")
    const { KotlinPlayground: sample } = document.querySelector("pre")
    const after = codemirror.getValue()
    await sample.loadEditor()
    return [before, after, sample.view.getCode()]
  })
  expect(seen).toEqual(["println(hidden)", "a()\nb()", "val hidden = 1\nfun main() {\na()\nb()\n}"])
})

test("options stand for attributes", async () => {
  const page = await visitHtml(`<pre indent="8">fun alpha() {\nb()\n}</pre><p>a</p>${Script}`)
  const readOnly = await page.evaluate(async () => {
    const options = { lines: true, indent: 2, autoIndent: true, matchBrackets: true, autoComplete: true }
    const samples = [
      await window.KotlinPlayground("pre", options),
      await window.KotlinPlayground("p", { highlightOnly: true }),
    ]
    return Promise.all(samples.map(async ([sample]) => (await sample.loadEditor()).state.readOnly))
  })
  const sample = page.locator("pre + div")
  expect([readOnly, await visibleCode(sample)]).toEqual([[false, true], "fun alpha() {\n  b()\n}"])
  await sample.locator(".cm-content").press("Control+End")
  await eventually(() => sample.locator(".cm-matchingBracket, .cm-lineNumbers").count()).toBe(3)
  await page.keyboard.type("\nalph")
  await eventually(() => page.locator(".cm-completionLabel").first().textContent()).toBe("alpha")
})

test("the preview of a Discourse post gets editors as it is typed", async () => {
  const page = await visitHtml(`<pre>a</pre><div class="d-editor-preview"></div>
    <textarea class="d-editor-input"
      oninput="this.previousElementSibling.innerHTML = '<code class=lang-run-kotlin>' + this.value"></textarea>
    <script src="${script}" data-discourse-selector="pre"></script>`)
  await page.locator("textarea").pressSequentially("bc")
  await eventually(() => visibleCode(page)).toBe("a\nbc")
})

test("a page that starts over in one tick gets one editor for each sample, from the last call", async () => {
  const page = await visitHtml("<pre>a</pre>".repeat(30) + Script)
  await page.evaluate(() => {
    const instances = []
    function start(theme) {
      for (const instance of instances.splice(0)) instance.destroy()
      for (const pre of document.querySelectorAll("pre")) pre.removeAttribute("data-kotlin-playground-initialized")
      return window.KotlinPlayground("pre", { theme, getInstance: instance => instances.push(instance) })
    }
    return Promise.all([start("idea"), start("darcula"), window.KotlinPlayground("pre")])
  })
  expect([await editors(page), await page.locator("[data-dark]").count()]).toEqual([30, 30])
})

async function globalListeners(page) {
  const session = await page.context().newCDPSession(page)
  const counts = []
  for (const expression of ["window", "document"]) {
    const { objectId } = (await session.send("Runtime.evaluate", { expression })).result
    counts.push((await session.send("DOMDebugger.getEventListeners", { objectId })).listeners.length)
  }
  return counts
}

test.each(["pre", "section"])("removing the %s leaves no editor and no listener", async removed => {
  const page = await visitHtml(`<section><pre>a</pre></section>${Script}`)
  await editors(page)
  const before = await globalListeners(page)
  await page.evaluate("KotlinPlayground('pre').then(([sample]) => sample.loadEditor()).then(() => {})")
  expect(await globalListeners(page)).not.toEqual(before)
  await page.evaluate(`document.querySelector("${removed}").remove()`)
  expect([await editors(page), await globalListeners(page)]).toEqual([0, before])
})

test("a sample keeps the reader's edits when it is put back later, or moved", async () => {
  const page = await openSamples('<section><pre class="kotlin">a</pre></section><aside></aside>')
  await page.locator(".cm-content").press("b")
  await page.evaluate("(window.section = document.querySelector('section')).remove()")
  await page.evaluate("document.body.append(section)")
  await page.locator(".cm-content").press("c")
  await page.evaluate("document.querySelector('aside').append(document.querySelector('pre'))")
  expect(await visibleCode(page.locator("aside"))).toBe("bca")
})

test.each([
  "document.head.replaceWith(document.createElement('head'))",
  "document.head.replaceChildren()",
  "document.querySelector('aside').attachShadow({ mode: 'open' }).append(document.querySelector('section'))",
  "document.querySelector('aside').attachShadow({ mode: 'open' }).append(document.querySelector('pre + div'))",
])("the styles outlast %s", async change => {
  const page = await openSamples('<section><pre class="kotlin">val a</pre></section><aside></aside>')
  await page.evaluate(change)
  await expectStyled(page)
})

test("a sample that is made outside the page works once it is in", async () => {
  const page = await visitHtml(`<style>body { background: black }</style>${Script}`)
  await page.evaluate("window.box = document.createElement('div'), box.innerHTML = '<pre>a</pre>'")
  await page.evaluate("KotlinPlayground(box.firstChild).then(() => {})")
  await page.evaluate("document.body.append(box)")
  await eventually(() => background(page)).toBe(Dark)
})

test.each([
  ["of the script tag", `<script nonce="n1" src="${script}" data-selector="pre"></script>`],
  ["of the script in one file", `<script nonce="n1" src="${FullScript}" data-selector="pre"></script>`],
  ["option", `${Script}<script nonce="n1">KotlinPlayground("pre", { nonce: "n1" })</script>`],
])("under a Content-Security-Policy the nonce %s is used", async (_, scripts) => {
  const headers = { "Content-Type": "text/html", "Content-Security-Policy": "default-src 'self' 'nonce-n1'" }
  serve("/favicon.ico", " ")
  serve("/strict", (_, response) => response.writeHead(200, headers).end(`<pre>val a</pre>${scripts}`))
  const page = await visit(`${origin}/strict`)
  await expectStyled(page)
  await page.locator(".cm-content").click()
  const underline = page.locator(".cm-lintRange-error").evaluate(mark => getComputedStyle(mark).textDecorationStyle)
  expect(await underline).toBe("wavy")
})

test("code runs left to right on a right-to-left page", async () => {
  const page = await openSamples('<div dir="rtl"><pre class="kotlin">val a = f(1)</pre></div>')
  const [start, end] = await page.evaluate(() => {
    const { view } = document.querySelector("pre").KotlinPlayground
    return [view.coordsAtPos(0).left, view.coordsAtPos(view.state.doc.length).left]
  })
  expect(start).toBeLessThan(Math.min(end, 50))
})

test("print has all of a long sample, wrapped, and no buttons", async () => {
  const code = `val a = "${"long ".repeat(80)}"\n${"a\n".repeat(600)}last`
  const page = await openSamples(`<pre class="kotlin" data-shorter-height="100">${code}</pre>
    <pre class="kotlin" data-shorter-height="100" data-highlight-only lines="true">${code}</pre>`)
  await page.evaluate("document.querySelector('pre').KotlinPlayground.loadEditor().then(() => {})")
  await page.evaluate(() => {
    const isClipped = box => box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight
    const print = matchMedia("print")
    print.onchange = () => {
      if (!print.matches) return
      window.printed = [...document.querySelectorAll(".kotlin-playground")].map(root => ({
        lines: root.firstChild.innerText.trim().split("\n").length,
        clipped: isClipped(root.querySelector(".cm-scroller, .kotlin-playground-listing")),
        buttons: [...root.querySelectorAll("button")].some(button => button.checkVisibility()),
      }))
    }
  })
  await page.pdf()
  expect(await page.evaluate("printed")).toEqual(Array(2).fill({ lines: 602, clipped: false, buttons: false }))
})

test("data-crosslink links to the public playground, with the page's code", async () => {
  const code = "//sampleStart\nfun [mark]main[/mark]() {}\n//sampleEnd"
  const page = await openSample('data-crosslink="enabled" data-version="2.4.0"', code)
  const link = await page.getByRole("link", { name: "Open in Playground" }).getAttribute("href")
  const [, packed] = link.split("https://play.kotlinlang.org/editor/v1/")
  expect(JSON.parse(LZString.decompressFromBase64(decodeURIComponent(packed)))).toEqual({
    code: "fun main() {}",
    targetPlatform: "java",
    compilerVersion: "2.4.0",
  })
  const without = await openSamples(
    '<pre class="kotlin">a</pre><pre class="kotlin" data-crosslink="enabled" data-highlight-only>a</pre>',
  )
  expect(await without.getByRole("link").count()).toBe(0)
})
