// Puts what a JVM prints into the shapes of the kotlin-compiler-server protocol.

import { type Chunk, type ProcessResult, textOf } from "./process"

export interface StackFrame {
  className: string
  methodName: string
  fileName: string
  lineNumber: number
}

export interface ExceptionReport {
  fullName: string
  message: string | null
  stackTrace: StackFrame[]
  cause: ExceptionReport | null
}

export interface Output {
  text: string
  exception: ExceptionReport | null
}

const UncaughtPrefix = 'Exception in thread "main" '
const CausePrefix = "Caused by: "

/** As in `at java.base/java.util.ArrayList.get(ArrayList.java:427)`. */
const frameLine = /^\tat (?:\S+\/)?(\S+)\.([^.(]+)\(([^:)]*)(?::(\d+))?\)$/gm

export function wrapStreams(chunks: readonly Chunk[]): string {
  return chunks
    .filter(({ text }) => text)
    .map(({ stream, text }) => `<${stream}Stream>${text.replaceAll("\r", "")}</${stream}Stream>`)
    .join("")
}

/** A sentence of the server's own, in place of the program's output. */
export function notice(text: string): Output {
  return { text: wrapStreams([{ stream: "err", text }]), exception: null }
}

/** Tells an uncaught exception from the output before it. */
export function readOutput({ chunks, exitCode }: ProcessResult): Output {
  const stderr = textOf(chunks.filter(({ stream }) => stream === "err"))
  const traceStart = exitCode === 1 ? stderr.lastIndexOf(UncaughtPrefix) : -1
  if (traceStart < 0) return { text: wrapStreams(chunks), exception: null }
  return {
    text: wrapStreams(cutStderr(chunks, traceStart)),
    exception: readException(stderr.slice(traceStart + UncaughtPrefix.length)),
  }
}

function cutStderr(chunks: readonly Chunk[], length: number): Chunk[] {
  let room = length
  return chunks.map(chunk => {
    if (chunk.stream === "out") return chunk
    const text = chunk.text.slice(0, room)
    room -= text.length
    return { ...chunk, text }
  })
}

/** Takes a stack trace that starts with the exception's name. */
export function readException(trace: string): ExceptionReport {
  const [own, ...causes] = trace.replaceAll("\r", "").split(new RegExp(`^${CausePrefix}`, "m"))
  const [heading] = own.split(/^\t(?:at |\.\.\. )/m)
  const [, fullName = "", message = null] = /^([^:\s]*)(?:: ([^]*))?/.exec(heading.trimEnd()) ?? []
  return {
    fullName,
    message,
    stackTrace: Array.from(own.matchAll(frameLine), readFrame),
    cause: causes.length ? readException(causes.join(CausePrefix)) : null,
  }
}

function readFrame([, className, methodName, fileName, line]: RegExpMatchArray): StackFrame {
  return { className, methodName, fileName, lineNumber: line ? Number(line) : -1 }
}
