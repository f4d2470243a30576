// Running, against a made-up server.

import { once } from "node:events"
import http from "node:http"
import { expect, test } from "vitest"
import { eventually, expectAccessible, serve, visibleCode } from "./harness"
import { api, cursorLine, json, message, openWithServer, output, printed, record } from "./samples"

const Run = api("run")
const code = "val hidden = 1\nfun main() {\n//sampleStart\n    a()\n    b()\n//sampleEnd\n}\nfun a() {}\nfun b() {}"

const open = ({ attributes = "", extra = "", ...options } = {}) =>
  openWithServer(`<pre ${attributes}>${code}${extra}</pre>`, options)

const click = (page, name) => page.getByRole("button", { name }).click()

/** Keeps each run request waiting, until the test answers it. */
function holdRequests() {
  const held = []
  serve(Run, (_, response) => held.push(response))
  return held
}

test("the request holds the whole program, its dependencies and its arguments", async () => {
  let body
  serve("/api/1.9.0/compiler/run", async (request, response) => {
    body = JSON.parse(Buffer.concat(await request.toArray()))
    json(printed("done"))(request, response)
  })
  const page = await open({
    attributes: 'args="x y" data-version="1.9.0"',
    extra: '<textarea class="hidden-dependency">  class D</textarea>',
  })
  await page.locator(".cm-content").press("Control+Enter")
  await eventually(() => output(page)).toBe("done")
  expect(body).toEqual({
    args: "x y",
    confType: "java",
    files: [
      { name: "File.kt", text: code.replace(/\/\/sample.*\n/g, ""), publicId: "" },
      { name: "hiddenDependency0.kt", text: "class D", publicId: "" },
    ],
  })
  await click(page, "Close the output")
  expect([await output(page), await page.evaluate("calls")]).toEqual(["", ["onOpenConsole", "onRun", "onCloseConsole"]])
})

test("output, messages and exceptions are text", async () => {
  const markup = "<img src=x><b>&amp;</b>"
  serve(
    Run,
    json({
      text: `<outStream>${markup}</outStream><errStream>${markup}</errStream>`,
      errors: { [markup]: [{ message: markup, severity: "ERROR" }] },
      exception: { fullName: markup, message: markup },
    }),
  )
  const page = await open()
  await page.evaluate("sample.execute()")
  expect((await output(page)).split(markup)).toHaveLength(7)
  expect([
    await page.getByRole("status").locator("img, b").count(),
    await page.locator(".kotlin-playground-stderr").count(),
  ]).toEqual([0, 1])
  await expectAccessible(page)
})

test("errors are links, with the line numbers that the reader sees", async () => {
  serve(Run, json({ text: "", errors: { "File.kt": [message(3, 4, 5), message(0, 4, 10)] } }))
  const page = await open()
  const marked = () => page.locator(".cm-lintRange-error").allTextContents()
  await click(page, "Run")
  await eventually(marked).toEqual(["b"])
  expect(await output(page)).toBe("Error in line 2: m3Error in the hidden code: m0")
  await click(page, "the hidden code")
  await eventually(marked).toEqual(["hidden", "b"])
  expect([await output(page), await cursorLine(page)]).toEqual([
    "Error in line 4: m3Error in line 1: m0",
    "val ¦hidden = 1",
  ])
  await click(page, "Show less")
  await page.locator(".cm-content").press("Enter")
  await click(page, "line 3")
  expect(await cursorLine(page)).toBe("    ¦b()")
})

test("stack frames in the sample are links", async () => {
  const frame = (fileName, lineNumber) => ({ className: "C", methodName: "m", fileName, lineNumber })
  const stackTrace = [frame("Lists.kt", 9), frame("File.kt", 4), frame("File.kt", -1)]
  serve(
    Run,
    json({ exception: { fullName: "a.B", message: null, stackTrace, cause: { fullName: "D", message: "e" } } }),
  )
  const page = await open()
  await page.evaluate("sample.execute()")
  expect(await output(page)).toBe(
    'Exception in thread "main" a.B\n    at C.m(Lists.kt:9)\n    at C.m(File.kt:2)\n' +
      "    at C.m(File.kt)\nCaused by: D: e",
  )
  await click(page, "File.kt:2")
  expect(await cursorLine(page)).toBe("    ¦b()")
})

