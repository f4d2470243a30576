// A sample's editor.

import { redo, redoDepth, undo, undoDepth } from "@codemirror/commands"
import { Compartment, type EditorState, type Extension, Prec } from "@codemirror/state"
import { EditorView, keymap, runScopeHandlers, type ViewUpdate } from "@codemirror/view"
import type { CodeView } from "../code-view"
import type { Listing } from "../listing/listing"
import type { Settings } from "../markup/settings"
import { hasSameFrame, type Source } from "../markup/source"
import type { Mount } from "../page/mount"
import { liveCheck } from "../run/live-check"
import { Runner } from "../run/runner"
import { Client } from "../server/client"
import type { PlaygroundInstance, PlaygroundOptions } from "../types"
import type { Toolbar } from "../ui/toolbar"
import { editSample, fold, replaceSample } from "./commands"
import { isUntouched } from "./exercise"
import { dispatchUnlessRefused, hasFrame, isFolded, sampleRange, shownRange } from "./frame"
import { shownText } from "./margin"
import { sourceOf } from "./placeholders"
import { createState } from "./state"
import { themeFor } from "./themes"

/** The sample, as its editor sees it. */
export interface EditorOwner {
  readonly settings: Settings
  readonly options: PlaygroundOptions
  readonly dependencies: readonly string[]
  readonly mount: Mount
  readonly toolbar: Toolbar
  readonly updated: (codeChanged: boolean) => void
}

const theme = new Compartment()
const analysis = new Compartment()

export class Editor implements CodeView {
  view: PlaygroundInstance["view"]
  readonly settings: Settings
  readonly runner: Runner | undefined
  private readonly client: Client | undefined
  private analysis: Extension | undefined
  private dark: boolean
  /** The code from before the page gave code with another frame, which takes a new state and history. */
  private displaced: Source | undefined
  /** Whether the last thing that moved the cursor was typing. */
  private isTyping = false

  /** Takes the place of `listing`, and goes on where the reader was in it. */
  constructor(
    listing: Listing,
    private readonly owner: EditorOwner,
    private readonly language: Extension | undefined,
  ) {
    const { settings, mount } = owner
    const { server, target, canRun } = settings
    this.settings = settings
    this.dark = mount.isDark
    if (canRun && server && target.route) this.client = new Client(server, target.route, settings, owner.dependencies)

    const { hasFocus } = listing
    const { scrollLeft, scrollTop } = listing.scroller
    this.view = this.createView(this.createState(listing.history.steps[0].source))
    this.replay(listing)
    this.scroller.style.maxHeight = listing.scroller.style.maxHeight
    // The focus moves before the listing goes, so that a phone's keyboard stays open.
    if (hasFocus) this.view.focus()
    listing.dom.remove()
    if (scrollLeft || scrollTop) this.scroller.scrollTo(scrollLeft, scrollTop)
    if (this.client) {
      this.runner = new Runner(this, this.client, owner.toolbar, owner.options)
      mount.dom.append(this.runner.console.dom)
    }
  }

  get dom(): HTMLElement {
    return this.view.dom
  }

  get scroller(): HTMLElement {
    return this.view.scrollDOM
  }

  get contentHeight(): number {
    return this.view.contentHeight
  }

  get source(): Source {
    return sourceOf(this.view.state)
  }

  get hasFrame(): boolean {
    return hasFrame(this.view.state)
  }

  get isFolded(): boolean {
    return isFolded(this.view.state)
  }

  get isEdited(): boolean {
    return this.view.state.field(isUntouched, false) === false
  }

  get canUndo(): boolean {
    return undoDepth(this.view.state) > 0 || !!this.displaced
  }

  get canRedo(): boolean {
    return redoDepth(this.view.state) > 0
  }

  get hasAnalysis(): boolean {
    return !!this.analysis
  }

  undo(): void {
    const { displaced } = this
    if (undo(this.view) || !displaced) return
    this.load(displaced)
    this.displaced = undefined
  }

