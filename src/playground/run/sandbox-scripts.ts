// What runs inside the sandbox. It is text so that no bundler rewrites it.
//
// A program runs in a worker, which can be ended in the middle of a loop in every browser. One that names something
// that only a page has, or that no worker can run, runs in the frame. That is settled before it starts, so it runs
// only once.

import { MaxText } from "../ui/report"
import { LoopGuard } from "./loop-guard"

/** How often a program in the frame shows that it does not hang, in milliseconds. */
const Heartbeat = 100

/** How long a program in the frame may loop without a break, in seconds. */
export const MaxLoopTime = 5

/** Gives the function that stops the program. It throws no `Error`, so Kotlin's `catch` lets it pass. */
const stopper = `send => {
  let isStopped = false
  return reason => {
    if (!isStopped) send({ stopped: reason })
    isStopped = true
    throw "The program was stopped"
  }
}`

// The server's contract: a classic script adds its output to `playground.output.buffer_1`, and a module to
// `bufferedOutput.buffer`. Both stay empty here. What is added is sent at once, since a loop leaves no later chance.
const captureOutput = `(send, stop) => {
  let room = ${MaxText}
  const print = (stream, text) => {
    if (text && room >= 0) send({ stream, text: text.slice(0, room + 1) })
    room -= text.length
    if (room < 0) stop("output")
  }
  const capture = (buffer, name) =>
    Object.defineProperty(buffer, name, { get: () => "", set: text => print("out", text) })
  let output
  self.playground = {
    get output() { return output },
    set output(buffer) { output = capture(buffer, "buffer_1") },
  }
  self.bufferedOutput = capture({}, "buffer")

  const describe = value => {
    try {
      const isData = Array.isArray(value) || (typeof value === "object" && String(value) === "[object Object]")
      return isData ? JSON.stringify(value) : String(value)
    } catch {
      return Object.prototype.toString.call(value)
    }
  }
  for (const [method, stream] of Object.entries({ log: "out", info: "out", debug: "out", warn: "err", error: "err" }))
    console[method] = (...values) => print(stream, values.map(describe).join(" ") + "\\n")
  return print
}`

// `evaluate` runs a classic script. If the script has a value, that is output too.
const run = `async ({ code, isModule, wasm }, send, stop, evaluate) => {
  const print = (${captureOutput})(send, stop)
  const fail = error => send({ thrown: String(error), ended: true })
  addEventListener("error", event => {
    event.preventDefault()
    fail(event.error ?? event.message)
  })
  addEventListener("unhandledrejection", event => {
    event.preventDefault()
    fail(event.reason)
  })
  send({ started: true })
  try {
    self.wasmCode = Uint8Array.from(atob(wasm), byte => byte.charCodeAt())
    if (isModule) await (await import("data:text/javascript," + encodeURIComponent(code))).instantiate?.()
    else print("out", String(evaluate(code) ?? ""))
    queueMicrotask(() => send({ ended: true }))
  } catch (error) {
    fail(error)
  }
}`

// The message comes back only when the program has let go of the thread.
const loopGuard = `stop => {
  const { port1, port2 } = new MessageChannel()
  let deadline = 0
  let turns = 0
  let isLate = false
  port1.onmessage = () => (deadline = 0)
  return () => {
    if (!deadline) {
      deadline = performance.now() + ${MaxLoopTime * 1000}
      port2.postMessage(null)
    }
    if (++turns % 32 === 0) isLate ||= performance.now() > deadline
    return !isLate || stop("time")
  }
}`

/** A worker has these too, but they know nothing of the page, or they can reach any name. */
const poorerInWorker = "location navigator Request XMLHttpRequest EventSource WebSocket eval Function".split(" ")

// It says whether the worker takes the program.
const startWorker = `({ program, pageGlobals, base, mayEval }) => {
  const send = postMessage.bind(self)
  const decline = () => send({ needsPage: true })
  if (pageGlobals.some(name => !(name in self) || ${JSON.stringify(poorerInWorker)}.includes(name))) return decline()
  self.window = self
  const { fetch } = self
  self.fetch = (url, options) => fetch(new URL(url, base), options)
  const start = () => (${run})(program, send, (${stopper})(send), code => (mayEval ? (0, eval)(code) : undefined))
  if (program.isModule) import("data:text/javascript,").then(start, decline)
  else start()
  return true
}`

// Without `eval`, a classic program is the rest of its worker's script, or a script element of its own.
export const frameScript = `
addEventListener("message", ({ data: { guardedCode, ...program }, ports: [port] }) => {
  const send = report => port.postMessage(report)
  const mayEval = (() => { try { return eval("true") } catch { return false } })()
  const addScript = properties => document.head.append(Object.assign(document.createElement("script"), properties))

  async function runOnPage() {
    send({ onPage: true })
    setInterval(send, ${Heartbeat}, {})
    for (const src of program.libraries) {
      send({ loading: src })
      await new Promise(onload => addScript({ src, nonce, onload, onerror: () => send({ missing: true }) }))
    }
    const stop = (${stopper})(send)
    self.${LoopGuard} = (${loopGuard})(stop)
    const evaluate = code => (mayEval ? (0, eval)(code) : addScript({ text: code, nonce }))
    void (${run})({ ...program, code: guardedCode }, send, stop, evaluate)
  }

  function runInWorker() {
    const pageGlobals = program.globals.filter(name => name in self)
    const given = { program, pageGlobals, base: document.baseURI, mayEval }
    const start = "(" + ${JSON.stringify(startWorker)} + ")(" + JSON.stringify(given) + ")"
    const script = "if (" + start + ") {" + (mayEval || program.isModule ? "" : program.code) + "\\n}"
    const worker = new Worker(URL.createObjectURL(new Blob([script], { type: "text/javascript" })))
    const moveToPage = () => {
      worker.onmessage = worker.onerror = null
      worker.terminate()
      runOnPage()
    }
    worker.onerror = moveToPage
    worker.onmessage = ({ data: report }) => {
      if (!report?.started) return moveToPage()
      worker.onerror = null
      worker.onmessage = ({ data }) => send(data)
      send(report)
    }
  }

  if (program.needsPage) return runOnPage()
  try {
    runInWorker()
  } catch {
    runOnPage()
  }
}, { once: true })`
