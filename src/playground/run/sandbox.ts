// Runs a JavaScript or Wasm program in a frame that cannot reach the page, or in a worker of that frame.

import type { Settings } from "../markup/settings"
import { RunFailure } from "../phrases"
import { isObject, string } from "../server/json"
import { part } from "../ui/dom"
import { type Program, type Report, sandboxPage } from "./sandbox-page"

export interface SandboxListener {
  printed(text: string): void
  threw(message: string): void
  /** Called when this program had to go with another one that hung. */
  evicted(): void
}

/** A frame that has not reported for this many milliseconds is taken to be in an endless loop. */
const MaxSilence = 1500

const live = new Set<Sandbox>()

export class Sandbox {
  /** The program starts once this is in the page. */
  readonly frame = part("iframe", "sandbox")
  /** Settles when `main` has ended or the sandbox is stopped. Timers of the program go on after `main`. */
  readonly ended: Promise<void>
  private readonly channel = new MessageChannel()
  private readonly startTimer: ReturnType<typeof setTimeout>
  private settle!: (failure?: RunFailure) => void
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
    // A Content-Security-Policy can keep the frame's script from running, and tells nobody.
    this.startTimer = setTimeout(() => this.settle(new RunFailure("notStarted")), timeout)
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

  stop(): void {
    if (!live.delete(this)) return
    clearTimeout(this.startTimer)
    this.channel.port1.close()
    this.frame.remove()
    this.settle()
    // Chromium runs all sandboxed frames of a page in one process, and a loop ends only with the last of them.
    const mayHang = !this.hasEnded || performance.now() - this.lastReport > MaxSilence
    if (this.isOnPage && mayHang) for (const other of live) other.listener.evicted()
  }

  private receive({ text, thrown, missing, ended, onPage }: Report): void {
    clearTimeout(this.startTimer)
    this.lastReport = performance.now()
    if (onPage) this.isOnPage = true
    if (text) this.listener.printed(string(text))
    if (thrown) this.listener.threw(string(thrown))
    if (!ended && !missing) return
    this.hasEnded = true
    this.settle(missing ? new RunFailure("libraryMissing", [string(missing)]) : undefined)
  }
}
