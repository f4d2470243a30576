// The demo and the embed in Chromium, Firefox and WebKit, with real Kotlin and the real compiler.

import { afterAll, beforeAll, describe, test } from "vitest"
import { startServer } from "../../demo/server/server"
import { engines } from "../support/engines"
import { program, request } from "../support/http"
import { requireJdk } from "../support/require"
import { eventually, origin, serve } from "./harness"
import { api, json } from "./samples"

requireJdk()
const demo = await startServer({ port: 0 })
afterAll(() => demo.close())

const typed = `import kotlin.math.PI

data class Circle(val radius: Double) {
    val area: Double
        get() = PI * radius * radius
}

fun main() {
    val shapes = listOf(1.0, 2.5).map { Circle(it) }
    for (shape in shapes) {
        when {
            shape.area > 10 -> println("large: \${shape.radius}")
            else -> println("small")
        }
    }
}`

const routes = { js: "translate/js", wasm: "translate/wasm" }

/** The page puts a script in place of `USE`, so that one compilation serves all cases. It gives null for a loop. */
const scripted = `fun use(): String? = js("USE")
fun main() {
    print("start ")
    val text = use()
    while (text == null) {}
    print(text)
}`

const compiled = {}
beforeAll(async () => {
  for (const [target, route] of Object.entries(routes)) {
    const body = program(scripted, { confType: target })
    compiled[target] = (await request(`${demo.url}/api/compiler/${route}`, { body })).json().jsCode
  }
})

/** A Wasm program's calls of JavaScript lie in a module within the module. */
function withUse(code, use) {
  const inner = (_, base64) => `javascript;base64,${btoa(withUse(atob(base64), use))}`
  return code.replace(/\bUSE\b/, use).replace(/javascript;base64,([\w+/=]+)/g, inner)
}

describe.each(Object.keys(engines))("%s", engine => {
  let browser
  beforeAll(async () => (browser = await engines[engine]()))
  afterAll(() => browser?.close())

  const textsOf = selector =>
    browser.evaluate(`Array.from(document.querySelectorAll(${JSON.stringify(selector)}), node => node.textContent)`)
  const shown = selector => eventually(async () => (await textsOf(selector)).join("\n"), 180_000)

  async function click(selector) {
    await eventually(() => textsOf(selector), 180_000).not.toEqual([])
    await browser.click(selector)
  }

  /** Replaces the code, key by key and without its indentation. */
  async function retype(code) {
    await click(".cm-content")
    await browser.press("Control+a")
    await browser.press("Backspace")
    for (const [index, line] of code.split("\n").entries()) {
      if (index) await browser.press("Enter")
      await browser.type(line.trimStart())
    }
  }

  async function openEditor(code) {
    await browser.goto(`${demo.url}/editor.html`)
    await retype(code)
  }

  test("a program is typed into the demo, key by key", async () => {
    await openEditor(typed)
    await shown(".cm-line").toBe(typed)
    await shown("#outline").toContain("Circle")
  })

  test("a member is completed", async () => {
    await openEditor('val size = "abc".leng')
    await click(".cm-tooltip-autocomplete li[aria-selected]")
    await shown(".cm-line").toBe('val size = "abc".length')
  })

  test("a mistake is fixed", async () => {
    await openEditor('val size = "abc".lenght + 1')
    await shown(".cm-lintRange-error").toBe("lenght")
    await click("[data-command=openLintPanel]")
    await click(".cm-panel-lint .cm-diagnosticAction")
    await shown(".cm-line").toBe('val size = "abc".length + 1')
  })

  test("a name is renamed", async () => {
    await openEditor("fun twice(n: Int) = n + n")
    await browser.press("F2")
    await eventually(() => browser.evaluate("document.activeElement.value")).toBe("n")
    await browser.type("count")
    await browser.press("Enter")
    await shown(".cm-line").toBe("fun twice(count: Int) = count + count")
  })

  test("a program is typed into the demo's first sample, and runs", async () => {
    await browser.goto(`${demo.url}/embed.html`)
    await retype(typed)
    await click(".kotlin-playground-run")
    await shown("[role=status]").toContain("small\nlarge: 2.5\n")
  })

  async function openSample(target) {
    serve(
      `/${target}`,
      `<!doctype html><pre data-target-platform="${target}">fun main() = [mark]TODO()[/mark]</pre>
      <script src="/embed/playground.js" data-selector="pre" data-server="/" data-timeout="180000"></script>`,
    )
    await browser.goto(`${origin}/${target}`)
  }

  async function run(target, use) {
    serve(api(routes[target]), json({ jsCode: withUse(compiled[target], use), errors: {} }))
    // The pointer stays on the button, where a quick second click would be half of a double click.
    await click(".cm-content")
    await click(".kotlin-playground-run")
  }

  test.each(Object.keys(routes))("an endless %s program is cancelled, and others run after it", async target => {
    await openSample(target)
    await run(target, "null")
    await shown("[role=status]").toBe("start ")
    await click("[role=status]")
    await click(".kotlin-playground-run")
    await shown("[role=status]").toBe("start The run was cancelled.")
    await run(target, "document.body.tagName")
    await shown("[role=status]").toBe("start BODY")
    await shown(".kotlin-playground-run").toBe("Run")
    await run(target, "typeof importScripts")
    await shown("[role=status]").toBe("start function")
  })

  test("an endless loop in the frame ends itself, and the reader's edits outlast a reload", async () => {
    await openSample("js")
    await click(".cm-content .kotlin-playground-mark")
    await browser.type("1")
    await run("js", "document.querySelector('none')")
    await shown("[role=status]").toBe("start The program was stopped, because it ran for 5 seconds without a break.")
    await openSample("js")
    await shown(".cm-line").toBe("fun main() = 1")
  })
})
