// What a user's bundler takes from the built package.

import { build } from "esbuild"
import { expect, test } from "vitest"

test("analyzeNumber comes without CodeMirror, Lezer, the parser and the other messages", async () => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: 'export { analyzeNumber } from "codemirror-lang-kotlin/lint"', resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: "esm",
    metafile: true,
    write: false,
  })
  const [{ text }] = outputFiles
  const [{ inputs }] = Object.values(metafile.outputs)
  expect(Object.keys(inputs).filter(file => file.includes("node_modules"))).toEqual([])
  expect(text.length).toBeLessThan(8000)
  expect(text).not.toContain("Unexpected")

  const { analyzeNumber } = await import(`data:text/javascript,${encodeURIComponent(text)}`)
  expect(analyzeNumber("0xFFuL").value).toBe(255n)
})
