// How far a sample has come: a listing at first, an editor near the screen, the analysis once the reader turns to it.

import type { Extension } from "@codemirror/state"
import { Tree } from "@lezer/common"
import { parser } from "../parser"
import type { Editor, EditorOwner } from "./editor"
import { HeldKey } from "./held-key"
import { History } from "./listing/history"
import { Listing } from "./listing/listing"
import { Attention } from "./page/attention"
import { nextTask } from "./page/turns"
import type { Parts } from "./parts"
import type { PhraseName } from "./phrases"
import { Retry } from "./retry"

/** CodeMirror draws only the lines around the viewport. So find-in-page would miss the rest of a longer sample. */
const MaxDrawnLines = 60

export class Stage {
  code: Listing | Editor
  private readonly attention: Attention
  private readonly heldKey: HeldKey | undefined
  private readonly loading = new Retry(() => this.loadWanted())
  private isAwake = true
  private lacksLibrary = false

  constructor(
    history: History,
    private readonly owner: EditorOwner,
    private readonly parts: Parts,
  ) {
    const { dom } = owner.mount
    this.code = this.createListing(history)
    dom.prepend(this.code.dom)
    this.attention = new Attention(dom, () => this.followReader())
    // An editor that is not in use may be closed, and the way back from the kept edits would go with it.
    this.attention.isInUse = this.code.isEdited
    if (!owner.settings.highlightOnly) this.heldKey = new HeldKey(dom)
  }

  get editor(): Editor | undefined {
    return this.code instanceof Listing ? undefined : this.code
  }

  /** Whether the reader has turned to the sample. Until then, an edit is the page's. */
  get isNoticed(): boolean {
    return this.attention.isNoticed
  }

  /** For a sample that starts on the screen. If the editor's part is at hand, the reader never sees a listing. */
  appear(): void {
    this.attention.isNear = true
    if (this.wantsEditor) this.openEditor()
  }

  /** For the page: the editor, if there is one or its part is at hand. */
  takeEditor(): Editor | undefined {
    const editor = this.openEditor()
    if (editor) this.attention.isInUse = true
    return editor
  }

  /** For the page: the editor, once it is there. */
  async loadEditor(): Promise<Editor> {
    this.attention.isInUse = true
    if (!this.editor) await this.prepareEditor()
    return this.openEditor()!
  }

  /** Gets the editor and the analysis, as when the reader turns to the sample. */
  use(): void {
    this.attention.use()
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
    this.attention.stop()
  }

  private get wantsEditor(): boolean {
    const { highlightOnly, mode, autoIndent, matchBrackets } = this.owner.settings
    const { isNear, isNoticed, isInUse } = this.attention
    if (!this.isAwake || !(isNear || isInUse)) return false
    // Only the editor's part can indent, or colour another language.
    if (autoIndent || mode) return true
    if (highlightOnly) return matchBrackets && isNoticed
    return isNoticed || isInUse || this.code.shownText().split("\n").length <= MaxDrawnLines
  }

  private get wantsAnalysis(): boolean {
    return this.isAwake && this.attention.isNoticed && !this.owner.settings.highlightOnly && !this.editor?.hasAnalysis
  }

  /** Undefined for Kotlin, and while the language of another mode is not at hand. */
  private get otherLanguage(): Extension | undefined {
    const { otherLanguage, mode } = this.owner.settings
    return otherLanguage ?? (mode ? this.parts.modes?.module?.languages[mode] : undefined)
  }

  private get lacksLanguage(): boolean {
    return !!this.owner.settings.mode && !this.otherLanguage
  }

  private followReader(): void {
    const { isNear, isInUse } = this.attention
    if (!isNear && !isInUse) return this.closeEditor()
    // A sample that the page had hidden has had no height until now.
    this.owner.updated(false)
    this.showLibraryLack()
    this.loading.start()
  }

  private async loadWanted(): Promise<void> {
    if (!this.editor && this.wantsEditor) {
      await this.prepareEditor()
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

  /** Each editor is made in a task of its own, and not in the middle of a click or a word. */
  private async prepareEditor(): Promise<void> {
    const { editor, modes } = this.parts
    await this.orSaySo("editorMissing", Promise.all([editor.load(), this.lacksLanguage && modes?.load()]))
    await nextTask()
    if (this.code instanceof Listing) await this.code.untilIdle()
  }

  /** A reader who only scrolls past has lost nothing, and is told nothing. */
  private async orSaySo<Value>(message: PhraseName, loading: Promise<Value>): Promise<Value> {
    const { toolbar, settings } = this.owner
    try {
      const value = await loading
      toolbar.showLack(message, false)
      return value
    } catch (error) {
      if (this.attention.isInUse && !settings.highlightOnly) toolbar.showLack(message, true)
      throw error
    }
  }

  private showLibraryLack(): void {
    this.owner.toolbar.showLack("kotlinLibraryMissing", this.lacksLibrary && this.attention.isNoticed)
  }

  private createListing(history: History): Listing {
    const { owner } = this
    return new Listing(history, owner.settings, { parse: code => this.parse(code), updated: owner.updated })
  }

  private parse(code: string): Tree {
    if (!this.owner.settings.mode) return parser.parse(code)
    return (this.otherLanguage && this.parts.editor.module?.parseAs(this.otherLanguage, code)) ?? Tree.empty
  }

  private openEditor(): Editor | undefined {
    const { code: listing } = this
    const part = this.parts.editor.module
    if (!(listing instanceof Listing) || !part || this.lacksLanguage) return this.editor
    const editor = new part.Editor(listing, this.owner, this.otherLanguage)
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
    if (!editor || !this.isAwake) return
    const listing = (this.code = this.createListing(new History(editor.source)))
    editor.dom.before(listing.dom)
    listing.fold(editor.isFolded)
    editor.remove()
  }

  private addAnalysis(editor: Editor): void {
    const { settings, dependencies } = this.owner
    const part = this.parts.analysis.module
    if (!part || settings.highlightOnly) return
    const onLack = (lacksLibrary: boolean): void => {
      this.lacksLibrary = lacksLibrary
      this.showLibraryLack()
    }
    editor.addAnalysis(part.analysisFor({ settings, dependencies, onLack }))
  }

  private offerHeldKey(editor: Editor): void {
    if (editor.view.hasFocus) this.heldKey?.offer(key => editor.press(key))
    if (editor.hasAnalysis) this.heldKey?.stop()
  }
}
