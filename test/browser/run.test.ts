// Running, against a made-up server.

import { once } from "node:events"
import http from "node:http"
import { expect, test } from "vitest"
import { eventually, expectAccessible, origin, serve, visibleCode, visitHtml } from "./harness"

const Run = "/api/2.0.0/compiler/run"
const code = "val hidden = 1\nfun main() {\n//sampleStart\n    a()\n    b()\n//sampleEnd\n}"
const json =
  (body, status = 200) =>
  (_, response) =>
    response.writeHead(status).end(typeof body === "string" ? body : JSON.stringify(body))
const printed = text => ({ text: `<outStream>${text}</outStream>`, errors: {}, exception: null })

serve("/versions", json([{ version: "1.9.0" }, { version: "2.0.0", latestStable: true }]))

async function open({ attributes = "", extra = "", ...options } = {}) {
  const page = await visitHtml(`<pre ${attributes}>${code}${extra}</pre><script src="/playground.min.js"></script>`, {
    allowed: /Failed to load resource/,
  })
  await page.evaluate(
    async options => {
      const calls = (window.calls = [])
      const callbacks = ["onOpenConsole", "onRun", "onError", "onCloseConsole"].map(name => [
        name,
        () => calls.push(name),
      ])
      window.sample = (await window.KotlinPlayground("pre", { ...options, ...Object.fromEntries(callbacks) }))[0]
    },
    { server: origin, ...options },
  )
  return page
}

const output = page => page.getByRole("status").textContent()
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
      errors: { [markup]: [{ message: markup, severity: "WARNING" }] },
      exception: { fullName: markup, message: markup },
    }),
  )
  const page = await open()
  await page.evaluate("sample.execute()")
  expect((await output(page)).split(markup)).toHaveLength(7)
  expect([
    await page.locator("main img, main b").count(),
    await page.locator(".kotlin-playground-stderr").count(),
  ]).toEqual([0, 1])
  await expectAccessible(page)
})

test("a diagnostic lands on its line of the folded sample, and one in folded code can be reached", async () => {
  const at = (line, from, to) => ({
    message: `m${line}`,
    severity: "ERROR",
    interval: { start: { line, ch: from }, end: { line, ch: to } },
  })
  serve(Run, json({ text: "", errors: { "File.kt": [at(3, 4, 5), at(0, 4, 10)] } }))
  const page = await open(),
    marked = () => page.locator(".cm-lintRange-error").allTextContents()
  await click(page, "Run")
  await eventually(marked).toEqual(["b"])
  expect(await output(page)).toBe("Error in line 4: m3Error in line 1: m0")
  await click(page, "line 1")
  await eventually(marked).toEqual(["hidden", "b"])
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
  ["answers with a page", json("<html>"), () => ({}), "The server's answer could not be understood."],
  ["answers with other JSON", json({ hello: 1 }), () => ({}), "The server's answer could not be understood."],
])("a server that %s gives a message and leaves the editor as it was", async (_, route, options, message) => {
  serve(Run, route)
  const page = await open(await options())
  await click(page, "Run")
  await eventually(() => output(page)).toBe(`Could not run the code. ${message}`)
  await page.locator(".cm-content").pressSequentially("x")
  expect(await visibleCode(page)).toBe("x    a()\n    b()")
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
  const page = await open({ attributes: 'data-target-platform="js"' })
  expect(await page.locator(".kotlin-playground-note").textContent()).toBe("The js target cannot be run here.")
  expect([
    await page.locator(".kotlin-playground-run").count(),
    await page.evaluate("sample.view.state.readOnly"),
  ]).toEqual([0, false])
})
