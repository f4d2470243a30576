// `test`: compiles a program for the JVM, and runs its JUnit tests.

import fs from "node:fs/promises"
import path from "node:path"
import { compile, failureReply, ProgramJar } from "../compiler/compile"
import { testRunnerTool } from "../compiler/tools"
import { traceMapperFor } from "../inlined-frames"
import { type ExceptionReport, notice, type Output, wrapStreams } from "../java-output"
import type { Job } from "../job"
import type { Chunk } from "../process"
import { runOnJvm, stoppedNotice } from "./jvm"

interface Test {
  className: string
  methodName: string
  executionTime: number
}

interface ComparedValues {
  expected: string | null
  actual: string | null
}

/** What kotlin/TestRunner.kt writes. */
interface TestRecord extends Test {
  chunks: Chunk[]
  thrown: ExceptionReport | null
  /** Set if what was thrown is an AssertionError. */
  assertion: ComparedValues | null
}

interface TestResult extends Test {
  status: "OK" | "FAIL" | "ERROR"
  output: string
  exception: ExceptionReport | null
  comparisonFailure: (ExceptionReport & ComparedValues) | null
}

type TestResults = Record<string, TestResult[]>

const ResultsFile = "test-results.json"

/** Messages and stack traces are not printed, so the limit on output does not see them. */
const MaxResultsBytes = 4 * 1024 * 1024

export async function test(job: Job): Promise<object> {
  const compiled = await compile(job)
  if (!compiled.succeeded) return failureReply(compiled)
  return { errors: compiled.errors, ...(await runTests(job)) }
}

async function runTests(job: Job): Promise<Output | { testResults?: TestResults }> {
  const runner = await job.compiler.tool(testRunnerTool(job.junit), job.signal)
  const mapTrace = await traceMapperFor(job)
  const { stoppedFor } = await runOnJvm(job, ["demo.server.TestRunnerKt", ProgramJar, ResultsFile], [runner])
  if (stoppedFor) return stoppedNotice(stoppedFor, job.limits)

  const file = path.join(job.folder, ResultsFile)
  const stats = await fs.stat(file).catch(() => undefined)
  if (!stats) return notice("Evaluation stopped: the program ended before its tests did.")
  if (stats.size > MaxResultsBytes) return notice("Evaluation stopped: the results of the tests are too large.")

  const records = JSON.parse(await fs.readFile(file, "utf8")) as TestRecord[]
  const results = records.map(record => toResult({ ...record, thrown: mapTrace(record.thrown) }))
  return results.length ? { testResults: groupByClass(results) } : {}
}

function toResult({ chunks, thrown, assertion, ...test }: TestRecord): TestResult {
  const result = { ...test, output: wrapStreams(chunks), exception: null, comparisonFailure: null }
  if (!thrown) return { ...result, status: "OK" }
  if (assertion) return { ...result, status: "FAIL", comparisonFailure: { ...thrown, ...assertion } }
  return { ...result, status: "ERROR", exception: thrown }
}

function groupByClass(results: readonly TestResult[]): TestResults {
  const classNames = [...new Set(results.map(({ className }) => className))]
  return Object.fromEntries(classNames.map(name => [name, results.filter(({ className }) => className === name)]))
}