  redo(): void {
    redo(this.view)
  }

  fold(folded: boolean): void {
    fold(this.view, folded)
  }

  sampleText(): string {
    return shownText(this.view.state, sampleRange(this.view.state))
  }

  shownText(): string {
    return shownText(this.view.state, shownRange(this.view.state))
  }

  selectShown(): void {
    const { from, to } = shownRange(this.view.state)
    this.view.dispatch({ selection: { anchor: from, head: to } })
    this.view.focus()
  }

  load(source: Source): void {
    if (hasSameFrame(source, this.source)) return replaceSample(this.view, source)
    this.displaced = this.source
    this.runner?.clear()
    this.view.setState(this.createState(source))
    this.owner.updated(true)
  }

  addAnalysis(extension: Extension): void {
    this.analysis = extension
    this.view.dispatch({ effects: analysis.reconfigure(extension) })
    // So that the word which was begun without the analysis gets its completions.
    if (this.isTyping && this.view.hasFocus) this.view.dispatch({ userEvent: "input.type" })
  }

  /** Does what a key does, and says whether it is bound. */
  press(key: KeyboardEvent): boolean {
    return runScopeHandlers(this.view, key, "editor")
  }

  /** Gives the editor its styles, and the colours of the page. With `lostStyles`, the page has thrown those away. */
  matchPage(lostStyles: boolean): void {
    const { view } = this
    const { root, isDark } = this.owner.mount
    // CodeMirror mounts its styles only when its root changes.
    if (lostStyles) view.setRoot(document.createElement("div").attachShadow({ mode: "open" }))
    view.setRoot(root)
    if (isDark === this.dark) return
    this.dark = isDark
    view.dispatch({ effects: theme.reconfigure(themeFor(isDark)) })
  }

  /** Destroys the view, and keeps its state. */
  sleep(): void {
    this.runner?.clear()
    this.view.destroy()
  }

  remove(): void {
    this.sleep()
    this.runner?.console.dom.remove()
  }

  wake(): void {
    this.view = this.createView(this.view.state)
    // The links in the output could not follow edits without a view.
    this.runner?.clear()
  }

  /** Takes the listing's steps again, so that each can be undone here. */
  private replay({ history, isFolded, selection, source }: Listing): void {
    const { view } = this
    for (const step of history.steps.slice(1)) {
      if (step.isTyped) editSample(view, step.source)
      else this.load(step.source)
    }
    for (let count = 0; count < history.undone; count++) this.undo()
    fold(view, isFolded)
    // With `auto-indent` the text may have moved.
    if (!selection || this.source.sample !== source.sample) return
    view.dispatch({ selection: { anchor: selection.from, head: selection.to } })
  }

  private createState(source: Source): EditorState {
    return createState(source, { ...this.settings, otherLanguage: this.language }, [
      theme.of(themeFor(this.dark)),
      analysis.of(this.analysis ?? []),
      this.client ? this.serverExtensions(this.client) : [],
      EditorView.updateListener.of(update => this.updated(update)),
    ])
  }

  private serverExtensions(client: Client): Extension {
    const run = (): boolean => {
      void this.runner?.run()
      return true
    }
    const runKeys = ["Mod-Enter", "Ctrl-F9"].map(key => ({ key, run }))
    return [Prec.high(keymap.of(runKeys)), liveCheck(client, this.settings)]
  }

  private createView(state: EditorState): Editor["view"] {
    const { mount } = this.owner
    const view = new EditorView({ state, root: mount.root, dispatchTransactions: dispatchUnlessRefused })
    mount.dom.prepend(view.dom)
    return Object.assign(view, { getCode: () => this.view.state.doc.toString() })
  }

  private updated(update: ViewUpdate): void {
    if (update.selectionSet) this.isTyping = update.transactions.some(each => each.isUserEvent("input.type"))
    this.runner?.update(update)
    this.owner.updated(update.docChanged)
  }
}
