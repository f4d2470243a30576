// `highlight-on-fly`: asks the server what is wrong with the code, without running it.

import type { Extension } from "@codemirror/state"
import { type EditorView, keymap, ViewPlugin, type ViewUpdate } from "@codemirror/view"
import { showCompilerMessages } from "../editor/compiler-marks"
import { awaitsReader } from "../editor/exercise"
import type { Settings } from "../markup/settings"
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
    this.timer = setTimeout(() => void this.check(), CheckDelay)
  }

  destroy(): void {
    this.cancel()
  }

  async check(): Promise<void> {
    this.cancel()
    this.request = new AbortController()
    const { signal } = this.request
    const { doc } = this.view.state
    // The editor's own diagnostics do without the server, so a failure is not worth a message.
    const messages = await this.client.check(doc.toString(), signal).catch(() => undefined)
    if (messages && !signal.aborted) showCompilerMessages(this.view, doc, messages)
  }

  private cancel(): void {
    clearTimeout(this.timer)
    this.request?.abort()
  }
}

export function liveCheck(client: Client, settings: Settings): Extension {
  const plugin = ViewPlugin.define(view => new LiveCheck(view, client, settings))
  function checkNow(view: EditorView): boolean {
    void view.plugin(plugin)?.check()
    return true
  }
  return [plugin, keymap.of([{ key: "Mod-Alt-h", run: checkNow }])]
}
