// Admits programs up to the limit, and sees their work through.

import os from "node:os"
import { hasJava } from "../../scripts/kotlin-compiler"
import { WarmCompiler } from "./compiler/warm-compiler"
import { type Handler, performJob } from "./job"
import { findJUnit, NoJUnit } from "./junit"
import { defaultLimits, type Limits } from "./limits"
import type { Program } from "./program"
import { Refusal } from "./requests"
import type { Route } from "./routes"
import { highlight } from "./routes/highlight"

export interface ServiceOptions {
  java?: boolean
  /** The jars of JUnit 4 and Hamcrest. */
  junit?: readonly string[]
  limits?: Partial<Limits>
  /** Where the folders for runs are made. */
  scratch?: string
}

interface Work {
  readonly background: boolean
  readonly signal: AbortSignal
}

const warmUpProgram: Program = {
  target: "java",
  args: [],
  files: [{ name: "File.kt", text: 'fun main() { println(listOf(1, 2).map { "Number $it" }) }' }],
}

export class Service {
  readonly java: boolean
  readonly junit: readonly string[]
  readonly limits: Limits
  private readonly scratch: string
  private readonly compiler = new WarmCompiler()
  private readonly underWay = new Map<Promise<object>, Work>()
  private readonly closing = new AbortController()
  private warming?: Promise<unknown>

  constructor({ java = hasJava(), junit = findJUnit(), limits, scratch = os.tmpdir() }: ServiceOptions) {
    this.java = java
    this.junit = junit
    this.limits = { ...defaultLimits, ...limits }
    this.scratch = scratch
  }

  answer({ handler, background = false }: Route, program: Program, signal: AbortSignal): Promise<object> {
    if (!this.java) throw new Refusal(503, "Java is not installed.")
    if (program.target === "junit" && !this.junit.length) throw new Refusal(503, NoJUnit)
    if (!this.hasRoom(background)) throw new Refusal(429, "Too many programs are running. Try again in a moment.")
    const reply = this.perform(handler, program, signal).finally(() => this.underWay.delete(reply))
    this.underWay.set(reply, { background, signal })
    return reply
  }

  warmUp(): void {
    if (!this.java) return
    const { signal } = this.closing
    this.warming ??= this.perform(highlight, warmUpProgram, signal).catch((error: unknown) => {
      if (!signal.aborted) console.error(error)
    })
  }

  /** Settles once the compiler has ended and the files of all work are gone. */
  async close(): Promise<void> {
    this.closing.abort()
    await Promise.allSettled([this.compiler.close(), this.warming, ...this.underWay.keys()])
  }

  /** Work whose caller has left does not count, and work in the background never keeps a reader from running. */
  private hasRoom(background: boolean): boolean {
    const awaited = [...this.underWay.values()].filter(work => !work.signal.aborted)
    const rivals = background ? awaited : awaited.filter(work => !work.background)
    return rivals.length < this.limits.parallelRuns
  }

  private perform(handler: Handler, program: Program, signal: AbortSignal): Promise<object> {
    const { compiler, limits, junit } = this
    return performJob(handler, { program, signal, compiler, limits, junit }, this.scratch)
  }
}
