// Older compilers' verdicts on the table of versions. They come from npm, into a scratch folder.

import { execFileSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { compilerHome, compilerVersion } from "../../scripts/kotlin-compiler"
import { analyzeKotlin } from "../../src/headless"
import { versionOfCompiler } from "../../src/semantics"
import { alwaysWrong, versionCases } from "../analysis/version-cases"
import { compile } from "./oracle"

const texts = [...versionCases.map(([, text]) => text), ...alwaysWrong]

function install(release) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "kotlin-compiler-"))
  onTestFinished(() => fs.rmSync(folder, { recursive: true }))
  const flags = ["--prefix", folder, "--ignore-scripts", "--no-audit", "--no-fund"]
  execFileSync("npm", ["install", ...flags, `kotlin-compiler@${release}`])
  return path.join(folder, "node_modules/kotlin-compiler")
}

/** Kotlin 1.9 rejects this one, and 2.0 accepts it. The table has the version from which on it stays an error. */
const isUnmarkedError = (release, text) => release.startsWith("1.9") && text.includes("is Int")

test.each(["1.9.24", "2.0.21", compilerVersion])("Kotlin %s rejects what we do", release => {
  const home = release === compilerVersion ? compilerHome : install(release)
  const { errors } = compile(
    texts.map((text, i) => `package case${i}; ${text}`),
    { home },
  )
  const options = { wholeProgram: true, kotlinVersion: versionOfCompiler(release) }
  const hasError = text =>
    analyzeKotlin(text, options)
      .diagnostics()
      .some(({ severity }) => severity === "error")
  const theirs = texts.filter((text, i) => errors[i].length && !isUnmarkedError(release, text))
  expect(texts.filter(hasError)).toEqual(theirs)
})
