// Tests, JavaScript and Wasm, against a made-up server.

import { describe, expect, test } from "vitest"
import { eventually, expectAccessible, origin, script, serve, visit } from "./harness"
import { api, json, message, openWithServer, output, press, record } from "./samples"

const sample = (target, attributes = "") => `<pre data-target-platform="${target}" ${attributes}>fun f() = 1</pre>`
const outcomes = page => page.evaluate("calls.filter(call => !/^on(OpenConsole|Run)$/.test(call))")

async function run(html, options) {
  const page = await openWithServer(html, options)
  await page.evaluate("sample.execute()")
  return page
}

async function runUnderPolicy(policy, target, timeout = 30_000) {
  const html = `${sample(target)}<script nonce="n1" src="${script}" data-selector="pre" data-server="/"
    data-timeout="${timeout}"></script>`
  const headers = { "Content-Type": "text/html", "Content-Security-Policy": policy }
  serve("/strict", (_, response) => response.writeHead(200, headers).end(html))
  const page = await visit(`${origin}/strict`, { allowed: /Content Security Policy|Failed to load/ })
  await press(page, "Run")
  return page
}

describe("junit", () => {
  const result = (methodName, status, rest) => ({ className: "T", methodName, status, executionTime: 5, ...rest })

  test("each test has its result", async () => {
    const comparisonFailure = { fullName: "F", message: "<b>why</b>", expected: "<i>", actual: "", stackTrace: [] }
    const T = [
      result("good", "OK", { output: "<outStream>said</outStream>" }),
      result("bad", "FAIL", { comparisonFailure }),
      result("worse", "ERROR", { exception: { fullName: "E", message: "thrown" } }),
    ]
    const requests = record(api("test"), { testResults: { T } })
    const page = await run(sample("JUnit"))
    expect(await output(page)).toBe(
      "1 of 3 tests passed in 0.015 s.Passed: goodsaidFailed: bad<b>why</b>Expected:<i>Actual:Failed: worseE: thrown",
    )
    expect([requests[0].body.confType, await outcomes(page)]).toEqual(["junit", ["onTestFailed"]])
    await expectAccessible(page)
  })

  test.each([
    [{ testResults: { T: [result("a", "OK")] } }, "1 of 1 tests passed in 0.005 s.Passed: a", ["onTestPassed"]],
    [{ errors: { "File.kt": [] } }, "No tests were found.", []],
    [{}, "No tests were found.", []],
    [{ text: "<errStream>Evaluation stopped</errStream>" }, "Evaluation stopped", ["onTestFailed"]],
    [{ errors: { "File.kt": [message(0, 0, 3)] } }, "Error in line 1: m0", ["onError"]],
  ])("the reply %j", async (reply, shown, calls) => {
    serve(api("test"), json(reply))
    const page = await run(sample("junit"))
    expect([await output(page), await outcomes(page)]).toEqual([shown, calls])
  })
})