test("a frame of an inlined function or of a hidden file is no link", async () => {
  const stackTrace = [
    { className: "FileKt", methodName: "main", fileName: "File.kt", lineNumber: 9 },
    { className: "HiddenDependency0Kt", methodName: "check", fileName: "hiddenDependency0.kt", lineNumber: 2 },
  ]
  serve(Run, json({ exception: { fullName: "E", stackTrace } }))
  const page = await open()
  await click(page, "Run")
  await eventually(() => output(page)).toBe(
    'Exception in thread "main" E\n    at FileKt.main(File.kt)\n    at check(the hidden code)',
  )
  expect(await page.getByRole("status").getByRole("button").count()).toBe(0)
})

test.each([
  ["<errStream>Evaluation stopped because it's taking too long</errStream>", "onError"],
  ["<outStream>a</outStream><errStream>Evaluation stopped because it's taking too long</errStream>", "onError"],
  ["<errStream>a</errStream>", "onRun"],
  ["<outStream>Evaluation stopped</outStream>", "onRun"],
])("after the reply %s the last callback is %s", async (text, callback) => {
  serve(Run, json({ text, errors: {} }))
  const page = await open()
  await page.evaluate("sample.execute()")
  expect(await page.evaluate("calls.at(-1)")).toBe(callback)
})

test("after an edit during the run, the compiler's errors are links that follow it, and mark nothing", async () => {
  const requests = record(Run)
  const page = await open()
  await click(page, "Run")
  await eventually(() => requests.length).toBe(1)
  await page.evaluate(
    "sample.view.dispatch({ changes: { from: sample.getCode().indexOf('    a()'), insert: '    08\\n' } })",
  )
  json({ errors: { "File.kt": [message(3, 4, 5)] } })(null, requests[0].response)
  await click(page, "line 3")
  expect(await cursorLine(page)).toBe("    ¦b()")
  await eventually(() => page.locator(".cm-lintRange-error").allTextContents()).toEqual(["08"])
})

test("a warning is only marked in the code", async () => {
  serve(Run, json({ ...printed("done"), errors: { "File.kt": [message(2, 4, 5, "WARNING")] } }))
  const page = await open()
  await click(page, "Run")
  await eventually(() => page.locator(".cm-lintRange-warning").allTextContents()).toEqual(["a"])
  expect(await output(page)).toBe("done")
})

test.each([
  [{ attributes: 'data-version="0.1"', version: "1.9.0" }, "1.9.0"],
  [{ attributes: 'data-version="1.9.0"', compilerVersion: "3.0" }, "3.0"],
])("%j runs on %s", async (options, version) => {
  serve(api("run", version), json(printed(version)))
  const page = await open(options)
  await page.evaluate("sample.execute()")
  expect(await output(page)).toBe(version)
})

test("highlight-on-fly adds the compiler's diagnostics, without doubles or stale ones", async () => {
  const requests = record(api("highlight"))
  const page = await open({ attributes: 'highlight-on-fly="true"', args: "x" })
  const answer = (index, ...messages) => json({ "File.kt": messages })(null, requests[index].response)
  await page.locator(".cm-content").press("Control+End")
  for (const [index, text] of ["; 0", "8"].entries()) {
    await page.keyboard.insertText(text)
    await eventually(() => requests.length).toBe(index + 1)
  }
  expect(requests[1].body).toMatchObject({ args: "", files: [{ text: expect.stringContaining("b(); 08") }] })
  answer(1, message(2, 4, 5), message(3, 9, 11))
  answer(0, message(3, 4, 5))
  await eventually(() => page.locator(".cm-lintRange-error").allTextContents()).toEqual(["a", "08"])
  await page.keyboard.press("Control+Shift+M")
  expect(await page.locator(".cm-diagnosticSource").allTextContents()).toEqual(["Compiler", "Kotlin"])
  expect([await output(page), await page.evaluate("calls")]).toEqual(["", []])
})

