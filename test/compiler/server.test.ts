import fs from "node:fs"
import os from "node:os"
import path from "node:path"
import { afterAll, afterEach, describe, expect, onTestFinished, test, vi } from "vitest"
import { startServer } from "../../demo/server/server"
import { program, request } from "../support/http"
import { compilersOf, hasEnded } from "../support/processes"

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "kotlin-server-test-"))
const server = await startServer({ port: 0, scratch, limits: { parallelRuns: 1 } })
const post = (route, body, signal) => request(`${server.url}/api/compiler/${route}`, { body, signal })
const ask = async (route, ...args) => (await post(route, program(...args))).json()
const run = (...args) => ask("run", ...args)
const runTests = (text, rest) => ask("test", text, { confType: "junit", ...rest })
const files = (...texts) => texts.map((text, i) => ({ name: i ? `hiddenDependency${i - 1}.kt` : "File.kt", text }))
const interval = (line, ch, endLine, endCh) => ({ start: { line, ch }, end: { line: endLine, ch: endCh } })

afterEach(() => vi.waitFor(() => expect(fs.readdirSync(scratch)).toEqual([]), 60_000))
afterAll(async () => {
  await server.close()
  expect(compilersOf(process.pid)).toEqual([])
  fs.rmSync(scratch, { recursive: true })
})

test("a program's arguments, streams and exception are passed on", async () => {
  const reply = await run(
    "package a.b\nfun main(args: Array<String>) {\n" +
      '  println(args.toList() + "é")\n  System.err.print("e")\n  error("stop")\n}',
    { args: "x -y" },
  )
  expect(reply.text.split(/(?<=<\/\w+>)/).sort()).toEqual([
    "<errStream>e</errStream>",
    "<outStream>[x, -y, é]\n</outStream>",
  ])
  expect(reply.exception).toMatchObject({ fullName: "java.lang.IllegalStateException", message: "stop" })
  expect(reply.exception.stackTrace[0]).toEqual({
    className: "a.b.FileKt",
    methodName: "main",
    fileName: "File.kt",
    lineNumber: 5,
  })
})

describe("a frame of inlined code", () => {
  const placesIn = ({ stackTrace }) =>
    stackTrace
      .filter(({ className, lineNumber }) => !/^(java|kotlin|org)\./.test(className) && lineNumber > 0)
      .map(({ fileName, lineNumber }) => `${fileName}:${lineNumber}`)

  test.each([
    ["listOf(1).first { it > 1 }", ["File.kt:3"]],
    ["emptyList<Int>().maxBy { it }", ["File.kt:3"]],
    ["listOf(1).forEach {\nemptyList<Int>().reduce { a, b -> a + b }\n}", ["File.kt:4"]],
    ["listOf(1, 0).sortedBy {\n1 / it\n}", ["File.kt:4", "File.kt:3"]],
    ["half(1)", ["hiddenDependency0.kt:3", "File.kt:3"]],
  ])("has the program's own lines: %j", async (code, places) => {
    const hidden = "package a.b\ninline fun half(n: Int): Int {\n  if (n % 2 > 0) throw Error()\n  return n / 2\n}"
    const { exception } = await run("", { files: files(`package a.b\nfun main() {\n${code}\n}`, hidden) })
    expect(placesIn(exception)).toEqual(places)
  })

  test("has them in a test, and in a cause", async () => {
    const { testResults } = await runTests(`class T { @org.junit.Test fun a() {
      try { listOf(1).first { it > 1 } }
      catch (e: Exception) { throw Error(e) } } }`)
    const [{ exception }] = testResults.T
    expect([exception, exception.cause].map(placesIn)).toEqual([["File.kt:3"], ["File.kt:2"]])
  })
})

test("a program without main says so", async () => {
  expect((await run("val a = 1")).exception.message).toBe("The program needs exactly one main function.")
})

test("a flood of output is stopped", async () => {
  expect((await run('fun main() { while (true) println("flood") }')).text).toBe(
    "<errStream>Evaluation stopped: the program printed more than 100 KiB.</errStream>",
  )
})

test("a program that does not end is stopped, with what it started", async () => {
  const pidFile = path.join(os.tmpdir(), `${path.basename(scratch)}.pid`)
  const reply = await run(
    `fun main() { java.io.File("${pidFile}").writeText("" +
      ProcessBuilder("sleep", "60").start().pid()); print("so far"); Thread.sleep(60_000) }`,
  )
  const pid = Number(fs.readFileSync(pidFile, "utf8"))
  fs.rmSync(pidFile)
  expect(reply.text).toMatch(/^<outStream>so far<.*ran for more than 10 seconds/)
  await vi.waitFor(() => expect(hasEnded(pid)).toBe(true), 5000)
})