describe("js", () => {
  const translateTo = jsCode => record(api("translate/js"), { jsCode, errors: {}, text: "" })
  const buffered = code => `const out = playground.output = { buffer_1: "" }; ${code}; out.buffer_1`

  test.each(["JS", "js_ir"])("for %s the value of the script is the output, as text", async target => {
    const requests = translateTo('"<b>1</b>"')
    const page = await run(sample(target))
    expect([await output(page), await outcomes(page)]).toEqual(["<b>1</b>", ['getJsCode "<b>1</b>"']])
    expect([requests[0].body.confType, await page.locator("iframe").isVisible()]).toEqual(["js", false])
  })

  test("the program cannot reach the page", async () => {
    translateTo(`[() => parent.document, () => localStorage, () => document.cookie]
      .map(read => { try { return read() } catch (error) { return error.name } }).join()`)
    const page = await run(sample("js"))
    expect([await output(page), await page.locator("iframe").getAttribute("sandbox")]).toEqual([
      "SecurityError,SecurityError,SecurityError",
      "allow-scripts",
    ])
  })

  test("output before an exception, and from a timer, is shown", async () => {
    translateTo(buffered('out.buffer_1 += "a"; setTimeout(() => out.buffer_1 += "b"); throw new RangeError("no")'))
    const page = await run(sample("js"))
    await eventually(() => output(page)).toBe("aUnhandled JavaScript exception: RangeError: nob")
    expect((await outcomes(page)).slice(1)).toEqual(["onError"])
    await press(page, "Close the output")
    expect(await page.locator("iframe").count()).toBe(0)
  })

  const Flooded = "The rest of the output is not shown.The program was stopped, because it printed too much."

  test("a flood of output is cut", async () => {
    translateTo('"x".repeat(5e6)')
    expect(await output(await run(sample("js")))).toBe("x".repeat(200_000) + Flooded)
  })

  test.each([
    ["a worker", ""],
    ["the frame", "document.title"],
  ])("in %s, a program that prints for ever is stopped at the limit", async (_, use) => {
    translateTo(buffered(`${use}; while (true) out.buffer_1 += "hello, world, again\\n"`))
    const page = await openWithServer(sample("js"))
    await press(page, "Run")
    await eventually(() => output(page)).toBe("hello, world, again\n".repeat(10_000) + Flooded)
    expect([await page.locator("iframe").count(), (await outcomes(page)).slice(1)]).toEqual([0, ["onError"]])
  })

  test("output shows while the program runs, and stays after Cancel", async () => {
    translateTo(buffered('out.buffer_1 += "a"; console.log("b", 1, { c: [2] }); console.error("d"); for (;;);'))
    const page = await openWithServer(sample("js"))
    await press(page, "Run")
    await eventually(() => output(page)).toBe('ab 1 {"c":[2]}\nd\n')
    await press(page, "Cancel")
    expect([await output(page), await page.locator(".kotlin-playground-stderr").textContent()]).toEqual([
      'ab 1 {"c":[2]}\nd\nThe run was cancelled.',
      "d\n",
    ])
  })

  test("what a program does before it uses the DOM happens once", async () => {
    let requests = 0
    serve("/effect", (_, response) => response.end(String(++requests)))
    translateTo('void fetch("/effect", { mode: "no-cors" }).then(() => console.log(document.body.tagName))')
    const page = await openWithServer(sample("js"))
    await press(page, "Run")
    await eventually(() => output(page)).toBe("BODY\n")
    expect(requests).toBe(1)
  })

  test("a compile error is shown, and nothing runs", async () => {
    serve(api("translate/js"), json({ jsCode: null, errors: { "": [{ message: "m", severity: "ERROR" }] } }))
    const page = await run(sample("js"))
    expect([await output(page), await outcomes(page)]).toEqual(["Error: m", ["getJsCode ", "onError"]])
    expect(await page.locator("iframe").count()).toBe(0)
  })

  test("an endless loop can be cancelled, and the next program runs", async () => {
    translateTo('"first"')
    const page = await run(sample("js").repeat(2))
    const second = page.locator(".kotlin-playground").nth(1)
    const looping = new Promise(resolve => serve("/looping", resolve))
    translateTo('fetch("/looping", { mode: "no-cors" }); for (;;);')
    await press(second, "Run")
    await looping
    await press(second, "Cancel")
    translateTo('"again"')
    await press(second, "Run")
    await eventually(() => page.getByRole("status").allTextContents()).toEqual(["first", "again"])
  })

  const place = 'typeof importScripts === "function" ? "worker" : "page"'

  test.each([
    ["asks if there is a window", "typeof window", "worker"],
    ["has names of its own that a window has too", "(top => top)(1)", "worker"],
    ["uses the document", "document.title", "page"],
    ["uses the window", "window.innerWidth", "page"],
    ["catches what its use of the DOM throws", "try { self.HTMLElement } catch {}", "page"],
    ["may reach any name", "eval('inner' + 'Width')", "page"],
    ["reads its address", "location.href", "page"],
  ])("where a program runs that %s", async (_, code, shown) => {
    translateTo(`${code}; ${place}`)
    expect(await output(await run(sample("js")))).toBe(shown)
  })

  test("a program whose timer is the first to use the DOM prints all once", async () => {
    translateTo(buffered('out.buffer_1 += "a"; setTimeout(() => out.buffer_1 += document.body.tagName, 300)'))
    const page = await run(sample("js"))
    await eventually(() => output(page)).toBe("aBODY")
  })

  test("only the libraries that the page names are loaded, in their order", async () => {
    serve("/a.js", 'var a = "a"')
    serve("/b.js", 'var b = a + "b"')
    translateTo("b + document.querySelectorAll('script[src]').length")
    const page = await run(sample("js", `data-js-libs="${origin}/a.js, nonsense, b.js"`))
    expect(await output(page)).toBe("ab2")
    const missing = await run(sample("js", `data-js-libs="${origin}/none.js"`))
    expect(await output(missing)).toBe(`Could not run the code. The script ${origin}/none.js could not be loaded.`)
  })

  test("a library that hangs is given up and named", async () => {
    // The server is asked, since Playwright can miss the first request of a sandboxed frame.
    const asked = new Promise(resolve => serve("/hanging.js", resolve))
    translateTo("1")
    const page = await openWithServer(sample("js", `data-js-libs="${origin}/hanging.js"`))
    await page.clock.install()
    await press(page, "Run")
    await asked
    await page.clock.fastForward(30_000)
    await eventually(() => output(page)).toBe(
      `Could not run the code. The script ${origin}/hanging.js could not be loaded.`,
    )
  })

  test.each([
    ["'nonce-n1' 'unsafe-eval'", "page"],
    ["'nonce-n1'", "page"],
    ["'nonce-n1' 'unsafe-eval'; worker-src blob:", "worker"],
    ["'nonce-n1'; worker-src blob:", "worker"],
    ["'self'", "Could not run the code. The browser did not start the program."],
  ])("under script-src %s", async (sources, shown) => {
    translateTo(buffered(`out.buffer_1 += ${place}`))
    const page = await runUnderPolicy(`script-src ${sources}`, "js", sources === "'self'" ? 5_000 : 30_000)
    await eventually(() => output(page)).toBe(shown)
  })
})

