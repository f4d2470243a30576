// The JVM that runs kotlin/Worker.kt.

import type { ChildProcessWithoutNullStreams } from "node:child_process"
import path from "node:path"
import readline from "node:readline"
import { compilerJvmOptions, compilerLibrary } from "../../../scripts/kotlin-compiler"
import { killGroup, startJava } from "../process"

export type Platform = "jvm" | "js" | "wasm"

/** Counted from 1. A number that the compiler does not know is negative. */
export interface Place {
  readonly path: string
  readonly line: number
  readonly column: number
  readonly lineEnd: number
  readonly columnEnd: number
}

export interface CompilerMessage {
  readonly severity: "ERROR" | "WARNING"
  readonly text: string
  readonly place: Place | null
}

export interface Compilation {
  readonly succeeded: boolean
  readonly messages: readonly CompilerMessage[]
  /** What is known of a failure of the compiler itself. */
  readonly crash: string | null
  readonly timedOut?: boolean
}

const MaxLogLength = 2000

export class Worker {
  /** False once it has been stopped, or has ended by itself. */
  usable = true
  readonly ended: Promise<void>
  private readonly child: ChildProcessWithoutNullStreams
  private log = ""
  private answer?: (compilation: Compilation) => void

  constructor(jar: string) {
    const classPath = [jar, compilerLibrary("kotlin-compiler.jar")].join(path.delimiter)
    const options = [...compilerJvmOptions, "-XX:+ExitOnOutOfMemoryError", "-cp", classPath]
    this.child = startJava([...options, "demo.server.WorkerKt"], path.dirname(jar))

    readline.createInterface(this.child.stdout).on("line", line => this.read(line))
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => this.note(text))
    this.child.on("error", error => this.note(error.message))
    this.child.stdin.on("error", error => this.note(error.message))
    this.ended = new Promise(resolve => {
      this.child.on("close", () => {
        this.usable = false
        this.answer?.({ succeeded: false, messages: [], crash: this.log })
        resolve()
      })
    })
  }

  /** One at a time. Settles also if the JVM ends. */
  compile(platform: Platform, args: readonly string[]): Promise<Compilation> {
    this.log = ""
    this.child.stdin.write(`${[platform, ...args].map(encodeURIComponent).join(" ")}\n`)
    return new Promise(resolve => (this.answer = resolve))
  }

  stop(): void {
    if (this.usable) killGroup(this.child)
    this.usable = false
  }

  private read(line: string): void {
    // The JVM's own last words come on the same stream as the replies.
    if (!line.startsWith("{")) return this.note(`${line}\n`)
    try {
      this.answer?.(JSON.parse(line) as Compilation)
    } catch {
      // The JVM died in the middle of a reply.
      this.stop()
    }
  }

  private note(text: string): void {
    this.log = (this.log + text).slice(-MaxLogLength)
  }
}