test("assertions are on, and experimental APIs need no opt-in", async () => {
  const reply = await run(`
    @kotlin.contracts.ExperimentalContracts fun a() {}
    @kotlin.uuid.ExperimentalUuidApi @ExperimentalStdlibApi @kotlin.time.ExperimentalTime fun b() {}
    fun main() {
      a(); b()
      assert(kotlin.concurrent.atomics.AtomicInt(1).load() == uintArrayOf().size) { "checked" }
    }`)
  expect(reply.errors).toEqual({ "File.kt": [] })
  expect(reply.exception).toMatchObject({ fullName: "java.lang.AssertionError", message: "checked" })
})

test.each(["java", "js", "wasm"])("a request for %s sees nothing of the one before", async confType => {
  const highlight = (...texts) => ask("highlight", "", { confType, files: files(...texts) })
  expect(await highlight("val a = secret", "val secret = 1")).toEqual({ "File.kt": [], "hiddenDependency0.kt": [] })
  expect(await highlight("val a = secret")).toEqual({
    "File.kt": [{ interval: interval(0, 8, 0, 14), message: "Unresolved reference 'secret'.", severity: "ERROR" }],
  })
})

test("a run sees nothing of the one before", async () => {
  const text = 'fun main() = print(System.setProperty("a", "b") + " " + java.io.File("a").createNewFile())'
  for (let i = 0; i < 2; i++) expect((await run(text)).text).toBe("<outStream>null true</outStream>")
})

test("a compiler that fails says so, and the next run works", async () => {
  const tooDeep = `val a = ${"(".repeat(50_000)}1${")".repeat(50_000)}`
  expect((await run(tooDeep)).text).toMatch(/^<errStream>The compiler failed.\n[^]*StackOverflowError/)
  expect(await ask("highlight", tooDeep)).toEqual({})
  expect((await run("fun main() = print(1)")).text).toBe("<outStream>1</outStream>")
})

test("a compile that takes too long is stopped", async () => {
  const hasty = await startServer({ port: 0, scratch, limits: { compileMs: 1 } })
  onTestFinished(() => hasty.close())
  const response = await request(`${hasty.url}/api/compiler/translate`, { body: program("", { confType: "wasm" }) })
  const text = "<errStream>Evaluation stopped: compiling took too long.</errStream>"
  expect(response.json()).toMatchObject({ jsCode: null, text })
})

/** Posts while the compiler is paused, so that the request stays under way until `resume`. */
async function holdRequest(route) {
  await ask("highlight", "")
  const [compiler] = compilersOf(process.pid)
  const resume = () => void process.kill(compiler, "SIGCONT")
  process.kill(compiler, "SIGSTOP")
  onTestFinished(resume)
  const leave = new AbortController()
  const response = post(route, program("fun main() {}"), leave.signal)
  await foldersToBe(1)
  return { response, leave, resume }
}

const foldersToBe = count => vi.waitFor(() => expect(fs.readdirSync(scratch)).toHaveLength(count), 60_000)

test("one run too many is refused, and a run whose caller leaves gives up its place", async () => {
  const { response, leave, resume } = await holdRequest("run")
  for (const route of ["run", "highlight"]) expect((await post(route, program(""))).status).toBe(429)
  leave.abort()
  await expect(response).rejects.toThrow("aborted")
  const next = run("fun main() = print(2)")
  await foldersToBe(2)
  resume()
  expect((await next).text).toBe("<outStream>2</outStream>")
})

test("a highlight does not keep a run out", async () => {
  const { response, resume } = await holdRequest("highlight")
  expect((await post("highlight", program(""))).status).toBe(429)
  const next = run("fun main() = print(3)")
  await foldersToBe(2)
  resume()
  expect([(await response).status, (await next).text]).toEqual([200, "<outStream>3</outStream>"])
})

describe("highlight", () => {
  test("gives errors and warnings by file, with places in UTF-16 units", async () => {
    const reply = await ask("highlight", "", {
      files: files('fun a() {\r\n\tprint("😀"); nöpe()\r\n}', 'fun b(): Int {\n  val unused = 1\n  return """\n"""\n}'),
    })
    expect(reply).toMatchObject({
      "File.kt": [{ severity: "ERROR", message: "Unresolved reference 'nöpe'.", interval: interval(1, 14, 1, 18) }],
      "hiddenDependency0.kt": [
        { severity: "ERROR", interval: interval(2, 9, 3, 3) },
        { severity: "WARNING", interval: interval(1, 6, 1, 12) },
      ],
    })
  })

  test.each([
    ["java", "val a = java.io.File.separator", 0],
    ["js", "val a = java.io.File.separator", 1],
    ["canvas", "val a = kotlinx.browser.document.title", 0],
    ["junit", "class T { @org.junit.Test fun a() {} }", 0],
  ])("knows the libraries of %s: %s", async (confType, text, count) => {
    expect((await ask("highlight", text, { confType }))["File.kt"]).toHaveLength(count)
  })

  test("keeps the errors of a program with a flood of warnings", async () => {
    const reply = await ask("highlight", `fun a() {\n${"1\n".repeat(600)}b\n}`)
    expect([reply["File.kt"].length, reply["File.kt"][0].severity]).toEqual([501, "ERROR"])
  })
})

