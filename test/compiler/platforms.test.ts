// The compilers for JavaScript and Wasm confirm the code of test/libraries/platforms.ts.

import { spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { afterAll, expect, test } from "vitest"
import { buildTool, domTool } from "../../demo/server/compiler/tools"
import { compilerLibrary, jsCompilerCommand, wasmCompilerCommand } from "../../scripts/kotlin-compiler"
import { mistakes, programs } from "../libraries/platforms"

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "kotlin-platforms-"))
afterAll(() => fs.rmSync(scratch, { recursive: true }))

const dom = await buildTool(domTool, new AbortController().signal)

/** Those of the texts in which the compiler finds an error. */
function refused(texts, command, libraries) {
  const names = texts.map((_, index) => `file${index}.kt`)
  texts.forEach((text, index) => fs.writeFileSync(path.join(scratch, names[index]), `package p${index}\n${text}`))
  const options = ["-libraries", libraries.join(path.delimiter), "-ir-output-name", "a", "-ir-output-dir", "out"]
  const { stderr } = spawnSync("java", [...command, ...options, ...names], { cwd: scratch, encoding: "utf8" })
  return texts.filter((_, index) => new RegExp(`${names[index]}:\\d+:\\d+: error`).test(stderr))
}

test.each([
  ["js", jsCompilerCommand, [compilerLibrary("kotlin-stdlib-js.klib"), dom]],
  ["wasm", wasmCompilerCommand, [compilerLibrary("kotlin-stdlib-wasm-js.klib")]],
])("the compiler for %s refuses the mistakes, and nothing else", (platform, command, libraries) => {
  const wrong = mistakes[platform].map(([code]) => code)
  expect(refused([...programs[platform], ...wrong], command, libraries)).toEqual(wrong)
})
