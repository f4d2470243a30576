// Tests, JavaScript and Wasm, from the real compiler.

import { afterAll, expect, test } from "vitest"
import { startServer } from "../../demo/server/server"
import { requireJdk } from "../support/require"
import { eventually, visit } from "./harness"
import { output } from "./samples"

requireJdk()
const server = await startServer({ port: 0 })
afterAll(() => server.close())

/** The demo's server answers only its own pages, so the sample goes into one of them. */
async function open(target, code, options) {
  const page = await visit(`${server.url}/embed.html`)
  await page.evaluate(
    async ([target, textContent, options]) => {
      const pre = Object.assign(document.createElement("pre"), { textContent })
      pre.dataset.targetPlatform = target
      document.querySelector("main").replaceChildren(pre)
      window.sample = (await window.KotlinPlayground(pre, { ...options, timeout: 600_000 }))[0]
    },
    [target, code, options],
  )
  return page
}

async function run(target, code, options) {
  const page = await open(target, code, options)
  await page.evaluate("sample.execute()")
  return page
}

test("JUnit's results, values and exceptions", async () => {
  const page = await run(
    "junit",
    `import org.junit.*
class T {
    //sampleStart
    @Test fun good() = print("said")
    @Test fun bad() = Assert.assertEquals("a", "b")
    @Test fun worse() { error("thrown") }
    //sampleEnd
}`,
  )
  const tests = await page.locator(".kotlin-playground-test").allTextContents()
  expect(tests.sort()).toEqual([
    expect.stringMatching(/^Failed: bad[^]*Expected:aActual:b$/),
    expect.stringMatching(/^Failed: worsejava.lang.IllegalStateException: thrown\n +at T.worse\(File.kt:3\)/),
    "Passed: goodsaid",
  ])
})

test("JavaScript's arguments, output and exception", async () => {
  const page = await run("js", 'fun main(args: Array<String>) { println("é " + args[1]); error("no") }', {
    args: "a b",
  })
  expect(await output(page)).toBe("é b\nUnhandled JavaScript exception: IllegalStateException: no")
})

test("Wasm's output and exception", async () => {
  const page = await run("wasm", 'fun main() { print("é "); println(6 * 7); error("no") }')
  expect(await output(page)).toMatch(/^é 42\nUnhandled exception: .*IllegalStateException: no$/)
})

test("highlight-on-fly marks what only the compiler knows", async () => {
  const page = await open("java", "val a = java.util.UUID", { onFlyHighLight: true })
  await page.locator(".cm-content").press("End")
  await page.keyboard.insertText(".nothing()")
  await eventually(() => page.locator(".cm-lintRange-error").allTextContents(), 600_000).toEqual(["nothing"])
})
