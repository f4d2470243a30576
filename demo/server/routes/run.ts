// `run`: compiles a program for the JVM, and runs its main function.

import { strFromU8, unzipSync } from "fflate"
import fs from "node:fs/promises"
import path from "node:path"
import { compile, failureReply, ProgramJar } from "../compiler/compile"
import { traceMapperFor } from "../inlined-frames"
import { type Output, readException, readOutput } from "../java-output"
import type { Job } from "../job"
import { runOnJvm, stoppedNotice } from "./jvm"

const Manifest = "META-INF/MANIFEST.MF"

const NoMain = "java.lang.IllegalArgumentException: The program needs exactly one main function."

export async function run(job: Job): Promise<object> {
  const compiled = await compile(job)
  if (!compiled.succeeded) return failureReply(compiled)
  return { errors: compiled.errors, ...(await runMain(job)) }
}

async function runMain(job: Job): Promise<Output> {
  const mainClass = await findMainClass(path.join(job.folder, ProgramJar))
  if (!mainClass) return { text: "", exception: readException(NoMain) }
  const mapTrace = await traceMapperFor(job)
  const result = await runOnJvm(job, [mainClass, ...job.program.args])
  const { text, exception } = readOutput(result)
  // What a program printed before it hung tells where it hung.
  if (result.stoppedFor === "time") return { text: text + stoppedNotice("time", job.limits).text, exception: null }
  return result.stoppedFor ? stoppedNotice(result.stoppedFor, job.limits) : { text, exception: mapTrace(exception) }
}

/** The compiler names it in the manifest, if there is exactly one. */
async function findMainClass(jar: string): Promise<string | undefined> {
  const entries = unzipSync(await fs.readFile(jar), { filter: ({ name }) => name === Manifest })
  const unwrapped = strFromU8(entries[Manifest]).replace(/\r?\n /g, "")
  // Java would take a name that starts with - or @ for an option.
  return /^Main-Class: ([^-@\s]\S*)/m.exec(unwrapped)?.[1]
}
