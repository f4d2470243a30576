// What happens from pressing Run to showing the outcome.

import type { Text } from "@codemirror/state"
import type { ViewUpdate } from "@codemirror/view"
import { showCompilerMessages } from "../editor/compiler-marks"
import { RunFailure } from "../phrases"
import type { Client } from "../server/client"
import type { RunResult } from "../server/protocol"
import type { PlaygroundOptions } from "../types"
import { Console } from "../ui/console"
import type { Host } from "../ui/host"
import { Places } from "../ui/places"
import { notice, Report } from "../ui/report"
import type { Toolbar } from "../ui/toolbar"
import { Sandbox } from "./sandbox"
import { programFrom } from "./sandbox-page"
import { MaxLoopTime } from "./sandbox-scripts"

/** At its limit of time or of output, a server ends its answer with a notice. */
function wasStopped({ output }: RunResult): boolean {
  const last = output.at(-1)
  return last?.stream === "err" && /(^|\n)Evaluation stopped.*\s*$/.test(last.text)
}

export class Runner {
  readonly console: Console
  /** The last run. */
  private current: AbortController | undefined
  private places: Places | undefined
  /** It outlives the run, since a program's timers go on. */
  private sandbox: Sandbox | undefined
  private isBusy = false

  constructor(
    private readonly host: Host,
    private readonly client: Client,
    private readonly toolbar: Toolbar,
    private readonly options: PlaygroundOptions,
  ) {
    this.console = new Console(host, () => this.close())
  }

  /** What the Run button does. */
  toggle(): void {
    if (this.isBusy) this.cancel()
    else void this.run()
  }

  async run(): Promise<void> {
    const { host, options } = this
    this.stop()
    this.current = new AbortController()
    const { signal } = this.current
    const { state } = host.view
    this.places = new Places(host)
    const report = new Report(state, this.places)
    this.setBusy(true)
    this.console.showUntilOutput(notice(state, "running"))
    options.onOpenConsole?.()
    options.onRun?.()
    try {
      await this.compileAndShow(state.doc, report, signal)
    } catch (error) {
      if (!(error instanceof RunFailure)) throw error
      if (signal.aborted) return
      this.stop()
      this.console.show(report.failure(error))
      options.onError?.()
    } finally {
      if (!signal.aborted) this.setBusy(false)
    }
  }

  /** Ends the run under way, if any, and says so. A program that has ended loses its timers. The output stays. */
  cancel(): void {
    this.sandbox?.flush()
    const wasBusy = this.isBusy
    this.stop()
    if (wasBusy) this.console.addLast(notice(this.host.view.state, "cancelled"))
  }

  /** Ends the run under way, if any, and removes all output. */
  clear(): void {
    this.stop()
    this.console.show()
    this.places = undefined
  }

  update(update: ViewUpdate): void {
    this.places?.update(update)
  }

  private async compileAndShow(doc: Text, report: Report, signal: AbortSignal): Promise<void> {
    const { host, options } = this
    const { script, hasTests } = host.settings.target
    const result = await this.client.run(doc.toString(), signal)
    if (signal.aborted) return
    const stopped = wasStopped(result)
    const wentWrong = stopped || !!result.exception || result.messages.some(({ severity }) => severity === "error")
    if (script && !wentWrong && !result.jsCode) throw new RunFailure("notUnderstood")
    showCompilerMessages(host.view, doc, result.messages)
    if (script) options.getJsCode?.(result.jsCode || null)
    // The callback may have started another run.
    if (signal.aborted) return
    if (script && !wentWrong) return this.runScript(result, report, signal)

    const parts = report.result(result)
    this.console.show(...(parts.length ? parts : [notice(host.view.state, hasTests ? "noTests" : "noOutput")]))
    if (stopped && hasTests) options.onTestFailed?.()
    else if (wentWrong) options.onError?.()
    else if (result.tests.some(test => !test.passed)) options.onTestFailed?.()
    else if (result.tests.length) options.onTestPassed?.()
  }

  private async runScript(result: RunResult, report: Report, signal: AbortSignal): Promise<void> {
    const { console, host, options } = this
    const { target, libraries } = host.settings
    let hasThrown = false
    const stopAtLimit = (reason: HTMLElement): void => {
      this.stop()
      console.addLast(reason)
      options.onError?.()
    }
    const sandbox = new Sandbox(programFrom(result, target, libraries), host.settings, {
      printed(pieces) {
        console.add(...report.output(pieces))
        if (report.isCut) stopAtLimit(notice(host.view.state, "tooMuchOutput"))
      },
      threw(message) {
        // A timer may throw the same for ever.
        if (hasThrown) return
        hasThrown = true
        console.add(report.scriptException(message, target))
        options.onError?.()
      },
      overran: () => stopAtLimit(notice(host.view.state, "tooLong", MaxLoopTime)),
      evicted: () => this.cancel(),
    })
    this.sandbox = sandbox
    console.addFrame(sandbox.frame)
    await sandbox.ended
    if (signal.aborted || console.hasOutput) return
    console.showUntilOutput(target.draws ? "" : notice(host.view.state, "noOutput"))
  }

  private stop(): void {
    this.current?.abort()
    this.sandbox?.stop()
    this.sandbox = undefined
    this.setBusy(false)
  }

  private setBusy(isBusy: boolean): void {
    this.isBusy = isBusy
    this.toolbar.setRunning(isBusy)
  }

  private close(): void {
    this.clear()
    this.toolbar.focusRun()
    this.options.onCloseConsole?.()
  }
}
