// The Kotlin that the server itself needs, compiled at first use and kept on disk. So a JRE is enough: no javac.

import { strFromU8, unzipSync } from "fflate"
import { createHash } from "node:crypto"
import { existsSync, readFileSync } from "node:fs"
import fs from "node:fs/promises"
import path from "node:path"
import {
  compilerCommand,
  compilerHome,
  compilerLibrary,
  compilerVersion,
  jsCompilerCommand,
} from "../../../scripts/kotlin-compiler"
import { runJava, textOf } from "../process"
import { type SourceFile, writeSources } from "../program"

export interface Tool {
  /** The file that `command` writes. */
  readonly output: string
  /** The arguments for `java`. The names of the sources follow. */
  readonly command: readonly string[]
  sources(): SourceFile[]
}

const cache = path.join(compilerHome, "../.cache/kotlin-demo")

const buildLimits = { milliseconds: 600_000, outputBytes: 1024 * 1024 }

function ownSource(name: string): SourceFile {
  return { name, text: readFileSync(path.join(import.meta.dirname, "../kotlin", name), "utf8") }
}

function jvmTool(name: string, libraries: readonly string[]): Tool {
  const output = `${name}.jar`
  return {
    output,
    command: [...compilerCommand, "-cp", libraries.join(path.delimiter), "-d", output],
    sources: () => [`${name}.kt`, "Json.kt"].map(ownSource),
  }
}

export const workerTool = jvmTool("Worker", [compilerLibrary("kotlin-compiler.jar")])

export const testRunnerTool = (junit: readonly string[]): Tool => jvmTool("TestRunner", junit)

/** `kotlinx.browser` and `org.w3c`, of which the compiler's package has only the sources. */
export const domTool: Tool = {
  output: "dom.klib",
  command: [
    ...jsCompilerCommand,
    ...["-libraries", compilerLibrary("kotlin-stdlib-js.klib")],
    ...["-ir-output-name", "dom", "-ir-output-dir", "."],
    ...["-opt-in=kotlin.contracts.ExperimentalContracts", "-nowarn"],
  ],
  sources() {
    const archive = readFileSync(compilerLibrary("kotlin-stdlib-js-sources.jar"))
    const entries = unzipSync(archive, { filter: ({ name }) => /^jsMain\/(org\.w3c|kotlinx)\/.*\.kt$/.test(name) })
    return Object.entries(entries).map(([name, bytes]) => ({ name: name.replaceAll("/", "_"), text: strFromU8(bytes) }))
  },
}

/** Gives the path of the tool's output. */
export async function buildTool(tool: Tool, signal: AbortSignal): Promise<string> {
  const sources = tool.sources()
  const inputs = JSON.stringify([compilerVersion, tool.command, sources])
  const hash = createHash("sha256").update(inputs).digest("hex").slice(0, 16)
  const kept = path.join(cache, `${hash}-${tool.output}`)
  if (existsSync(kept)) return kept

  await fs.mkdir(cache, { recursive: true })
  const folder = await fs.mkdtemp(path.join(cache, "building-"))
  try {
    await writeSources(sources, folder)
    const names = sources.map(({ name }) => name)
    const { exitCode, chunks } = await runJava([...tool.command, ...names], folder, buildLimits, signal)
    if (exitCode !== 0) throw new Error(`Could not build ${tool.output}.\n${textOf(chunks)}`)
    // Another server may be looking for it, and must not find half a file.
    await fs.rename(path.join(folder, tool.output), kept)
    return kept
  } finally {
    await fs.rm(folder, { recursive: true, force: true })
  }
}