describe("test", () => {
  const byMethod = results => Object.fromEntries(results.map(result => [result.methodName, result]))

  test("gives each test's status, output and failure", async () => {
    const reply = await runTests(`import kotlin.test.*
      class T {
        @Test fun \`is "fine"\`() { print("é😀"); System.err.print("e"); println(); \
          Thread { Thread.sleep(60_000) }.start() }
        @Test fun text() = assertEquals("a\\n", "b")
        @org.junit.Test fun number() = org.junit.Assert.assertEquals(1, 2)
        @Test fun asserts() = assert(false)
        @Test fun throws() { throw IllegalStateException("outer", Error("inner")) }
        @Test @Ignore fun ignored() {}
        @Test fun skipped() = org.junit.Assume.assumeTrue(false)
      }`)
    expect(Object.keys(reply)).toEqual(["errors", "testResults"])
    expect(reply.testResults.T).toHaveLength(5)
    const results = byMethod(reply.testResults.T)
    expect(results['is "fine"']).toEqual({
      className: "T",
      methodName: 'is "fine"',
      status: "OK",
      executionTime: expect.any(Number),
      output: "<outStream>é😀</outStream><errStream>e</errStream><outStream>\n</outStream>",
      exception: null,
      comparisonFailure: null,
    })
    expect(results).toMatchObject({
      text: { status: "FAIL", exception: null, comparisonFailure: { expected: "a\n", actual: "b" } },
      number: { status: "FAIL", comparisonFailure: { message: "expected:<1> but was:<2>", expected: null } },
      asserts: { status: "FAIL" },
      throws: {
        status: "ERROR",
        comparisonFailure: null,
        exception: { message: "outer", cause: { message: "inner" } },
      },
    })
    expect(results.throws.exception.stackTrace).toEqual([
      { className: "T", methodName: "throws", fileName: "File.kt", lineNumber: 7 },
    ])
  })

  test("finds tests in hidden files, packages and superclasses, and reports a class that cannot start", async () => {
    const tests = `package a.b
      import org.junit.*
      abstract class Base { @Test fun inherited() = Assert.assertEquals(1, answer()) }
      class Child : Base()
      class Broken {
        @Test fun never() {}
        companion object { @JvmStatic @BeforeClass fun start(): Unit = error("no") }
      }`
    const { testResults } = await runTests("", { files: files("package a.b\nfun answer() = 1", tests) })
    expect(Object.keys(testResults).sort()).toEqual(["a.b.Broken", "a.b.Child"])
    expect(testResults).toMatchObject({
      "a.b.Child": [{ methodName: "inherited", status: "OK" }],
      "a.b.Broken": [{ status: "ERROR", exception: { message: "no" } }],
    })
  })

  test("has no results for a program without tests, or with an error", async () => {
    expect(await runTests("fun main() {}")).toEqual({ errors: { "File.kt": [] } })
    expect(await runTests("val a = b")).toEqual(await run("val a = b"))
  })

  test.each([
    ["Thread.sleep(60_000)", "the program ran for more than 10 seconds"],
    ['while (true) println("flood".repeat(100))', "the program printed more than 100 KiB"],
    ["System.exit(0)", "the program ended before its tests did"],
    ['error("a".repeat(4_200_000))', "the results of the tests are too large"],
  ])("stops a test that does %s", async (code, reason) => {
    expect(await runTests(`class T { @org.junit.Test fun a() { ${code} } }`)).toEqual({
      errors: { "File.kt": [] },
      text: `<errStream>Evaluation stopped: ${reason}.</errStream>`,
      exception: null,
    })
  })
})

test.each(["js", "wasm"])("translate gives no code for a %s program with an error", async confType => {
  expect(await ask("translate", "val a = b", { confType })).toMatchObject({
    jsCode: null,
    errors: { "File.kt": [{ severity: "ERROR", interval: interval(0, 8, 0, 9) }] },
    exception: null,
    text: "",
  })
})
