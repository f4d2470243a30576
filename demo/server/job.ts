// One request's work, in a folder of its own.

import fs from "node:fs/promises"
import path from "node:path"
import type { WarmCompiler } from "./compiler/warm-compiler"
import type { Limits } from "./limits"
import { type Program, writeSources } from "./program"

export interface Job {
  readonly program: Program
  /** Holds the program's files, and all that is made of them. */
  readonly folder: string
  /** Aborts when the caller leaves. */
  readonly signal: AbortSignal
  readonly compiler: WarmCompiler
  readonly limits: Limits
  /** The jars of JUnit, or none. */
  readonly junit: readonly string[]
}

export type Handler = (job: Job) => Promise<object>

export async function performJob(handler: Handler, job: Omit<Job, "folder">, scratch: string): Promise<object> {
  const folder = await fs.mkdtemp(path.resolve(scratch, "kotlin-demo-"))
  try {
    await writeSources(job.program.files, folder)
    return await handler({ ...job, folder })
  } finally {
    await fs.rm(folder, { recursive: true, force: true })
  }
}
