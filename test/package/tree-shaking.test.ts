// What the common bundlers keep of the package for an app that needs only a part of it.

import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import os from "node:os"
import path from "node:path"
import { gzipSync } from "node:zlib"
import { nodeResolve } from "@rollup/plugin-node-resolve"
import * as esbuild from "esbuild"
import { rollup } from "rollup"
import * as vite from "vite"
import { afterAll, describe, expect, test } from "vitest"

const app = mkdtempSync(path.join(os.tmpdir(), "kotlin-app-"))
mkdirSync(`${app}/node_modules`)
symlinkSync(process.cwd(), `${app}/node_modules/codemirror-lang-kotlin`)
afterAll(() => rmSync(app, { recursive: true }))

const bundlers = {
  async esbuild(entry) {
    const { outputFiles } = await esbuild.build({ entryPoints: [entry], bundle: true, format: "esm", write: false })
    return outputFiles[0].text
  },
  async Rollup(entry) {
    const bundle = await rollup({ input: entry, plugins: [nodeResolve()] })
    return (await bundle.generate({})).output[0].code
  },
  async Vite(entry) {
    const build = { write: false, minify: false, rollupOptions: { input: entry } }
    return (await vite.build({ root: app, configFile: false, logLevel: "error", build })).output[0].code
  },
}

describe.each(Object.keys(bundlers))("%s", bundler => {
  async function bundleOf(name, entry) {
    writeFileSync(`${app}/main.js`, `import { ${name} } from "codemirror-lang-kotlin${entry}"; console.log(${name})`)
    return (await esbuild.transform(await bundlers[bundler](`${app}/main.js`), { minify: true, format: "esm" })).code
  }

  // Strings of @codemirror/view and @codemirror/state, which a minifier keeps.
  const marks = ["cm-scroller", "Selection points outside of document"]
  const codeMirrorIn = code => marks.filter(mark => code.includes(mark))

  test.each([
    ["parser", ""],
    ["highlightKotlin", "/html"],
  ])("%s comes without CodeMirror, in 50 kB", async (name, entry) => {
    const code = await bundleOf(name, entry)
    expect(codeMirrorIn(code)).toEqual([])
    expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(50_000)
  })

  test("the language brings CodeMirror", async () => {
    expect(codeMirrorIn(await bundleOf("kotlin", ""))).toEqual(marks)
  })
})

describe("the JDK in a Vite app", () => {
  /** The gzipped size of the file that is loaded first, and the names of the others. */
  async function chunksOf(entry) {
    writeFileSync(`${app}/main.js`, `import { jdk } from "codemirror-lang-kotlin/libraries/${entry}"; console.log(jdk)`)
    const build = { write: false, rollupOptions: { input: `${app}/main.js` } }
    const [first, ...others] = (await vite.build({ root: app, configFile: false, logLevel: "error", build })).output
    return { size: gzipSync(first.code, { level: 9 }).length, others: others.map(({ name }) => name) }
  }

  test("is an index of at most 20 kB, and a chunk for each package", async () => {
    const { size, others } = await chunksOf("jdk")
    expect(size).toBeLessThanOrEqual(20_000)
    expect(others).toContainEqual(expect.stringMatching(/^jdk-java\.time-/))
  })

  test("is one piece from jdk-whole", async () => {
    expect(await chunksOf("jdk-whole")).toEqual({ size: expect.toSatisfy(size => size > 200_000), others: [] })
  })
})
