// What runs inside the sandbox. It is text so that no bundler rewrites it.
//
// A program starts in a worker, which can be ended in the middle of a loop in every browser. Whether it needs the DOM
// shows only when it asks for it. Then, or where no worker can run it, it starts again in the frame.

/** How often output is reported, in milliseconds. */
const ReportInterval = 100

// The server's contract: a classic script evaluates to its output, which it collects in `playground.output`, and a
// module adds its output to `bufferedOutput`. Watching those two also gives what is printed before an exception, or by
// a timer, or under a policy that forbids `eval`.
const watch = `(send, sent) => {
  let value
  const report = news => {
    const all = self.playground?.output?.buffer_1 || bufferedOutput.buffer || String(value ?? "")
    send({ text: all.slice(sent), ...news })
    sent = Math.max(sent, all.length)
  }
  const fail = error => report({ thrown: String(error), ended: true })
  self.playground = {}
  self.bufferedOutput = { buffer: "" }
  report()
  setInterval(report, ${ReportInterval})
  return async ({ code, isModule, wasm }, evaluate) => {
    addEventListener("error", event => {
      event.preventDefault()
      fail(event.error ?? event.message)
    })
    addEventListener("unhandledrejection", event => fail(event.reason))
    try {
      self.wasmCode = Uint8Array.from(atob(wasm), byte => byte.charCodeAt())
      if (isModule) await (await import("data:text/javascript," + encodeURIComponent(code))).instantiate?.()
      else value = evaluate(code)
      queueMicrotask(() => report({ ended: true }))
    } catch (error) {
      fail(error)
    }
  }
}`

/** A worker has these too, but they know nothing of the page's address. */
const addressed = ["location", "Request", "XMLHttpRequest", "EventSource", "WebSocket"]

// Asking whether there is a `window` is no use of the DOM: all Wasm programs do it.
const startWorker = `async ({ program, pageGlobals, base, mayEval }) => {
  const send = postMessage.bind(self)
  const leave = () => {
    send({ needsPage: true })
    throw new Error("The program needs a page")
  }
  self.window = new Proxy({}, { get: leave, set: leave, has: leave })
  for (const name of pageGlobals.filter(name => !(name in self)).concat(${JSON.stringify(addressed)}))
    Object.defineProperty(self, name, { get: leave, set: leave, configurable: true })
  const { fetch } = self
  self.fetch = (url, options) => fetch(new URL(url, base), options)
  const mayImport = () => import("data:text/javascript,").then(() => true, () => false)
  if (program.isModule && !(await mayImport())) return send({ needsPage: true })
  const run = (${watch})(send, 0)
  run(program, code => (mayEval ? (0, eval)(code) : undefined))
}`

// Without `eval`, a classic program is the rest of its worker's script, or a script element of its own.
export const frameScript = `
addEventListener("message", ({ data: program, ports: [port] }) => {
  let sent = 0
  const mayEval = (() => { try { return eval("true") } catch { return false } })()
  const addScript = properties => document.head.append(Object.assign(document.createElement("script"), properties))

  async function runOnPage() {
    port.postMessage({ onPage: true })
    const run = (${watch})(report => port.postMessage(report), sent)
    for (const src of program.libraries)
      await new Promise(onload => addScript({ src, nonce, onload, onerror: () => port.postMessage({ missing: src }) }))
    run(program, code => (mayEval ? (0, eval)(code) : addScript({ text: code, nonce })))
  }

  function runInWorker() {
    const given = { program, pageGlobals: Object.getOwnPropertyNames(self), base: document.baseURI, mayEval }
    const start = "(" + ${JSON.stringify(startWorker)} + ")(" + JSON.stringify(given) + ");"
    const parts = mayEval || program.isModule ? [start] : [start, program.code]
    const worker = new Worker(URL.createObjectURL(new Blob(parts, { type: "text/javascript" })))
    const moveToPage = () => {
      worker.onmessage = worker.onerror = null
      worker.terminate()
      runOnPage()
    }
    worker.onerror = moveToPage
    worker.onmessage = ({ data: report }) => {
      if (report?.needsPage) return moveToPage()
      sent += report?.text?.length ?? 0
      port.postMessage(report)
    }
  }

  if (program.needsPage) return runOnPage()
  try {
    runInWorker()
  } catch {
    runOnPage()
  }
}, { once: true })`
