// Runs a JavaScript or Wasm program in a frame that cannot reach the page, or in a worker of that frame.

import type { Settings } from "../markup/settings"
import { RunFailure } from "../phrases"
import { isObject, string } from "../server/json"
import type { Output } from "../server/protocol"
import { part } from "../ui/dom"
import { type Program, type Report, sandboxPage } from "./sandbox-page"

export interface SandboxListener {
  printed(pieces: readonly Output[]): void
  threw(message: string): void
  /** Called when the program has looped in the frame for too long, and has stopped itself. */
  overran(): void
  /** Called when this program had to go with another one that hung. */
  evicted(): void
}

/** A frame that has not reported for this many milliseconds is taken to be in an endless loop. */
const MaxSilence = 1500

/** How long output is gathered before it is shown, in milliseconds. */
const OutputDelay = 50

const live = new Set<Sandbox>()

export class Sandbox {
  /** The program starts once this is in the page. */
  readonly frame = part("iframe", "sandbox")
  /** Settles when `main` has ended or the sandbox is stopped. Timers of the program go on after `main`. */
  readonly ended: Promise<void>
  private readonly channel = new MessageChannel()
  private readonly startTimer: ReturnType<typeof setTimeout>
  private settle!: (failure?: RunFailure) => void
  private readonly unshown: Output[] = []
  private outputTimer: ReturnType<typeof setTimeout> | undefined
  /** The address of the last library that the frame has asked for. */
  private library = ""
  private hasEnded = false
  private isOnPage = false
  private lastReport = 0

  constructor(
    program: Program,
    { nonce, timeout, target, outputHeight }: Settings,
    private readonly listener: SandboxListener,
  ) {
    const { frame, channel } = this
    this.ended = new Promise((resolve, reject) => {
      this.settle = failure => (failure ? reject(failure) : resolve())
    })
    // A library that hangs tells nobody, nor does a Content-Security-Policy that blocks the frame's script.
    this.startTimer = setTimeout(() => this.failToStart(), timeout)
    channel.port1.onmessage = ({ data }) => isObject(data) && this.receive(data)
    frame.addEventListener("load", () => frame.contentWindow?.postMessage(program, "*", [channel.port2]), {
      once: true,
    })
    frame.setAttribute("sandbox", "allow-scripts")
    frame.srcdoc = sandboxPage(nonce)
    frame.hidden = !target.draws
    if (outputHeight) frame.style.height = `${outputHeight}px`
    live.add(this)
  }

  /** Hands on the output that has been gathered. */
  flush(): void {
    clearTimeout(this.outputTimer)
    const pieces = this.unshown.splice(0)
    if (pieces.length) this.listener.printed(pieces)
  }

  stop(): void {
    if (!live.delete(this)) return
    clearTimeout(this.startTimer)
    clearTimeout(this.outputTimer)
    this.channel.port1.onmessage = null
    this.channel.port1.close()
    this.frame.remove()
    this.settle()
    // Chromium runs all sandboxed frames of a page in one process, and a loop ends only with the last of them.
    const mayHang = !this.hasEnded || performance.now() - this.lastReport > MaxSilence
    if (this.isOnPage && mayHang) for (const other of live) other.listener.evicted()
  }

  private failToStart(): void {
    const { library } = this
    this.hasEnded = true
    this.settle(library ? new RunFailure("libraryMissing", [library]) : new RunFailure("notStarted"))
  }

  private gather({ stream, text }: Output): void {
    const { unshown } = this
    if (!unshown.length) this.outputTimer = setTimeout(() => this.flush(), OutputDelay)
    const before = unshown.at(-1)?.stream === stream ? unshown.pop()!.text : ""
    unshown.push({ stream, text: before + text })
  }

  private receive({ text, stream, thrown, loading, missing, started, stopped, ended, onPage }: Report): void {
    this.lastReport = performance.now()
    if (onPage) this.isOnPage = true
    if (loading) this.library = string(loading)
    if (missing) this.failToStart()
    if (started) clearTimeout(this.startTimer)
    if (text) this.gather({ stream: stream === "err" ? "err" : "out", text: string(text) })
    if (!ended && !stopped) return
    this.hasEnded = true
    this.flush()
    // Output beyond the limit has had the listener stop the sandbox.
    if (!live.has(this)) return
    if (thrown) this.listener.threw(string(thrown))
    if (stopped === "time") this.listener.overran()
    this.settle()
  }
}
