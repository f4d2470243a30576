// What the compiler is asked, for each platform.

import path from "node:path"
import { compilerLibrary } from "../../../scripts/kotlin-compiler"
import { notice, type Output } from "../java-output"
import type { Job } from "../job"
import { platforms } from "../program"
import { type Diagnostics, groupByFile } from "./diagnostics"
import { domTool } from "./tools"
import type { Compilation } from "./worker"

export interface Compiled {
  readonly succeeded: boolean
  readonly errors: Diagnostics
  /** Says why it failed, where no error in the program does. */
  readonly trouble?: Output
}

export const ProgramJar = "program.jar"

/** Of the JS or Wasm module, and of its files. */
export const ModuleName = "playground"

/** Those of kotlin-compiler-server. */
const optIns = [
  "kotlin.ExperimentalStdlibApi",
  "kotlin.ExperimentalUnsignedTypes",
  "kotlin.RequiresOptIn",
  "kotlin.concurrent.atomics.ExperimentalAtomicApi",
  "kotlin.contracts.ExperimentalContracts",
  "kotlin.experimental.ExperimentalTypeInference",
  "kotlin.io.encoding.ExperimentalEncodingApi",
  "kotlin.time.ExperimentalTime",
  "kotlin.uuid.ExperimentalUuidApi",
]

const languageOptions = ["-Wextra", "-Xreport-all-warnings", ...optIns.map(name => `-opt-in=${name}`)]

const MaxCrashLength = 2000

export function jvmLibraries({ junit }: Job): string[] {
  const kotlin = ["kotlin-stdlib.jar", "kotlin-reflect.jar", "kotlinx-coroutines-core-jvm.jar", "kotlin-test.jar"]
  if (junit.length) kotlin.push("kotlin-test-junit.jar")
  return [...kotlin.map(compilerLibrary), ...junit]
}

/** Makes `ProgramJar` for the JVM. For JS and Wasm it makes a library, which `link` turns into a program. */
export async function compile(job: Job): Promise<Compiled> {
  const sources = job.program.files.map(({ name }) => path.join(job.folder, name))
  const options = platforms[job.program.target] === "jvm" ? jvmOptions(job) : await libraryOptions(job)
  return ask(job, [...sources, ...languageOptions, ...options])
}

export async function link(job: Job, outputFolder: string): Promise<Compiled> {
  return ask(job, [
    ...(await moduleOptions(job, outputFolder)),
    "-Xir-produce-js",
    "-Xir-dce",
    `-Xinclude=${libraryFolder(job)}`,
    `-Xplatform-arguments-in-main-function=${JSON.stringify(job.program.args)}`,
  ])
}

function jvmOptions(job: Job): string[] {
  const classPath = jvmLibraries(job).join(path.delimiter)
  return ["-cp", classPath, "-d", path.join(job.folder, ProgramJar), "-Xdisable-default-scripting-plugin"]
}

const libraryFolder = ({ folder }: Job): string => path.join(folder, "klib")

async function libraryOptions(job: Job): Promise<string[]> {
  return [...(await moduleOptions(job, libraryFolder(job))), "-nopack"]
}

async function moduleOptions(job: Job, outputFolder: string): Promise<string[]> {
  const libraries = (await webLibraries(job)).join(path.delimiter)
  return ["-libraries", libraries, "-ir-output-name", ModuleName, "-ir-output-dir", outputFolder]
}

async function webLibraries({ program, compiler, signal }: Job): Promise<string[]> {
  if (program.target === "wasm") return [compilerLibrary("kotlin-stdlib-wasm-js.klib")]
  const dom = await compiler.tool(domTool, signal)
  return [compilerLibrary("kotlin-stdlib-js.klib"), compilerLibrary("kotlin-test-js.klib"), dom]
}

async function ask({ program, compiler, limits, signal }: Job, args: readonly string[]): Promise<Compiled> {
  const compilation = await compiler.compile(platforms[program.target], args, limits, signal)
  const fileNames = program.files.map(({ name }) => name)
  return {
    succeeded: compilation.succeeded,
    errors: groupByFile(compilation.messages, fileNames),
    trouble: troubleWith(compilation),
  }
}

function troubleWith({ succeeded, messages, crash, timedOut }: Compilation): Output | undefined {
  if (succeeded || messages.some(({ severity }) => severity === "ERROR")) return undefined
  if (timedOut) return notice("Evaluation stopped: compiling took too long.")
  return notice(`The compiler failed.\n${crash?.slice(0, MaxCrashLength) ?? ""}`)
}

export function failureReply({ errors, trouble }: Compiled): Output & { errors: Diagnostics } {
  return { text: "", exception: null, ...trouble, errors }
}
