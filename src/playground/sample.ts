// One element of the page, turned into an editor.

import { Compartment, type EditorState, type Extension, Prec } from "@codemirror/state"
import { EditorView, keymap, type ViewUpdate } from "@codemirror/view"
import { replaceSample } from "./editor/commands"
import { partsOf, sampleRange } from "./editor/frame"
import { shownText } from "./editor/margin"
import { sourceOf } from "./editor/placeholders"
import { createState } from "./editor/state"
import { readElement } from "./markup/element"
import { readSettings, type Settings } from "./markup/settings"
import { inFrame, type Source, splitSource } from "./markup/source"
import { pageIsDark } from "./page/colour-scheme"
import { Mount } from "./page/mount"
import { liveCheck } from "./run/live-check"
import { Runner } from "./run/runner"
import { Client } from "./server/client"
import type { PlaygroundInstance, PlaygroundOptions } from "./types"
import { themeFor } from "./ui/themes"
import { Toolbar } from "./ui/toolbar"

export const InitializedAttribute = "data-kotlin-playground-initialized"

/** How long after the last edit `onChange` is called, in milliseconds. */
const ChangeDelay = 500

const theme = new Compartment()

function checkedCode(code: unknown, method: string): string {
  if (typeof code !== "string") throw new TypeError(`${method} takes a string`)
  return code.replace(/\r\n?/g, "\n")
}

export class Sample implements PlaygroundInstance {
  view: PlaygroundInstance["view"]
  readonly settings: Settings
  readonly codemirror = {
    getValue: () => shownText(this.view.state, sampleRange(this.view.state)),
    setValue: (code: string) => this.setSample(checkedCode(code, "setValue")),
  }
  private readonly mount: Mount
  private readonly dependencies: readonly string[]
  private readonly client: Client | undefined
  private readonly toolbar: Toolbar
  private readonly runner: Runner | undefined
  private readonly initial: Source
  /** A sample sleeps while it is out of the page: it keeps its state, but its view is destroyed. */
  private life: "awake" | "asleep" | "destroyed" = "awake"
  private dark = false
  private changeTimer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly element: HTMLElement,
    private readonly options: PlaygroundOptions,
  ) {
    const { code, dependencies } = readElement(element)
    const settings = readSettings(element, options)
    const { server, target, highlightOnly } = settings
    this.settings = settings
    this.dependencies = dependencies
    if (server && target.route && !highlightOnly) this.client = new Client(server, target.route, settings, dependencies)

    const state = this.createState(splitSource(code, settings))
    this.initial = sourceOf(state)
    this.mount = new Mount(element, settings.nonce)
    this.view = this.createView(state)
    this.toolbar = new Toolbar(this, () => this.reset())
    this.mount.dom.append(this.toolbar.dom)
    if (this.client) {
      this.runner = new Runner(this, this.client, options)
      this.toolbar.dom.append(this.runner.button)
      this.mount.dom.append(this.runner.console.dom)
    }
    this.matchPage()
    Object.assign(element, { KotlinPlayground: this })
  }

  /** Tells the page about the sample, and from then on follows the page. */
  announce(): void {
    try {
      this.options.getInstance?.(this)
      this.options.callback?.(this.element, this.mount.dom)
      this.reportChange()
    } catch (error) {
      // A fault in one of the page's callbacks must not cost the other samples their editors.
      reportError(error)
    }
    if (this.life === "destroyed") return
    this.mount.watch({ orphaned: () => this.destroy(), changed: () => this.followPage() })
    this.matchPage()
  }

  getCode(): string {
    return this.view.state.doc.toString()
  }

  setCode(code: string): void {
    const source = splitSource(checkedCode(code, "setCode"), { readsMarkers: this.settings.readsMarkers })
    this.load(inFrame(source, partsOf(this.view.state)) ?? source)
  }

  async execute(): Promise<void> {
    if (this.life === "destroyed") throw new Error("This sample has been destroyed")
    if (!this.runner) throw new Error(`This sample cannot be run: ${this.whyNotRunnable()}`)
    return this.runner.run()
  }

  destroy(): void {
    if (this.life === "destroyed") return
    this.sleep()
    this.life = "destroyed"
    clearTimeout(this.changeTimer)
    this.mount.remove()
    this.element.removeAttribute(InitializedAttribute)
    Reflect.deleteProperty(this.element, "KotlinPlayground")
  }

  private whyNotRunnable(): string {
    const { highlightOnly, target } = this.settings
    if (highlightOnly) return "it is highlight-only"
    return target.route ? "no server is named" : `its target is ${target.id}`
  }

  private createState(source: Source): EditorState {
    return createState(source, this.settings, this.dependencies, [
      theme.of(themeFor(this.dark)),
      this.client ? this.serverExtensions(this.client) : [],
      EditorView.updateListener.of(update => this.updated(update)),
    ])
  }

  private serverExtensions(client: Client): Extension {
    const run = (): boolean => {
      void this.execute()
      return true
    }
    const runKeys = ["Mod-Enter", "Ctrl-F9"].map(key => ({ key, run }))
    return [Prec.high(keymap.of(runKeys)), liveCheck(client, this.settings)]
  }

  private createView(state: EditorState): Sample["view"] {
    const view = new EditorView({ state, root: this.mount.root })
    this.mount.dom.prepend(view.dom)
    return Object.assign(view, { getCode: () => this.getCode() })
  }

  private setSample(sample: string): void {
    if (sample !== this.codemirror.getValue()) this.load({ ...partsOf(this.view.state), sample, marks: [] })
  }

  private reset(): void {
    this.load(this.initial)
    this.runner?.clear()
  }

  private load(source: Source): void {
    const { prefix, suffix } = partsOf(this.view.state)
    if (source.prefix === prefix && source.suffix === suffix) return replaceSample(this.view, source)
    this.runner?.clear()
    this.view.setState(this.createState(source))
    this.toolbar.update()
    this.scheduleChange()
  }

  private updated(update: ViewUpdate): void {
    this.toolbar.update()
    this.runner?.update(update)
    if (update.docChanged) this.scheduleChange()
  }

  private scheduleChange(): void {
    clearTimeout(this.changeTimer)
    this.changeTimer = setTimeout(() => this.reportChange(), ChangeDelay)
  }

  private reportChange(): void {
    if (!this.settings.highlightOnly) this.options.onChange?.(partsOf(this.view.state).sample)
  }

  private followPage(): void {
    if (!this.mount.dom.isConnected) return this.sleep()
    if (this.life === "asleep") {
      this.life = "awake"
      this.view = this.createView(this.view.state)
      this.toolbar.update()
      // The links in its output could not follow edits without a view.
      this.runner?.clear()
    }
    this.matchPage()
  }

  private sleep(): void {
    if (this.life !== "awake") return
    this.life = "asleep"
    this.runner?.clear()
    this.view.destroy()
  }

  /** Gives the editor its styles, and the colours of the page around it. */
  private matchPage(): void {
    const { mount, view } = this
    mount.style(view)
    const dark = this.settings.dark ?? pageIsDark(mount.dom)
    if (dark === this.dark) return
    this.dark = dark
    mount.dom.toggleAttribute("data-dark", dark)
    view.dispatch({ effects: theme.reconfigure(themeFor(dark)) })
  }
}
