// Compiles and runs Reader.java, and collects what it prints.

import { spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import readline from "node:readline"
import { text } from "node:stream/consumers"
import { fileURLToPath } from "node:url"
import type { ClassFile } from "./facts"
import { Problem } from "./problem"
import { findToolchain, type Toolchain } from "./toolchain"

export interface Inputs {
  /** Jars, Android archives and folders of classes. */
  readonly paths?: readonly string[]
  readonly modules?: readonly string[]
  /** If there are any, only these and the packages below them are read. */
  readonly packages?: readonly string[]
  readonly sources?: readonly string[]
}

export interface Facts {
  readonly classes: ClassFile[]
  /** The texts of the Kotlin files among the sources. */
  readonly sources: string[]
}

export interface Listener {
  readonly onProgress?: (done: number, total: number) => void
  readonly onWarning?: (message: string) => void
}

type Line = ClassFile | { total: number } | { source: string } | { warning: string } | { problem: string }

/** The reader is over too soon for the optimizing compiler to pay. */
const QuickStart = "-XX:TieredStopAtLevel=1"

/** Java reads paths in the locale's encoding, which is ASCII in the C locale. Node always passes them in UTF-8. */
function javaEnvironment(): NodeJS.ProcessEnv {
  const locale = [process.env.LC_ALL, process.env.LC_CTYPE, process.env.LANG].find(Boolean) ?? ""
  return /utf-?8/i.test(locale) ? process.env : { ...process.env, LC_ALL: "C.UTF-8" }
}

function compileReader({ javac, classPath }: Toolchain, target: string): void {
  const folder = path.dirname(fileURLToPath(import.meta.url))
  const sources = fs.readdirSync(folder).filter(name => name.endsWith(".java"))
  const options = [`-J${QuickStart}`, "-proc:none", "-nowarn", "-cp", classPath.join(path.delimiter), "-d", target]
  const { status, stderr } = spawnSync(javac, [...options, ...sources], {
    cwd: folder,
    env: javaEnvironment(),
    encoding: "utf8",
  })
  if (status === 0) return
  throw new Problem(`The reader does not compile with this kotlin-compiler. Install it again.\n${stderr}`)
}

function argumentsFor({ paths = [], modules = [], packages = [], sources = [] }: Inputs): string[] {
  const byKey = { path: paths, module: modules, package: packages, sources }
  return Object.entries(byKey).flatMap(([key, values]) => values.map(value => `${key}=${value}`))
}

async function collect(output: NodeJS.ReadableStream, { onProgress, onWarning }: Listener): Promise<Facts> {
  const facts: Facts = { classes: [], sources: [] }
  let total = 0
  for await (const printed of readline.createInterface({ input: output })) {
    // The JVM prints its own warnings here too.
    if (!printed.startsWith("{")) continue
    const line = JSON.parse(printed) as Line
    if ("problem" in line) throw new Problem(line.problem)
    if ("total" in line) total = line.total
    else if ("source" in line) facts.sources.push(line.source)
    else if ("warning" in line) onWarning?.(line.warning)
    else facts.classes.push(line)
    // The supertypes from elsewhere come last, and are not counted.
    if (total) onProgress?.(Math.min(facts.classes.length, total), total)
  }
  return facts
}

async function runReader(java: string, options: readonly string[], listener: Listener): Promise<Facts> {
  const reader = spawn(java, options, { env: javaEnvironment(), stdio: ["ignore", "pipe", "pipe"] })
  const [facts, log] = await Promise.all([collect(reader.stdout, listener), text(reader.stderr), once(reader, "close")])
  if (reader.exitCode !== 0) throw new Problem(`Java failed while it read the input.\n${log}`)
  return facts
}

export async function readFacts(inputs: Inputs, listener: Listener): Promise<Facts> {
  const missing = [...(inputs.paths ?? []), ...(inputs.sources ?? [])].find(input => !fs.existsSync(input))
  if (missing !== undefined) throw new Problem(`There is no file ${missing}. Check its path.`)
  const toolchain = findToolchain()
  const compiled = fs.mkdtempSync(path.join(os.tmpdir(), "kotlin-library-"))
  try {
    compileReader(toolchain, compiled)
    const classPath = [compiled, ...toolchain.classPath].join(path.delimiter)
    const options = [QuickStart, "-cp", classPath, "Reader", ...argumentsFor(inputs)]
    return await runReader(toolchain.java, options, listener)
  } finally {
    fs.rmSync(compiled, { recursive: true, force: true })
  }
}
