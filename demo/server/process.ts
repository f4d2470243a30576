// Runs Java with limits on time and output, and leaves no process behind.

import { type ChildProcess, type ChildProcessWithoutNullStreams, spawn } from "node:child_process"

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

export function startJava(args: readonly string[], cwd: string): ChildProcessWithoutNullStreams {
  // The program has no business with the secrets in the server's environment.
  const { PATH, JAVA_HOME, SystemRoot } = process.env
  const env = { PATH, JAVA_HOME, SystemRoot, LC_ALL: "C.UTF-8" }
  // A JVM that is killed would leave its file of performance data behind.
  return spawn("java", ["-XX:-UsePerfData", ...args], { cwd, env, detached: process.platform !== "win32" })
}

/** Stops whatever the program has started, too. */
export function killGroup(child: ChildProcess): void {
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
    const child = startJava([`-Djava.io.tmpdir=${cwd}`, ...args], cwd)
    const chunks: Chunk[] = []
    let bytes = 0
    let stoppedFor: ProcessResult["stoppedFor"]

    function stop(reason?: ProcessResult["stoppedFor"]): void {
      stoppedFor ??= reason
      killGroup(child)
      child.stdout.destroy()
      child.stderr.destroy()
    }

    function collect(stream: Chunk["stream"], text: string): void {
      bytes += Buffer.byteLength(text)
      if (bytes > limits.outputBytes) return stop("output")
      const last = chunks.at(-1)
      if (last?.stream === stream) last.text += text
      else chunks.push({ stream, text })
    }

    const timer = setTimeout(stop, limits.milliseconds, "time")
    const abort = (): void => stop()
    signal.addEventListener("abort", abort)

    child.stdin.destroy()
    child.stdout.setEncoding("utf8").on("data", (text: string) => collect("out", text))
    child.stderr.setEncoding("utf8").on("data", (text: string) => collect("err", text))
    child.on("error", reject)
    child.on("exit", () => killGroup(child))
    child.on("close", exitCode => {
      clearTimeout(timer)
      signal.removeEventListener("abort", abort)
      resolve({ chunks, exitCode, stoppedFor })
    })
  })
}

export const textOf = (chunks: readonly Chunk[]): string => chunks.map(({ text }) => text).join("")
