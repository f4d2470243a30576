// Keeps one compiler running, gives it one compile at a time, and replaces it when it fails.

import { compilerHome } from "../../../scripts/kotlin-compiler"
import type { Limits } from "../limits"
import { buildTool, type Tool, workerTool } from "./tools"
import { type Compilation, type Platform, Worker } from "./worker"

type TimeLimits = Pick<Limits, "compileMs" | "abandonedCompileMs">

export class WarmCompiler {
  private readonly closing = new AbortController()
  private readonly tools = new Map<string, Promise<string>>()
  private queue: Promise<unknown> = Promise.resolve()
  private worker?: Worker

  /** Settles only when the compiler has done with the files, so that they can be removed. */
  async compile(
    platform: Platform,
    args: readonly string[],
    limits: TimeLimits,
    signal: AbortSignal,
  ): Promise<Compilation> {
    const jar = await this.tool(workerTool, signal)
    const earlier = this.queue
    const compilation = unlessAborted(earlier, signal).then(() => {
      const worker = this.usableWorker(jar)
      return supervise(worker, worker.compile(platform, ["-kotlin-home", compilerHome, ...args]), limits, signal)
    })
    this.queue = Promise.allSettled([earlier, compilation]).then(() => {})
    return compilation
  }

  /** The path of a tool. Its build is shared, and goes on when one caller leaves. */
  tool(tool: Tool, signal: AbortSignal): Promise<string> {
    let built = this.tools.get(tool.output)
    if (!built) {
      built = buildTool(tool, this.closing.signal)
      built.catch(() => this.tools.delete(tool.output))
      this.tools.set(tool.output, built)
    }
    return unlessAborted(built, signal)
  }

  async close(): Promise<void> {
    this.closing.abort()
    this.worker?.stop()
    await Promise.allSettled([this.worker?.ended, ...this.tools.values()])
  }

  private usableWorker(jar: string): Worker {
    this.closing.signal.throwIfAborted()
    if (!this.worker?.usable) this.worker = new Worker(jar)
    return this.worker
  }
}

/** Stops a worker that takes too long, and one that has crashed, whose state can no longer be trusted. */
async function supervise(
  worker: Worker,
  compiling: Promise<Compilation>,
  limits: TimeLimits,
  signal: AbortSignal,
): Promise<Compilation> {
  let timedOut = false
  const timers: NodeJS.Timeout[] = []
  function timeOut(): void {
    timedOut = true
    worker.stop()
  }
  const allow = (milliseconds: number): void => void timers.push(setTimeout(timeOut, milliseconds))
  const abandon = (): void => allow(limits.abandonedCompileMs)

  allow(limits.compileMs)
  signal.addEventListener("abort", abandon)
  const compilation = await compiling
  signal.removeEventListener("abort", abandon)
  timers.forEach(clearTimeout)

  if (compilation.crash !== null) worker.stop()
  if (!worker.usable) await worker.ended
  return { ...compilation, timedOut }
}

function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    const abort = (): void => reject(signal.reason as Error)
    signal.addEventListener("abort", abort)
    void promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort))
  })
}
