// One element of the page, as the page's scripts see it.

import type { Editor } from "./editor"
import { History } from "./listing/history"
import { InitializedAttribute, readElement } from "./markup/element"
import { readSettings, type Settings } from "./markup/settings"
import { hasSameFrame, inFrame, programOf, type Source, splitSource } from "./markup/source"
import { pageIsDark } from "./page/colour-scheme"
import { KeptEdits } from "./page/kept-edits"
import { Mount } from "./page/mount"
import type { Parts } from "./parts"
import { Stage } from "./stage"
import type { PlaygroundInstance, PlaygroundOptions } from "./types"
import { Toolbar } from "./ui/toolbar"

/** How long after the last edit `onChange` is called, in milliseconds. */
const ChangeDelay = 500

function checkedCode(code: unknown, method: string): string {
  if (typeof code !== "string") throw new TypeError(`${method} takes a string`)
  return code.replace(/\r\n?/g, "\n")
}

export class Sample implements PlaygroundInstance {
  readonly settings: Settings
  readonly codemirror = {
    getValue: () => this.stage.code.sampleText(),
    setValue: (code: string) => this.setSample(checkedCode(code, "setValue")),
  }
  private readonly mount: Mount
  private readonly toolbar: Toolbar
  private readonly stage: Stage
  private readonly written: Source
  private readonly keptEdits: KeptEdits | undefined
  /** Set while a run waits for the editor. */
  private cancelWait: (() => void) | undefined
  private isDestroyed = false
  private changeTimer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly element: HTMLElement,
    private readonly options: PlaygroundOptions,
    private readonly parts: Parts,
  ) {
    const { code, dependencies } = readElement(element)
    const settings = (this.settings = readSettings(element, options))
    this.written = splitSource(code, settings)
    const source = this.asLoaded(this.written)
    if (options.keepEdits !== false && !settings.highlightOnly) this.keptEdits = new KeptEdits(element, this.written)
    const history = new History(source)
    const kept = this.keptEdits?.read()
    if (kept) history.type(kept)
    const mount = (this.mount = new Mount(element, settings.nonce))
    const toolbar = (this.toolbar = new Toolbar(settings, programOf(source), {
      code: () => this.stage.code,
      run: () => this.pressRun(),
      reset: () => this.reset(),
    }))
    mount.dom.append(toolbar.dom)
    const owner = { settings, options, dependencies, mount, toolbar }
    this.stage = new Stage(history, { ...owner, updated: codeChanged => this.updated(codeChanged) }, parts)
    if (settings.canRun) mount.dom.addEventListener("keydown", event => this.runFromListing(event))
    this.matchPage()
    toolbar.update()
    Object.assign(element, { KotlinPlayground: this })
  }

  /** It is undefined while the editor's part has not arrived. */
  get view(): PlaygroundInstance["view"] {
    return this.stage.takeEditor()?.view as PlaygroundInstance["view"]
  }

  /** For a sample that starts on the screen. */
  appear(): void {
    this.stage.appear()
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
    if (this.isDestroyed) return
    this.mount.watch({ orphaned: () => this.remove(), changed: () => this.followPage() })
    this.matchPage()
  }

  async loadEditor(): Promise<PlaygroundInstance["view"]> {
    this.assertAlive()
    const editor = await this.stage.loadEditor()
    this.assertAlive()
    return editor.view
  }

  getCode(): string {
    return programOf(this.stage.code.source)
  }

  setCode(code: string): void {
    const given = splitSource(checkedCode(code, "setCode"), { readsMarkers: this.settings.readsMarkers })
    const { source } = this.stage.code
    const framed = inFrame(given, source) ?? given
    this.stage.code.load(hasSameFrame(framed, source) ? framed : this.asLoaded(framed))
  }

  async execute(): Promise<void> {
    this.assertAlive()
    if (!this.settings.canRun) throw new Error(`This sample cannot be run: ${this.whyNotRunnable()}`)
    this.stage.use()
    const editor = this.stage.takeEditor() ?? (await this.editorUnlessCancelled())
    if (!this.isDestroyed) await editor?.runner?.run()
  }

  destroy(): void {
    if (!this.isDestroyed) this.keptEdits?.forget()
    this.remove()
  }

  /** The reader's edits stay stored, for a page that comes back to the sample without a reload. */
  private remove(): void {
    if (this.isDestroyed) return
    this.isDestroyed = true
    this.stage.destroy()
    clearTimeout(this.changeTimer)
    this.mount.remove()
    this.element.removeAttribute(InitializedAttribute)
    Reflect.deleteProperty(this.element, "KotlinPlayground")
  }

  private assertAlive(): void {
    if (this.isDestroyed) throw new Error("This sample has been destroyed")
  }

  private whyNotRunnable(): string {
    const { highlightOnly, target } = this.settings
    if (highlightOnly) return "it is highlight-only"
    return target.route ? "no server is named" : `its target is ${target.id}`
  }

  /** Indenting takes the editor's part. Until that is at hand, the code stays as it is written. */
  private asLoaded(source: Source): Source {
    const part = this.parts.editor.module
    return part && this.settings.autoIndent ? part.asLoaded(source, this.settings) : source
  }

  private async editorUnlessCancelled(): Promise<Editor | undefined> {
    this.cancelWait?.()
    let cancel!: () => void
    const cancelled = new Promise<undefined>(resolve => (cancel = () => resolve(undefined)))
    this.cancelWait = cancel
    this.toolbar.setWaiting(true)
    try {
      return await Promise.race([this.stage.loadEditor(), cancelled])
    } finally {
      if (this.cancelWait === cancel) {
        this.cancelWait = undefined
        this.toolbar.setWaiting(false)
      }
    }
  }

  private pressRun(): void {
    if (this.cancelWait) return this.cancelWait()
    const runner = this.stage.editor?.runner
    if (runner) runner.toggle()
    else this.runWithoutEditor()
  }

  private runWithoutEditor(): void {
    // The toolbar says so if the editor does not come.
    this.execute().catch(() => this.options.onError?.())
  }

  /** An editor binds these keys itself. */
  private runFromListing(event: KeyboardEvent): void {
    const isRunKey = (event.ctrlKey || event.metaKey) && ["Enter", "F9"].includes(event.key)
    if (!isRunKey || this.stage.editor) return
    event.preventDefault()
    this.runWithoutEditor()
  }

  private setSample(sample: string): void {
    const { code } = this.stage
    if (sample !== code.sampleText()) code.load({ ...code.source, sample, marks: [] })
  }

  private reset(): void {
    this.cancelWait?.()
    this.stage.code.load(this.asLoaded(this.written))
    this.stage.editor?.runner?.clear()
  }

  private updated(codeChanged: boolean): void {
    this.toolbar.update()
    if (!codeChanged) return
    const { code, isNoticed } = this.stage
    if (!code.isEdited) this.keptEdits?.forget()
    else if (isNoticed) this.keptEdits?.write(code.source)
    clearTimeout(this.changeTimer)
    this.changeTimer = setTimeout(() => this.reportChange(), ChangeDelay)
  }

  private reportChange(): void {
    if (!this.settings.highlightOnly) this.options.onChange?.(this.stage.code.source.sample)
  }

  private followPage(): void {
    const { isConnected } = this.mount.dom
    this.stage.setAwake(isConnected)
    if (isConnected) this.matchPage()
  }

  /** Gives the sample its styles, and the colours of the page around it. */
  private matchPage(): void {
    const { mount } = this
    const lostStyles = mount.style()
    mount.isDark = this.settings.dark ?? pageIsDark(mount.dom)
    this.stage.editor?.matchPage(lostStyles)
  }
}
