// Runs a compiled program in a JVM of its own.

import path from "node:path"
import { jvmLibraries, ProgramJar } from "../compiler/compile"
import { notice, type Output } from "../java-output"
import type { Job } from "../job"
import type { Limits } from "../limits"
import { type ProcessResult, runJava } from "../process"

/** `command` is a class and its arguments. */
export function runOnJvm(job: Job, command: readonly string[], tools: readonly string[] = []): Promise<ProcessResult> {
  const classPath = [...tools, ProgramJar, ...jvmLibraries(job)].join(path.delimiter)
  const options = ["-ea", "-Xmx256m", "-Dfile.encoding=UTF-8", "-cp", classPath]
  const limits = { milliseconds: job.limits.runMs, outputBytes: job.limits.outputBytes }
  return runJava([...options, ...command], job.folder, limits, job.signal)
}

export function stoppedNotice(reason: NonNullable<ProcessResult["stoppedFor"]>, limits: Limits): Output {
  const excess = {
    time: `ran for more than ${limits.runMs / 1000} seconds`,
    output: `printed more than ${limits.outputBytes / 1024} KiB`,
  }
  return notice(`Evaluation stopped: the program ${excess[reason]}.`)
}
