// How far a sample has come: a listing at first, an editor near the screen, and the analysis once the reader turns to it.

import type { Extension } from "@codemirror/state"
import type { Editor, EditorOwner } from "./editor"
import { HeldKey } from "./held-key"
import { Listing } from "./listing/listing"
import type { Source } from "./markup/source"
import { unwatchNearness, watchNearness } from "./page/nearness"
import { nextTask } from "./page/turns"
import type { Parts } from "./parts"
import type { PhraseName } from "./phrases"

/** How long after a failure a part is asked for again, in milliseconds. Each further failure doubles it. */
const FirstRetry = 2000

/** How often an editor looks whether the reader has finished a click or a word in the listing, in milliseconds. */
const BusyPoll = 30

export class Stage {
  code: Listing | Editor
  private readonly heldKey: HeldKey | undefined
  private isNear = false
  /** Whether the reader has pointed at the sample, touched it or focused it. */
  private isNoticed = false
  /** Whether the reader or the page has used the editor, which then has to stay. */
  private isInUse = false
  private isAwake = true
  private retryDelay = FirstRetry
  private retryTimer: ReturnType<typeof setTimeout> | undefined

  constructor(
    source: Source,
    private readonly owner: EditorOwner,
    private readonly parts: Parts,
  ) {
    const { dom } = owner.mount
    this.code = this.createListing(source)
    dom.prepend(this.code.dom)
    if (!owner.settings.highlightOnly) this.heldKey = new HeldKey(dom)
    dom.addEventListener("pointerenter", () => this.notice())
    for (const type of ["pointerdown", "focusin"]) dom.addEventListener(type, () => this.use())
    watchNearness(dom, isNear => this.moved(isNear))
  }

  get editor(): Editor | undefined {
    return this.code instanceof Listing ? undefined : this.code
  }

  /** For a sample that starts on the screen. If the editor's part is at hand, the reader never sees a listing. */
  appear(): void {
    this.isNear = true
    if (this.wantsEditor) this.openEditor()
  }

  /** For the page: the editor, if there is one or its part is at hand. */
  takeEditor(): Editor | undefined {
    const editor = this.openEditor()
    this.isInUse ||= !!editor
    return editor
  }

  /** For the page: the editor, once it is there. */
  async loadEditor(): Promise<Editor> {
    this.isInUse = true
    return this.editor ?? this.orSaySo("editorMissing", this.awaitEditor())
  }

  /** Gets the editor and the analysis, as when the reader turns to the sample. */
  use(): void {
    this.isInUse = true
    this.notice()
  }

  /** A sample sleeps while it is out of the page. */
  setAwake(isAwake: boolean): void {
    if (isAwake === this.isAwake) return
    this.isAwake = isAwake
    if (isAwake) this.editor?.wake()
    else this.editor?.sleep()
    this.owner.updated(false)
  }

  destroy(): void {
    this.setAwake(false)
    unwatchNearness(this.owner.mount.dom)
  }

  /** Read-only Kotlin is a listing for good, unless it is to be indented or the reader is to see brackets match. */
  private get wantsEditor(): boolean {
    const { highlightOnly, mode, autoIndent, matchBrackets } = this.owner.settings
    if (!this.isAwake) return false
    const needsEditor = !highlightOnly || !!mode || autoIndent
    return needsEditor ? this.isNear || this.isInUse : matchBrackets && this.isNoticed && this.isNear
  }

  private get wantsAnalysis(): boolean {
    return this.isAwake && this.isNoticed && !this.owner.settings.highlightOnly && !this.editor?.hasAnalysis
  }

  private notice(): void {
    this.isNoticed = true
    this.advance()
  }

  private moved(isNear: boolean): void {
    this.isNear = isNear
    if (!isNear) return this.closeEditor()
    // A sample that was hidden has had no height until now.
    this.owner.updated(false)
    this.advance()
  }

  private advance(): void {
    clearTimeout(this.retryTimer)
    this.loadWanted().catch(() => {
      clearTimeout(this.retryTimer)
      this.retryTimer = setTimeout(() => {
        this.retryDelay *= 2
        this.advance()
      }, this.retryDelay)
    })
  }

  private async loadWanted(): Promise<void> {
    if (this.wantsEditor && !this.editor) {
      await this.orSaySo("editorMissing", this.loadEditorParts())
      await this.ready()
      if (this.wantsEditor) this.openEditor()
    }
    if (!this.wantsAnalysis) return
    const { forceLinting } = await this.orSaySo("analysisMissing", this.parts.analysis.load())
    const { editor } = this
    if (!editor || !this.wantsAnalysis) return
    this.addAnalysis(editor)
    forceLinting(editor.view)
    // The marks have to be there for F8.
    await nextTask()
    this.offerHeldKey(editor)
  }

  private async awaitEditor(): Promise<Editor> {
    await this.loadEditorParts()
    await this.ready()
    return this.openEditor()!
  }

  private async loadEditorParts(): Promise<void> {
    const { editor, modes } = this.parts
    await Promise.all([editor.load(), this.lacksLanguage && modes?.load()])
  }

  /** Each editor is made in a task of its own, and not in the middle of a click or a word. */
  private async ready(): Promise<void> {
    await nextTask()
    while (this.code instanceof Listing && this.code.isBusy) await new Promise(resolve => setTimeout(resolve, BusyPoll))
  }

  /** A reader who only scrolls past has lost nothing, and is told nothing. */
  private async orSaySo<Value>(message: PhraseName, loading: Promise<Value>): Promise<Value> {
    try {
      const value = await loading
      this.owner.toolbar.showLack(undefined)
      return value
    } catch (error) {
      if (this.isInUse && !this.owner.settings.highlightOnly) this.owner.toolbar.showLack(message)
      throw error
    }
  }

  private get language(): Extension | undefined {
    const { otherLanguage, mode } = this.owner.settings
    return otherLanguage ?? (mode ? this.parts.modes?.module?.languages[mode] : undefined)
  }

  private get lacksLanguage(): boolean {
    return !!this.owner.settings.mode && !this.language
  }

  private createListing(source: Source): Listing {
    return new Listing(source, this.owner.settings, codeChanged => this.owner.updated(codeChanged))
  }

  private openEditor(): Editor | undefined {
    const { code: listing } = this
    const part = this.parts.editor.module
    if (!(listing instanceof Listing) || !part || this.lacksLanguage) return this.editor
    const editor = new part.Editor(listing, this.owner, this.language)
    this.code = editor
    this.addAnalysis(editor)
    if (!this.isAwake) editor.sleep()
    this.owner.updated(editor.source.sample !== listing.source.sample)
    this.offerHeldKey(editor)
    return editor
  }

  /** So a long page costs little, however far it is read. */
  private closeEditor(): void {
    const { editor } = this
    if (!editor || this.isInUse || !this.isAwake || this.owner.settings.mode) return
    const listing = (this.code = this.createListing(editor.source))
    editor.dom.before(listing.dom)
    listing.fold(editor.isFolded)
    editor.sleep()
    editor.runner?.console.dom.remove()
  }

  private addAnalysis(editor: Editor): void {
    const { settings, dependencies } = this.owner
    const part = this.parts.analysis.module
    if (part && !settings.highlightOnly) editor.addAnalysis(part.analysisFor(settings, dependencies))
  }

  private offerHeldKey(editor: Editor): void {
    if (editor.view.hasFocus) this.heldKey?.offer(key => editor.press(key))
    if (editor.hasAnalysis) this.heldKey?.stop()
  }
}
