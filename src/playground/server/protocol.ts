// The replies of kotlin-compiler-server, checked and put in a shape that is safe to show.

import { isIndex, isObject, type Json, objects, string } from "./json"

export const MainFile = "File.kt"

export const hiddenFileName = (index: number): string => `hiddenDependency${index}.kt`

export const isHiddenFile = (name: string): boolean => /^hiddenDependency\d+\.kt$/.test(name)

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

export interface Output {
  readonly stream: "out" | "err"
  readonly text: string
}

export interface StackFrame {
  readonly method: string
  readonly file: string
  /** Counts from 1. */
  readonly line: number | undefined
}

export interface Exception {
  readonly name: string
  readonly message: string
  readonly frames: readonly StackFrame[]
  readonly cause: Exception | undefined
}

export interface TestResult {
  readonly name: string
  readonly passed: boolean
  readonly milliseconds: number
  readonly output: readonly Output[]
  /** An assertion that did not hold. Only a comparison of strings tells its two values. */
  readonly failure: (Exception & { readonly expected: string; readonly actual: string }) | undefined
  /** Anything else that the test threw. */
  readonly exception: Exception | undefined
}

export interface RunResult {
  readonly messages: readonly CompilerMessage[]
  readonly output: readonly Output[]
  readonly exception: Exception | undefined
  readonly tests: readonly TestResult[]
  readonly jsCode: string
  /** In Base64. Only older servers send it apart from `jsCode`. */
  readonly wasm: string
}

const MaxCauses = 10

const severities = ["error", "warning"] as const

/** Gives undefined for anything that is not the reply to a run, a test or a translation. */
export function readRunResult(reply: unknown): RunResult | undefined {
  if (!isObject(reply)) return undefined
  const { text, errors, exception, testResults, jsCode, wasm } = reply
  const isEmpty = !(errors ?? exception ?? testResults) && typeof (text ?? jsCode) !== "string"
  const hasStrings = [text, jsCode].every(value => typeof (value ?? "") === "string")
  const hasObjects = [exception, testResults].every(value => isObject(value ?? {}))
  const messages = readMessages(errors ?? {})
  if (isEmpty || !hasStrings || !hasObjects || !messages) return undefined
  return {
    messages,
    output: splitStreams(text),
    exception: readException(exception),
    tests: readTests(Object.values(testResults ?? {})),
    jsCode: string(jsCode),
    wasm: string(wasm),
  }
}

/** Reads a map from the names of files to their messages, and gives undefined for anything else. */
export function readMessages(byFile: unknown): CompilerMessage[] | undefined {
  if (!isObject(byFile)) return undefined
  const isMessage = (item: unknown): boolean => isObject(item) && typeof item.message === "string"
  if (!Object.values(byFile).every(list => Array.isArray(list) && list.every(isMessage))) return undefined
  return Object.entries(byFile).flatMap(([file, list]) => objects(list).map(item => readMessage(file, item)))
}

function readPosition(value: unknown): Position | undefined {
  return isObject(value) && isIndex(value.line) && isIndex(value.ch) ? { line: value.line, ch: value.ch } : undefined
}

function readMessage(file: string, { message, severity, interval }: Json): CompilerMessage {
  const [start, end] = isObject(interval) ? [interval.start, interval.end].map(readPosition) : []
  return {
    file,
    message: string(message),
    severity: severities.find(name => name.toUpperCase() === severity) ?? "info",
    interval: start && { start, end: end ?? start },
  }
}

/** The server escapes nothing, so a closing tag counts only where the next stream or the end follows it. */
const streamOrBareText =
  /<(out|err)Stream>([^]*?)(?:<\/\1Stream>(?=<(?:out|err)Stream>|\s*$)|$)|([^]+?)(?=<(?:out|err)Stream>|$)/g

function splitStreams(text: unknown): Output[] {
  const parts = Array.from(string(text).matchAll(streamOrBareText), ([, stream, content, bare]): Output => {
    return { stream: stream === "err" ? "err" : "out", text: content ?? bare }
  })
  return parts.filter(part => part.text)
}

function readFrame({ className, methodName, fileName, lineNumber }: Json): StackFrame {
  return {
    method: `${string(className)}.${string(methodName)}`,
    file: string(fileName),
    line: isIndex(lineNumber) && lineNumber > 0 ? lineNumber : undefined,
  }
}

function readException(value: unknown, depth = 0): Exception | undefined {
  if (!isObject(value) || depth === MaxCauses) return undefined
  return {
    name: string(value.fullName),
    message: string(value.message),
    frames: objects(value.stackTrace).map(readFrame),
    cause: readException(value.cause, depth + 1),
  }
}

function readTests(byClass: readonly unknown[]): TestResult[] {
  return byClass.flatMap(objects).map(test => {
    const { className, methodName, status, executionTime, output, comparisonFailure, exception } = test
    const failure = readException(comparisonFailure)
    const { expected, actual }: Json = isObject(comparisonFailure) ? comparisonFailure : {}
    return {
      name: (byClass.length > 1 ? `${string(className)}.` : "") + string(methodName),
      passed: status === "OK",
      milliseconds: isIndex(executionTime) ? executionTime : 0,
      output: splitStreams(output),
      failure: failure && { ...failure, expected: string(expected), actual: string(actual) },
      exception: readException(exception),
    }
  })
}
