// What a user's bundler takes from the built package.

import { gzipSync } from "node:zlib"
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

/** The code of an export, without CodeMirror and Lezer. */
async function bundleOf(name, entry = "") {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from "codemirror-lang-kotlin${entry}"`, resolveDir: process.cwd() },
    external: ["@codemirror/*", "@lezer/*"],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  })
  return outputFiles[0].text
}

test("each export brings only as much of the resolver as it needs", async () => {
  // Property names and strings, which a minifier keeps.
  const marks = { core: "nameElement", inference: "lateFit", library: "joinToString" }
  const partsOf = text => Object.keys(marks).filter(part => text.includes(marks[part]))
  expect(partsOf(await bundleOf("kotlinLanguage"))).toEqual([])
  expect(partsOf(await bundleOf("kotlin"))).toEqual(["core"])
  expect(partsOf(await bundleOf("kotlinStdlib", "/stdlib"))).toEqual(["core", "inference", "library"])
})

test("kotlin() is at most 52 kB gzipped", async () => {
  expect(gzipSync(await bundleOf("kotlin"), { level: 9 }).length).toBeLessThanOrEqual(52_000)
})

test.each(["headless", "libraries/jdk"])("%s loads no view", async entry => {
  const stdin = { contents: `export * from "codemirror-lang-kotlin/${entry}"`, resolveDir: process.cwd() }
  const { metafile } = await build({ stdin, bundle: true, format: "esm", metafile: true, write: false })
  const files = Object.keys(metafile.inputs)
  expect(files).toContainEqual(expect.stringContaining(`dist/${entry}`))
  expect(files.filter(file => file.includes("@codemirror/view"))).toEqual([])
})