test("without highlight-on-fly, a key asks for the compiler's diagnostics, or says why there are none", async () => {
  record(api("highlight"), { "File.kt": [message(2, 4, 5)] })
  const page = await open()
  await page.locator(".cm-content").press("Control+Alt+h")
  await eventually(() => page.locator(".cm-lintRange-error").allTextContents()).toEqual(["a"])
  serve(api("highlight"), json("", 500))
  await page.keyboard.press("Control+Alt+h")
  await page.getByText("The server answered with error 500.").first().waitFor()
})

test("a page gives translations", async () => {
  serve(Run, json({ errors: { "File.kt": [message(3, 4, 5)] } }))
  const phrases = { Run: "Los", "Error in $1: $2": "$2 – Fehler in $1", "line $1": "Zeile $1", "Kotlin code": "Code" }
  const page = await open({ phrases })
  await click(page, "Los")
  await eventually(() => output(page)).toBe("m3 – Fehler in Zeile 2")
  expect(await page.locator(".cm-content").getAttribute("aria-label")).toBe("Code")
})

async function closedPort() {
  const server = http.createServer()
  await once(server.listen(0, "127.0.0.1"), "listening")
  const { port } = server.address()
  await once(server.close(), "close")
  return `http://127.0.0.1:${port}`
}

test.each([
  ["is down", json(printed("")), async () => ({ server: await closedPort() }), "The server could not be reached."],
  ["is slow", () => {}, () => ({ timeout: 500 }), "The server did not answer within 0.5 seconds."],
  [
    "stalls halfway",
    (_, response) => response.writeHead(200).write("{"),
    () => ({ timeout: 500 }),
    "The server did not answer within 0.5 seconds.",
  ],
  ["answers 500", json("<h1>Oops</h1>", 500), () => ({}), "The server answered with error 500."],
  ["refuses", json({ status: 400, message: "No." }, 400), () => ({}), "The server answered with error 400. No."],
  ["is busy", json({ status: 503, detail: "Later." }, 503), () => ({}), "The server answered with error 503. Later."],
  ["answers with a page", json("<html>"), () => ({}), "The server's answer could not be understood."],
  ["answers with other JSON", json({ hello: 1 }), () => ({}), "The server's answer could not be understood."],
])("a server that %s gives a message and leaves the editor as it was", async (_, route, options, message) => {
  serve(Run, route)
  const page = await open(await options())
  await click(page, "Run")
  await eventually(() => output(page)).toBe(`Could not run the code. ${message}`)
  await page.locator(".cm-content").pressSequentially("x")
  expect(await visibleCode(page)).toBe("xa()\nb()")
  expect([await page.locator(".kotlin-playground-run").textContent(), await page.evaluate("calls.at(-1)")]).toEqual([
    "Run",
    "onError",
  ])
})

test("a run can be cancelled", async () => {
  const held = holdRequests(),
    page = await open()
  await click(page, "Run")
  await eventually(() => held.length).toBe(1)
  const closed = once(held[0], "close")
  await click(page, "Cancel")
  await closed
  expect([await output(page), await page.evaluate("calls")]).toEqual([
    "The run was cancelled.",
    ["onOpenConsole", "onRun"],
  ])
})

test("a double click on Run runs once, and cancels nothing", async () => {
  const held = holdRequests()
  const page = await open()
  await page.getByRole("button", { name: "Run" }).dblclick()
  await eventually(() => held.length).toBe(1)
  json(printed("done"))(null, held[0])
  await eventually(() => output(page)).toBe("done")
})

test("a late reply does not replace a newer one", async () => {
  const held = holdRequests(),
    page = await open()
  for (const count of [1, 2]) {
    await page.evaluate("void (window.runs ??= []).push(sample.execute())")
    await eventually(() => held.length).toBe(count)
  }
  json(printed("new"))(null, held[1])
  await eventually(() => output(page)).toBe("new")
  json(printed("old"))(null, held[0])
  await page.evaluate("Promise.all(runs)")
  expect(await output(page)).toBe("new")
})

test("another target stays editable and says that it cannot be run", async () => {
  const page = await open({ attributes: 'data-target-platform="COMPOSE_WASM"' })
  expect(await page.locator(".kotlin-playground-note").textContent()).toBe(
    "The compose-wasm target cannot be run here.",
  )
  expect([
    await page.locator(".kotlin-playground-run").count(),
    await page.evaluate("sample.view.state.readOnly"),
  ]).toEqual([0, false])
})
