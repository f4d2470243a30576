// The page in which a JavaScript or Wasm program runs.

import type { Target } from "../markup/targets"
import type { RunResult } from "../server/protocol"

/** What the page is sent, with a port for its reports. */
export interface Program {
  readonly code: string
  readonly isModule: boolean
  readonly wasm: string
  readonly libraries: readonly string[]
}

/** The program can reach the port, so nothing in a report is taken on trust. */
export interface Report {
  /** The output since the last report. */
  readonly text?: unknown
  readonly thrown?: unknown
  /** The address of a library that did not load. */
  readonly missing?: unknown
  /** Whether `main` has come to its end. */
  readonly ended?: unknown
}

/** How often the page reports, in milliseconds. */
const ReportInterval = 100

// It is text so that no bundler rewrites it. The server's contract: a classic script evaluates to its output, which
// it collects in `playground.output`, and a module adds its output to `bufferedOutput`. Watching those two also gives
// what is printed before an exception, or by a timer, or under a policy that forbids `eval`.
const script = `
addEventListener("message", async ({ data: { code, isModule, wasm, libraries }, ports: [port] }) => {
  let value, sent = 0
  const report = news => {
    const all = self.playground?.output?.buffer_1 || bufferedOutput.buffer || String(value ?? "")
    port.postMessage({ text: all.slice(sent), ...news })
    sent = all.length
  }
  const addScript = properties => document.head.append(Object.assign(document.createElement("script"), properties))
  const mayEval = () => { try { return eval("true") } catch {} }
  const fail = error => report({ thrown: String(error), ended: true })
  self.playground = {}
  self.bufferedOutput = { buffer: "" }
  report()
  setInterval(report, ${ReportInterval})
  for (const src of libraries)
    await new Promise(onload => addScript({ src, nonce, onload, onerror: () => report({ missing: src }) }))
  addEventListener("error", event => {
    event.preventDefault()
    fail(event.error ?? event.message)
  })
  addEventListener("unhandledrejection", event => fail(event.reason))
  try {
    self.wasmCode = Uint8Array.from(atob(wasm), byte => byte.charCodeAt())
    if (isModule) await (await import("data:text/javascript," + encodeURIComponent(code))).instantiate?.()
    else if (mayEval()) value = (0, eval)(code)
    else addScript({ text: code, nonce })
    report({ ended: true })
  } catch (error) {
    fail(error)
  }
}, { once: true })`

/** The page inherits the policy of the one that holds it, so its script needs the nonce. */
export function sandboxPage(nonce: string): string {
  const safeNonce = nonce.replace(/[^\w+/=-]/g, "")
  const setup = `const { nonce } = document.currentScript; document.body.style.margin = 0;`
  return `<!doctype html><body><script nonce="${safeNonce}">{${setup}${script}}</script>`
}

/** An older server's module fetches its binary and prints to the browser's console. */
function withBinaryAndBuffer(module: string): string {
  const printing = `
js_code["kotlin.io.printImpl"] = text => bufferedOutput.buffer += text;
js_code["kotlin.io.printlnImpl"] = text => bufferedOutput.buffer += text + "\\n";`
  return module
    .replace(/instantiateStreaming\(fetch\(.*?\), ?importObject/g, "instantiate(wasmCode, importObject")
    .replace("const importObject = {", `${printing}$&`)
}

export function programFrom({ jsCode, wasm }: RunResult, target: Target, libraries: readonly string[]): Program {
  const isModule = target.script === "module"
  return { code: wasm ? withBinaryAndBuffer(jsCode) : jsCode, isModule, wasm, libraries: isModule ? [] : libraries }
}
