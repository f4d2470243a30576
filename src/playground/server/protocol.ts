// The replies of kotlin-compiler-server, checked and put in a shape that is safe to show.

export const MainFile = "File.kt"

/** Both count from 0. */
export interface Position {
  readonly line: number
  readonly ch: number
}

export interface CompilerMessage {
  readonly file: string
  readonly message: string
  readonly severity: "error" | "warning" | "info"
  readonly interval?: { readonly start: Position; readonly end: Position }
}

export interface RunResult {
  readonly messages: readonly CompilerMessage[]
  readonly output: readonly { readonly stream: "out" | "err"; readonly text: string }[]
  /** The stack trace of an uncaught exception, with its causes. */
  readonly exception: string | undefined
}

type Json = Readonly<Record<string, unknown>>

const isObject = (value: unknown): value is Json => typeof value === "object" && value !== null && !Array.isArray(value)
const objects = (value: unknown): Json[] => (Array.isArray(value) ? value.filter(isObject) : [])
const string = (value: unknown): string => (typeof value === "string" ? value : "")

/** Gives undefined for anything that is not the reply to a run. */
export function readRunResult(reply: unknown): RunResult | undefined {
  if (!isObject(reply)) return undefined
  const { text, errors, exception } = reply
  const wellTyped = typeof (text ?? "") === "string" && isObject(errors ?? {}) && isObject(exception ?? {})
  if (!wellTyped || (text ?? errors ?? exception ?? null) === null) return undefined
  const files = Object.entries(errors ?? {})
  if (
    !files.every(
      ([, list]) => Array.isArray(list) && list.every(item => isObject(item) && typeof item.message === "string"),
    )
  )
    return undefined
  return {
    messages: files.flatMap(([file, list]) => objects(list).map(item => readMessage(file, item))),
    output: splitStreams(string(text)),
    exception: isObject(exception) ? stackTrace(exception) : undefined,
  }
}

function readPosition(value: unknown): Position | undefined {
  const isIndex = (number: unknown): number is number => Number.isInteger(number) && (number as number) >= 0
  return isObject(value) && isIndex(value.line) && isIndex(value.ch) ? { line: value.line, ch: value.ch } : undefined
}

function readMessage(file: string, { message, severity, interval }: Json): CompilerMessage {
  const [start, end] = isObject(interval) ? [interval.start, interval.end].map(readPosition) : []
  return {
    file,
    message: string(message),
    severity: severity === "ERROR" ? "error" : severity === "WARNING" ? "warning" : "info",
    interval: start && { start, end: end ?? start },
  }
}

/** The server escapes nothing, so a closing tag counts only where the next stream or the end follows it. */
function splitStreams(text: string): RunResult["output"] {
  return Array.from(
    text.matchAll(
      /<(out|err)Stream>([^]*?)(?:<\/\1Stream>(?=<(?:out|err)Stream>|\s*$)|$)|([^]+?)(?=<(?:out|err)Stream>|$)/g,
    ),
  )
    .map(([, stream, content, bare]) => ({
      stream: stream === "err" ? ("err" as const) : ("out" as const),
      text: content ?? bare,
    }))
    .filter(part => part.text)
}

const MaxCauses = 10

function stackTrace(exception: Json): string {
  const lines: string[] = []
  for (
    let current: unknown = exception, depth = 0;
    isObject(current) && depth < MaxCauses;
    current = current.cause, depth++
  ) {
    const message = string(current.message)
    lines.push(
      `${depth ? "Caused by: " : 'Exception in thread "main" '}${string(current.fullName)}${message && `: ${message}`}`,
    )
    for (const { className, methodName, fileName, lineNumber } of objects(current.stackTrace)) {
      const line = typeof lineNumber === "number" && lineNumber > 0 ? `:${lineNumber}` : ""
      lines.push(`    at ${string(className)}.${string(methodName)}(${string(fileName)}${line})`)
    }
  }
  return lines.join("\n")
}

export interface Version {
  readonly name: string
  readonly stable: boolean
}

/** A hosted server lists its versions, and one that is self-hosted names just its own. */
export function readVersions(reply: unknown): Version[] {
  return objects([reply].flat())
    .map(item => ({ name: string(item.version), stable: !!item.latestStable }))
    .filter(({ name }) => name)
}
