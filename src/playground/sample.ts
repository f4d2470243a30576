// One element of the page, turned into an editor.

import { isolateHistory } from "@codemirror/commands"
import { Compartment, type EditorState, Prec } from "@codemirror/state"
import { type DecorationSet, EditorView, keymap, type ViewUpdate } from "@codemirror/view"
import { pageIsDark, themeFor, watchColourScheme } from "./page/colour-scheme"
import { part } from "./ui/dom"
import { createState } from "./editor/state"
import { sampleRange } from "./editor/frame"
import { placeholderField, placeholdersOf, setPlaceholders } from "./editor/placeholders"
import { Runner } from "./run/runner"
import { readSettings, type Settings } from "./markup/settings"
import { readElement, type Source, splitSource } from "./markup/source"
import { addStyles } from "./ui/styles"
import { Toolbar } from "./ui/toolbar"
import type { PlaygroundInstance, PlaygroundOptions } from "./types"

export const InitializedAttribute = "data-kotlin-playground-initialized"

/** How long after the last edit `onChange` is called, in milliseconds. */
const ChangeDelay = 500

const theme = new Compartment()

export class Sample implements PlaygroundInstance {
  readonly view: EditorView
  private readonly root = document.createElement("div")
  private readonly settings: Settings
  private readonly dependencies: readonly string[]
  private readonly toolbar: Toolbar
  private readonly runner: Runner | undefined
  private readonly initial: EditorState
  private readonly originalDisplay: string
  private readonly lifetime = new AbortController()
  private dark: boolean
  private changeTimer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly element: HTMLElement,
    private readonly options: PlaygroundOptions,
  ) {
    const { code, dependencies } = readElement(element),
      settings = (this.settings = readSettings(element, options))
    this.dependencies = dependencies
    this.dark = settings.dark ?? pageIsDark(element)
    this.initial = this.createState(splitSource(code, settings))
    this.root.className = "kotlin-playground"
    this.root.toggleAttribute("data-dark", this.dark)
    addStyles(element)
    element.after(this.root)
    this.view = new EditorView({ state: this.initial, parent: this.root })
    this.toolbar = new Toolbar(this.view, settings, () => this.reset())
    this.root.append(this.toolbar.dom)

    if (settings.otherTarget && !settings.highlightOnly) {
      this.toolbar.dom.append(part("span", "note", `The ${settings.otherTarget} target cannot be run here.`))
    } else if (settings.server && !settings.highlightOnly) {
      this.runner = new Runner(this.view, { ...settings, server: settings.server }, dependencies, options)
      this.toolbar.dom.append(this.runner.button)
      this.root.append(this.runner.console.dom)
    }

    if (settings.dark === undefined) watchColourScheme(() => this.followPage(), this.lifetime.signal)
    this.originalDisplay = element.style.display
    element.style.display = "none"
    Object.assign(element, { KotlinPlayground: this })
  }

  /** Tells the page about the sample. */
  announce(): void {
    this.options.getInstance?.(this)
    this.options.callback?.(this.element, this.root)
    if (!this.settings.highlightOnly) this.reportChange()
  }

  getCode(): string {
    return this.view.state.doc.toString()
  }

  setCode(code: string): void {
    if (typeof code !== "string") throw new TypeError("setCode takes a string")
    const source = splitSource(code.replace(/\r\n?/g, "\n"), { ...this.settings, sampleLines: undefined })
    const whole = source.prefix + source.sample + source.suffix
    const { state } = this.view,
      { from, to } = sampleRange(state),
      prefix = state.sliceDoc(0, from),
      suffix = state.sliceDoc(to)
    const hasMarkers = !!(source.prefix || source.suffix)
    const keepsFrame = hasMarkers
      ? source.prefix === prefix && source.suffix === suffix
      : whole.length >= prefix.length + suffix.length && whole.startsWith(prefix) && whole.endsWith(suffix)
    if (keepsFrame) this.replaceSample(whole.slice(prefix.length, whole.length - suffix.length), placeholdersOf(source))
    else this.replaceState(this.createState(source))
  }

  async execute(): Promise<void> {
    if (this.lifetime.signal.aborted) throw new Error("This sample has been destroyed")
    if (this.runner) return this.runner.run()
    const { highlightOnly, otherTarget } = this.settings
    throw new Error(
      `This sample cannot be run: ${highlightOnly ? "it is highlight-only" : otherTarget ? `its target is ${otherTarget}` : "no server is named"}`,
    )
  }

  destroy(): void {
    if (this.lifetime.signal.aborted) return
    this.lifetime.abort()
    this.runner?.stop()
    clearTimeout(this.changeTimer)
    this.view.destroy()
    this.root.remove()
    this.element.style.display = this.originalDisplay
    this.element.removeAttribute(InitializedAttribute)
    Reflect.deleteProperty(this.element, "KotlinPlayground")
  }

  private createState(source: Source): EditorState {
    const run = (): boolean => (void this.runner?.run(), !!this.runner)
    return createState(source, this.settings, this.dependencies, [
      theme.of(themeFor(this.dark)),
      Prec.high(
        keymap.of([
          { key: "Mod-Enter", run },
          { key: "Ctrl-F9", run },
        ]),
      ),
      EditorView.updateListener.of(update => this.updated(update)),
    ])
  }

  private reset(): void {
    const {
        initial,
        view: { state },
      } = this,
      { from, to } = sampleRange(initial),
      now = sampleRange(state)
    const sameFrame =
      initial.sliceDoc(0, from) === state.sliceDoc(0, now.from) && initial.sliceDoc(to) === state.sliceDoc(now.to)
    if (sameFrame) this.replaceSample(initial.sliceDoc(from, to), initial.field(placeholderField))
    else this.replaceState(initial.update({ effects: theme.reconfigure(themeFor(this.dark)) }).state)
    this.runner?.stop()
    this.runner?.console.close()
  }

  /** As an edit, so that undo brings back what the reader had written. */
  private replaceSample(insert: string, marks: DecorationSet): void {
    const { from, to } = sampleRange(this.view.state)
    this.view.dispatch({
      changes: { from, to, insert },
      selection: { anchor: from },
      effects: setPlaceholders.of(marks),
      annotations: isolateHistory.of("full"),
    })
  }

  private replaceState(state: EditorState): void {
    this.view.setState(state)
    this.toolbar.update()
    this.scheduleChange()
  }

  private updated(update: ViewUpdate): void {
    this.toolbar.update()
    if (update.docChanged) this.scheduleChange()
  }

  private scheduleChange(): void {
    clearTimeout(this.changeTimer)
    if (!this.settings.highlightOnly) this.changeTimer = setTimeout(() => this.reportChange(), ChangeDelay)
  }

  private reportChange(): void {
    const { state } = this.view,
      { from, to } = sampleRange(state)
    this.options.onChange?.(state.sliceDoc(from, to))
  }

  private followPage(): void {
    if (this.dark === pageIsDark(this.element)) return
    this.dark = !this.dark
    this.root.toggleAttribute("data-dark", this.dark)
    this.view.dispatch({ effects: theme.reconfigure(themeFor(this.dark)) })
  }
}
