// The JS and Wasm from the demo's server, loaded as Kotlin Playground's own client loads them.

import { afterAll, expect, test } from "vitest"
import { startServer } from "../../demo/server/server"
import { program, request } from "../support/http"
import { requireJdk } from "../support/require"
import { visitHtml } from "./harness"

requireJdk()
const server = await startServer({ port: 0 })
afterAll(() => server.close())

async function translate(route, text, rest) {
  const reply = (await request(`${server.url}/api/compiler/${route}`, { body: program(text, rest) })).json()
  expect(reply).toMatchObject({ jsCode: expect.any(String), errors: { "File.kt": [] } })
  return reply
}

async function newFrame() {
  const page = await visitHtml('<iframe sandbox="allow-scripts" srcdoc="<body>"></iframe>')
  return page.mainFrame().childFrames()[0]
}

async function runJs(text, rest) {
  const { jsCode } = await translate("translate?ir=true", text, { confType: "js", ...rest })
  const frame = await newFrame()
  const outcome = await frame.evaluate(code => {
    try {
      return { output: (0, eval)(code) }
    } catch (error) {
      return { thrown: error.message }
    }
  }, jsCode)
  return { frame, ...outcome }
}

async function runWasm(text) {
  const reply = await translate("translate?ir=true&compiler=wasm", text, { confType: "wasm" })
  const frame = await newFrame()
  return frame.evaluate(async ({ jsCode, wasm }) => {
    window.wasmCode = atob(wasm)
    const code = `export const bufferedOutput = { buffer: "" }\n${jsCode}`
    const module = await (0, eval)(`import("data:text/javascript;base64,${btoa(code)}")`)
    await module.instantiate()
    return module.bufferedOutput.buffer
  }, reply)
}

test("the value of a JS program is its output, whatever names and arguments it has", async () => {
  const text = `package a.b
    class BufferedOutput(val buffer: String)
    val output = BufferedOutput("é😀 <b>")
    suspend fun main(args: Array<String>) { println(args.joinToString("|")); print(output.buffer) }`
  expect((await runJs(text, { args: `a,b "c\\ $& '];` })).output).toBe(`a,b|"c\\|$&|'];\né😀 <b>`)
})

test("a canvas program draws, and has no output", async () => {
  const text = `import kotlinx.browser.document
    import org.w3c.dom.*
    fun main() {
      val canvas = document.createElement("canvas") as HTMLCanvasElement
      document.body!!.append(canvas)
      with(canvas.getContext("2d") as CanvasRenderingContext2D) { fillStyle = "red"; fillRect(0.0, 0.0, 9.0, 9.0) }
    }`
  const { frame, output } = await runJs(text, { confType: "canvas" })
  const pixel = await frame
    .locator("canvas")
    .evaluate(canvas => [...canvas.getContext("2d").getImageData(1, 1, 1, 1).data])
  expect([output, pixel]).toEqual(["", [255, 0, 0, 255]])
})

test("a JS program's exception reaches the client", async () => {
  expect((await runJs('fun main() { kotlin.test.fail("stop " + 1) }')).thrown).toBe("stop 1")
})

test("a Wasm program prints to the client's buffer", async () => {
  const text = 'fun main() { print("é😀 "); println(listOf(1, 2).map { it * 1.5 }); println(); print(null) }'
  expect(await runWasm(text)).toBe("é😀 [1.5, 3.0]\n\nnull")
})

test("a Wasm program's exception reaches the client", async () => {
  await expect(runWasm('fun main() { error("stop " + 2) }')).rejects.toThrow("stop 2")
})
