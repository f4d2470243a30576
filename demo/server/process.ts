// Runs Java with limits on time and output, and leaves no process behind.

import { type ChildProcess, spawn } from "node:child_process"

export interface Chunk {
  readonly stream: "out" | "err"
  text: string
}

export interface ProcessResult {
  /** In the order of arrival, with neighbours from the same stream joined. */
  readonly chunks: readonly Chunk[]
  readonly exitCode: number | null
  readonly stoppedFor?: "time" | "output"
}

export interface ProcessLimits {
  readonly milliseconds: number
  readonly outputBytes: number
}

/** Stops whatever the program has started, too. */
function killGroup(child: ChildProcess): void {
  try {
    if (process.platform === "win32") child.kill("SIGKILL")
    else if (child.pid) process.kill(-child.pid, "SIGKILL")
  } catch {
    // The group is already gone.
  }
}

export function runJava(
  args: readonly string[],
  cwd: string,
  limits: ProcessLimits,
  signal: AbortSignal,
): Promise<ProcessResult> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    // The program has no business with the secrets in the server's environment.
    const { PATH, JAVA_HOME, SystemRoot } = process.env,
      env = { PATH, JAVA_HOME, SystemRoot, LC_ALL: "C.UTF-8" }
    const child = spawn("java", args, {
      cwd,
      env,
      stdio: ["ignore", "pipe", "pipe"],
      detached: process.platform !== "win32",
    })
    const chunks: Chunk[] = []
    let bytes = 0,
      stoppedFor: ProcessResult["stoppedFor"]

    const stop = (reason?: ProcessResult["stoppedFor"]): void => {
      stoppedFor ??= reason
      killGroup(child)
      child.stdout.destroy()
      child.stderr.destroy()
    }
    const timer = setTimeout(stop, limits.milliseconds, "time"),
      abort = (): void => stop()
    signal.addEventListener("abort", abort)

    for (const stream of ["out", "err"] as const) {
      child[`std${stream}`].setEncoding("utf8").on("data", (text: string) => {
        if ((bytes += Buffer.byteLength(text)) > limits.outputBytes) return stop("output")
        const last = chunks.at(-1)
        if (last?.stream === stream) last.text += text
        else chunks.push({ stream, text })
      })
    }
    child
      .on("error", reject)
      .on("exit", () => killGroup(child))
      .on("close", exitCode => {
        clearTimeout(timer)
        signal.removeEventListener("abort", abort)
        resolve({ chunks, exitCode, stoppedFor })
      })
  })
}
