// The recipes of docs/headless.md, run as they are printed.

import { execFileSync } from "node:child_process"
import fs from "node:fs"
import { buildSync, transformSync } from "esbuild"
import { expect, test } from "vitest"
import { eventually, serve, visibleCode, visitModule } from "./harness"

const manual = fs.readFileSync("docs/headless.md", "utf8")

const snippetsAfter = heading =>
  [...manual.slice(manual.indexOf(`# ${heading}\n`)).matchAll(/```jsx?\n([^]*?)```/g)].map(match => match[1])

test("the first example runs in Node", () => {
  const [input] = snippetsAfter("`analyzeKotlin`")
  expect(execFileSync(process.execPath, ["--input-type=module"], { input }).toString()).toMatch(
    /^2:\d+: .*'r'.*\nDouble Double\n$/,
  )
})

test("a worker posts its diagnostics", async () => {
  const [contents, main] = snippetsAfter("A worker")
  const options = { bundle: true, format: "esm", write: false }
  serve("/worker.js", buildSync({ stdin: { contents, resolveDir: process.cwd() }, ...options }).outputFiles[0].text)
  const page = await visitModule(main)
  await eventually(() => page.locator("body").textContent()).toContain("Expected Int, but this is LocalDate")
})

test("a row of the list leads to its problem, and goes with it", async () => {
  const page = await visitModule(snippetsAfter("A list of problems outside the editor")[0])
  const row = page.getByRole("button", { name: /^Line 2: Expected Int/ })
  await row.click()
  await page.keyboard.type("2")
  expect(await visibleCode(page)).toBe("val a = 1\nval b: Int = 2")
  await eventually(() => row.count()).toBe(0)
})

test("in React the editor indents by four, and marks a mistake", async () => {
  const page = await visitModule(transformSync(snippetsAfter("React")[0], { loader: "jsx", jsx: "automatic" }).code)
  await page.locator(".cm-content").click()
  await page.keyboard.type('fun f(): Int {\nreturn "a"')
  expect(await visibleCode(page)).toBe('fun f(): Int {\n    return "a"\n}')
  await eventually(() => page.locator(".cm-lintRange-error").allTextContents()).toEqual(['"a"'])
})
