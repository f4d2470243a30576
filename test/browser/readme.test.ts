import fs from "node:fs"
import { expect, test } from "vitest"
import { eventually, serve, visibleCode, visitHtml, visitModule } from "./harness"

const snippet = language => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(fs.readFileSync("README.md", "utf8"))[1]

test("the README's snippet for an editor gives a coloured editor", async () => {
  const page = await visitModule(snippet("js"))
  expect(await page.locator(".cm-line span", { hasText: "3uL" }).evaluate(span => getComputedStyle(span).color)).toBe(
    "rgb(23, 80, 235)",
  )
})

test("the README's snippet for a page gives a folded sample", async () => {
  for (const name of ["playground.min.js", ...fs.readdirSync("dist/embed").map(part => `embed/${part}`)])
    serve(`/node_modules/codemirror-lang-kotlin/dist/${name}`, fs.readFileSync(`dist/${name}`, "utf8"))
  const page = await visitHtml(snippet("html"))
  await eventually(() => visibleCode(page)).toBe('println("Hello")')
})
