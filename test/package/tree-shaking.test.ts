// What the common bundlers keep of the package for an app that only parses or highlights.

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
