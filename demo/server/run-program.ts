// Compiles and runs one program, in a folder of its own.

import { strFromU8, unzipSync } from "fflate"
import fs from "node:fs/promises"
import path from "node:path"
import { compilerCommand, compilerLibrary } from "../../scripts/kotlin-compiler"
import {
  type CompilerDiagnostic,
  type ExceptionReport,
  readDiagnostics,
  readException,
  UncaughtPrefix,
} from "./java-output"
import type { Limits } from "./limits"
import { type Chunk, type ProcessResult, runJava } from "./process"

export interface Program {
  readonly files: readonly { readonly name: string; readonly text: string }[]
  readonly args: string
}

export interface RunReply {
  text: string
  errors: Record<string, CompilerDiagnostic[]>
  exception: ExceptionReport | null
}

const libraries = ["kotlin-stdlib.jar", "kotlin-reflect.jar", "kotlinx-coroutines-core-jvm.jar", "kotlin-test.jar"].map(
  compilerLibrary,
)

const wrap = (chunks: readonly Chunk[]): string =>
  chunks
    .filter(({ text }) => text)
    .map(({ stream, text }) => `<${stream}Stream>${text.replaceAll("\r", "")}</${stream}Stream>`)
    .join("")

const notice = (text: string): string => wrap([{ stream: "err", text }])

export async function runProgram(
  { files, args }: Program,
  parent: string,
  limits: Limits,
  signal: AbortSignal,
): Promise<RunReply> {
  const folder = await fs.mkdtemp(path.join(parent, "kotlin-demo-")),
    names = files.map(({ name }) => name)
  const jvmOptions = [`-Djava.io.tmpdir=${folder}`, "-XX:-UsePerfData"]
  try {
    for (const { name, text } of files) await fs.writeFile(path.join(folder, name), text)
    const compile = [
      ...jvmOptions,
      ...compilerCommand,
      ...names,
      "-cp",
      libraries.join(path.delimiter),
      "-d",
      "program.jar",
    ]
    const compiled = await runJava(
      compile,
      folder,
      { milliseconds: limits.compileMs, outputBytes: 10 * limits.outputBytes },
      signal,
    )
    const log = compiled.chunks.map(({ text }) => text).join(""),
      errors = readDiagnostics(log, names)
    if (compiled.stoppedFor === "time")
      return { text: notice("Evaluation stopped: compiling took too long."), errors, exception: null }
    if (compiled.exitCode !== 0) {
      const explained = Object.values(errors)
        .flat()
        .some(({ severity }) => severity === "ERROR")
      return { text: explained ? "" : notice(`The compiler failed.\n${log.slice(0, 2000)}`), errors, exception: null }
    }

    const mainClass = await findMainClass(path.join(folder, "program.jar"))
    if (!mainClass)
      return {
        text: "",
        errors,
        exception: readException("java.lang.IllegalArgumentException: The program needs exactly one main function."),
      }
    const classPath = ["program.jar", ...libraries].join(path.delimiter)
    const run = [
      ...jvmOptions,
      "-Xmx256m",
      "-Dfile.encoding=UTF-8",
      "-cp",
      classPath,
      mainClass,
      ...args.split(" ").filter(Boolean),
    ]
    return {
      errors,
      ...readRun(
        await runJava(run, folder, { milliseconds: limits.runMs, outputBytes: limits.outputBytes }, signal),
        limits,
      ),
    }
  } finally {
    await fs.rm(folder, { recursive: true, force: true })
  }
}

/** The compiler names it in the manifest, if there is exactly one. */
async function findMainClass(jar: string): Promise<string | undefined> {
  const Manifest = "META-INF/MANIFEST.MF",
    entries = unzipSync(await fs.readFile(jar), { filter: ({ name }) => name === Manifest })
  return /^Main-Class: ([^-@\s]\S*)/m.exec(strFromU8(entries[Manifest]).replace(/\r?\n /g, ""))?.[1]
}

function readRun({ chunks, exitCode, stoppedFor }: ProcessResult, limits: Limits): Omit<RunReply, "errors"> {
  if (stoppedFor) {
    const reason =
      stoppedFor === "time"
        ? `ran for more than ${limits.runMs / 1000} seconds`
        : `printed more than ${limits.outputBytes / 1024} KiB`
    return { text: notice(`Evaluation stopped: the program ${reason}.`), exception: null }
  }
  const stderr = chunks
    .filter(({ stream }) => stream === "err")
    .map(({ text }) => text)
    .join("")
  let room = exitCode === 1 ? stderr.lastIndexOf(UncaughtPrefix) : -1
  if (room < 0) return { text: wrap(chunks), exception: null }

  const exception = readException(stderr.slice(room + UncaughtPrefix.length))
  const beforeTrace = chunks.map(({ stream, text }) => {
    const kept = stream === "err" ? text.slice(0, room) : text
    if (stream === "err") room -= kept.length
    return { stream, text: kept }
  })
  return { text: wrap(beforeTrace), exception }
}
