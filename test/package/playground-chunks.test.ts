// An app that imports `playground` loads in the same steps as the light script.

import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import os from "node:os"
import path from "node:path"
import { gzipSync } from "node:zlib"
import * as vite from "vite"
import { afterAll, expect, test } from "vitest"

const app = mkdtempSync(path.join(os.tmpdir(), "kotlin-app-"))
afterAll(() => rmSync(app, { recursive: true }))
mkdirSync(`${app}/node_modules`)
symlinkSync(process.cwd(), `${app}/node_modules/codemirror-lang-kotlin`)
writeFileSync(`${app}/main.js`, 'import { playground } from "codemirror-lang-kotlin/playground"; playground("pre")')

const build = { write: false, rollupOptions: { input: `${app}/main.js` } }
const { output } = await vite.build({ root: app, configFile: false, logLevel: "error", build })

const chunkNamed = name => output.find(chunk => chunk.fileName === name)
const withImports = chunk => [...new Set([chunk, ...chunk.imports.map(chunkNamed).flatMap(withImports)])]
const gzipped = code => gzipSync(code).length
const first = withImports(output.find(chunk => chunk.isEntry))

test("a read-only page loads at most 1.2 times the light script", () => {
  const size = first.reduce((sum, chunk) => sum + gzipped(chunk.code), 0)
  expect(size / gzipped(readFileSync("dist/embed/playground.js"))).toBeLessThanOrEqual(1.2)
})

test("the editor, the analysis and the JDK's packages are each a further step", () => {
  // Strings that a minifier keeps.
  const marks = { editor: "Selection points outside of document", analysis: "joinToString", jdk: "lengthOfMonth" }
  const partsIn = chunks => Object.keys(marks).filter(part => chunks.some(({ code }) => code.includes(marks[part])))
  const steps = first.flatMap(chunk => chunk.dynamicImports).map(name => partsIn(withImports(chunkNamed(name))))
  expect([partsIn(first), steps.sort(), partsIn(output)]).toEqual([
    [],
    [["editor"], ["editor", "analysis"]],
    ["editor", "analysis", "jdk"],
  ])
})
