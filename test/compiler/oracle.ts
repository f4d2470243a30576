// Asks the real compiler.

import { execFileSync, spawnSync } from "node:child_process"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { compilerCommandIn, compilerHome, compilerLibrary, shortLivedJvmOptions } from "../../scripts/kotlin-compiler"
import { readDiagnostics } from "./log"

const BatchSize = 700

const shippedJars = ["kotlinx-coroutines-core-jvm.jar", "kotlin-test.jar"].map(compilerLibrary)

/** Yields each source with the answer of one of the Java programs in this folder. */
function* ask(program, sources, flags = []) {
  const jvmOptions = [...shortLivedJvmOptions, "-Xss64m", "-cp", compilerLibrary("kotlin-compiler.jar")]
  const command = [...jvmOptions, path.join(import.meta.dirname, program), ...flags]
  for (let start = 0; start < sources.length; start += BatchSize) {
    const batch = sources.slice(start, start + BatchSize)
    const input = batch
      .map(({ name, text }) => `a${path.extname(name)} ${Buffer.from(text).toString("base64")}\n`)
      .join("")
    const lines = execFileSync("java", command, { input, maxBuffer: 2 ** 30 })
      .toString()
      .split("\n")
    for (const [i, source] of batch.entries()) yield [source, JSON.parse(lines[i])]
  }
}

/** Yields each source with what the compiler's parser makes of it. */
export const judge = sources => ask("Psi.java", sources)

/** Adds to each `{ name, text }` the `refs`, `vars` and `diagnostics` that Resolve.java describes, and its `errors`. */
export function resolveAll(sources, jars = []) {
  const classPath = [...shippedJars, ...jars].join(path.delimiter)
  return [...ask("Resolve.java", sources, ["-Wextra", "-cp", classPath])].map(([source, answer]) => {
    const errors = answer.diagnostics.filter(([, , severity]) => severity === "error")
    return { ...source, ...answer, errors }
  })
}

/** The sources that compile by themselves, as `resolveAll` gives them. */
export function programsAmong(sources, jars) {
  return resolveAll(sources, jars).filter(({ crash, errors }) => !crash && !errors.length)
}

/**
 * Compiles texts as files of one module. Gives the errors of each, and if there are none what the first one's
 * `main` prints.
 */
export function compile(texts, { run = false, home = compilerHome } = {}) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "kotlin-oracle-")),
    names = texts.map((_, i) => `F${i}.kt`)
  try {
    names.forEach((name, i) => fs.writeFileSync(path.join(cwd, name), texts[i]))
    const { stderr, status } = spawnSync("java", [...compilerCommandIn(home), ...names, "-nowarn", "-d", "out"], {
      cwd,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    })
    const errors = Object.values(readDiagnostics(stderr, names))
    if (status !== 0 && !errors.flat().length) throw new Error(`The compiler failed:\n${stderr}`)
    const classPath = ["out", compilerLibrary("kotlin-stdlib.jar")].join(path.delimiter)
    return {
      errors,
      output: run && status === 0 ? execFileSync("java", ["-cp", classPath, "F0Kt"], { cwd, encoding: "utf8" }) : "",
    }
  } finally {
    fs.rmSync(cwd, { recursive: true })
  }
}