test("a canvas program has a page of its own, of the height that is asked for", async () => {
  const requests = record(api("translate/js"), { jsCode: "document.body.append(document.createElement('canvas'))" })
  const page = await run(sample("canvas", 'data-output-height="120"'))
  expect([requests[0].body.confType, await output(page)]).toEqual(["canvas", ""])
  expect(
    await page
      .frameLocator("iframe")
      .locator("canvas")
      .evaluate(() => innerHeight),
  ).toBe(120)
  await press(page, "Reset")
  expect(await page.locator("iframe").count()).toBe(0)
})

test.each([
  ["js", "translate/js", "translate?ir=true"],
  ["canvas", "translate/js", "translate"],
  ["wasm", "translate/wasm", "translate?ir=true&compiler=wasm"],
])("for %s, a server that lacks %s is asked for it once, and then for %s", async (target, route, oldRoute) => {
  const asked = []
  serve(api(route), (request, response) => asked.push(route) && json("", 404)(request, response))
  serve(
    api(oldRoute),
    (request, response) => asked.push(oldRoute) && json({ jsCode: "console.log(1)" })(request, response),
  )
  const page = await run(sample(target))
  await page.evaluate("sample.execute()")
  expect([await output(page), asked]).toEqual(["1\n", [route, oldRoute, oldRoute]])
})

test("an older server's Wasm module gets its binary and a buffer", async () => {
  const jsCode = `export async function instantiate() {
    const js_code = {}
    const importObject = { js_code }
    const { instance } =
      await WebAssembly.instantiateStreaming(fetch(new URL('./playground.wasm',import.meta.url).href), importObject)
    js_code["kotlin.io.printlnImpl"]("é " + instance)
  }`
  record(api("translate/wasm"), { jsCode, wasm: btoa("\0asm\x01\0\0\0") })
  expect(await output(await run(sample("wasm")))).toBe("é [object WebAssembly.Instance]\n")
})

test.each([
  ["", ""],
  ["", "worker-src blob:"],
  ["data:", "worker-src blob:"],
])("a Wasm module that holds its binary runs under the manual's policy, with %j and %j", async (scripts, workers) => {
  const jsCode = `await import("data:text/javascript,")
    const binary = await fetch("data:application/wasm;base64,AGFzbQEAAAA=")
    await WebAssembly.instantiate(await binary.arrayBuffer())
    bufferedOutput.buffer += "ran"`
  record(api("translate/wasm"), { jsCode })
  const scriptSources = `script-src 'nonce-n1' 'wasm-unsafe-eval' ${scripts}`
  const policy = `default-src 'nonce-n1'; ${scriptSources}; connect-src 'self' data:; ${workers}`
  const page = await runUnderPolicy(policy, "wasm")
  await eventually(() => output(page)).toBe("ran")
})
