// `highlight-on-fly`: asks the server what is wrong with the code, without running it.

import type { Extension } from "@codemirror/state"
import { type EditorView, keymap, ViewPlugin, type ViewUpdate } from "@codemirror/view"
import { showNote } from "../../analysis/view/note"
import { showCompilerMessages } from "../editor/compiler-marks"
import { awaitsReader } from "../editor/exercise"
import type { Settings } from "../markup/settings"
import { RunFailure, say } from "../phrases"
import type { Client } from "../server/client"

/** How long after the last edit the server is asked, in milliseconds. */
const CheckDelay = 500

class LiveCheck {
  private timer: ReturnType<typeof setTimeout> | undefined
  private request: AbortController | undefined

  constructor(
    private readonly view: EditorView,
    private readonly client: Client,
    private readonly settings: Settings,
  ) {}

  update({ docChanged, state }: ViewUpdate): void {
    if (!docChanged) return
    this.cancel()
    const { compileWhileTyping, target } = this.settings
    if (!compileWhileTyping || awaitsReader(state, !!target.hasTests)) return
    // The editor's own diagnostics do without the server, so a failure is not worth a message while the reader types.
    this.timer = setTimeout(() => void this.check(), CheckDelay)
  }

  destroy(): void {
    this.cancel()
  }

  /** Gives the failure if there is one, unless the request was cancelled. */
  async check(): Promise<RunFailure | undefined> {
    this.cancel()
    this.request = new AbortController()
    const { signal } = this.request
    const { doc } = this.view.state
    try {
      const messages = await this.client.check(doc.toString(), signal)
      if (!signal.aborted) showCompilerMessages(this.view, doc, messages)
    } catch (error) {
      if (!(error instanceof RunFailure)) throw error
      if (!signal.aborted) return error
    }
    return undefined
  }

  /** For the key. Silence would tell the reader that the compiler has found nothing. */
  async checkOrSayWhyNot(): Promise<void> {
    const failure = await this.check()
    const { state } = this.view
    if (failure) showNote(this.view, state.selection.main.head, say(state, failure.phrase, ...failure.values).trim())
  }

  private cancel(): void {
    clearTimeout(this.timer)
    this.request?.abort()
  }
}

export function liveCheck(client: Client, settings: Settings): Extension {
  const plugin = ViewPlugin.define(view => new LiveCheck(view, client, settings))
  function checkNow(view: EditorView): boolean {
    void view.plugin(plugin)?.checkOrSayWhyNot()
    return true
  }
  return [plugin, keymap.of([{ key: "Mod-Alt-h", run: checkNow }])]
}
