// The Run button, and what happens from pressing it to showing the outcome.

import type { Text } from "@codemirror/state"
import type { EditorView } from "@codemirror/view"
import { RunFailure, runProgram } from "../server/client"
import { Console } from "../ui/console"
import { offsetOf, showCompilerMessages } from "../editor/diagnostics"
import { button } from "../ui/dom"
import { fold } from "../editor/state"
import { sampleRange } from "../editor/frame"
import { MainFile, type Position } from "../server/protocol"
import type { Settings } from "../markup/settings"
import type { PlaygroundOptions } from "../types"

export class Runner {
  readonly button = button("run", "Run", () => (this.current ? this.cancel() : void this.run()))
  readonly console = new Console(
    () => this.close(),
    position => this.reveal(position),
  )
  private current: AbortController | undefined

  constructor(
    private readonly view: EditorView,
    private readonly settings: Settings & { readonly server: string },
    private readonly dependencies: readonly string[],
    private readonly options: PlaygroundOptions,
  ) {}

  async run(): Promise<void> {
    const { view, options } = this,
      { doc } = view.state,
      run = new AbortController()
    this.setCurrent(run)
    this.console.showNotice("Running…")
    options.onOpenConsole?.()
    options.onRun?.()
    if (await this.attempt(doc, run)) options.onError?.()
  }

  /** Ends the run under way, if any, and shows nothing of it. */
  stop(): void {
    this.setCurrent(undefined)
  }

  /** Says whether the run went wrong. One that was cancelled or overtaken did not. */
  private async attempt(doc: Text, run: AbortController): Promise<boolean> {
    const outcome = await runProgram(this.settings, doc.toString(), this.dependencies, run.signal).catch(
      (failure: RunFailure) => failure,
    )
    if (this.current !== run) return false
    this.setCurrent(undefined)
    if (outcome instanceof RunFailure) {
      this.console.showFailure(outcome.message)
      return true
    }
    this.console.showResult(outcome)
    if (this.view.state.doc.eq(doc))
      showCompilerMessages(
        this.view,
        outcome.messages.filter(({ file }) => file === MainFile),
      )
    return !!outcome.exception || outcome.messages.some(({ severity }) => severity === "error")
  }

  private setCurrent(run: AbortController | undefined): void {
    this.current?.abort()
    this.current = run
    this.button.textContent = run ? "Cancel" : "Run"
  }

  private cancel(): void {
    this.stop()
    this.console.showNotice("The run was cancelled.")
  }

  private close(): void {
    this.stop()
    this.console.close()
    this.button.focus()
    this.options.onCloseConsole?.()
  }

  private reveal(position: Position): void {
    const { view } = this,
      anchor = offsetOf(view.state.doc, position),
      { from, to } = sampleRange(view.state)
    if ((anchor < from || anchor > to) && this.settings.canUnfold) fold(view, false)
    view.dispatch({ selection: { anchor }, scrollIntoView: true })
    view.focus()
  }
}
