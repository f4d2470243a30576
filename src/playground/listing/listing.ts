// A sample as coloured text. It needs no CodeMirror, and is laid out as its editor will be.

import type { Tree } from "@lezer/common"
import type { Range } from "../../util/ranges"
import type { CodeView } from "../code-view"
import type { Settings } from "../markup/settings"
import { hasSameFrame, isFramed, programOf, type Source } from "../markup/source"
import { say } from "../phrases"
import { part } from "../ui/dom"
import { Draft, hasFocus } from "./draft"
import { drawFrame, drawNumbers, drawSample } from "./draw"
import { History } from "./history"
import { marginOf, positionOf, shownLines, withShownText } from "./lines"
import { selectionIn } from "./selection"

/** How often it is looked whether the reader has finished a click or a word, in milliseconds. */
const IdlePoll = 30

function isModKey(event: KeyboardEvent, key: string): boolean {
  return event.key === key && (event.ctrlKey || event.metaKey)
}

export interface ListingOwner {
  parse(program: string): Tree
  updated(codeChanged: boolean): void
}

export class Listing implements CodeView {
  private readonly text = part("div", "text")
  private readonly sample = part("div", "sample", this.text)
  private readonly code = part("div", "code", this.sample)
  readonly dom = part("div", "listing", this.code)
  readonly scroller = this.dom
  isFolded = false
  private readonly draft: Draft | undefined
  private margin = 0
  private lines: readonly Range[] = []

  constructor(
    readonly history: History,
    private readonly settings: Settings,
    private readonly owner: ListingOwner,
  ) {
    const { dom } = this
    dom.translate = false
    dom.setAttribute("role", "group")
    dom.setAttribute("aria-label", say(settings, settings.mode ? "otherCode" : "kotlinCode"))
    if (settings.focusable) dom.tabIndex = 0
    if (!settings.highlightOnly) this.draft = new Draft(dom, this.text, text => this.edit(text))
    dom.addEventListener("keydown", event => this.selectAllOnKey(event))
    dom.addEventListener("keydown", event => this.undoLoadOnKey(event))
    this.show(this.hasFrame)
  }

  get source(): Source {
    return this.history.current.source
  }

  get isEdited(): boolean {
    return this.history.current.isTyped
  }

  get canUndo(): boolean {
    return this.history.canUndo
  }

  get canRedo(): boolean {
    return this.history.canRedo
  }

  get contentHeight(): number {
    return this.dom.scrollHeight
  }

  get hasFrame(): boolean {
    return isFramed(this.source)
  }

  get hasFocus(): boolean {
    return hasFocus(this.dom) || !!this.draft?.selection
  }

  /** The cursor, or what the reader has selected or searched for, in the program. */
  get selection(): Range | undefined {
    const shown = this.draft?.selection ?? selectionIn(this.text)
    return shown && { from: positionOf(this.lines, shown.from), to: positionOf(this.lines, shown.to) }
  }

  /** Settles when an editor can take the listing's place. */
  async untilIdle(): Promise<void> {
    while (this.draft?.isBusy) await new Promise(resolve => setTimeout(resolve, IdlePoll))
  }

  fold(folded: boolean): void {
    this.show(folded && this.hasFrame)
    this.owner.updated(false)
  }

  sampleText(): string {
    return this.text.textContent.slice(0, -1)
  }

  shownText(): string {
    return this.isFolded ? this.sampleText() : programOf(this.source)
  }

  selectShown(): void {
    getSelection()?.selectAllChildren(this.code)
  }

  load(source: Source): void {
    this.follow(() => this.history.load(source))
  }

  undo(): void {
    this.follow(() => this.history.undo())
  }

  redo(): void {
    this.follow(() => this.history.redo())
  }

  /** Shows the code that `step` leaves. */
  private follow(step: () => void): void {
    const before = this.source
    step()
    this.show(hasSameFrame(before, this.source) ? this.isFolded : this.hasFrame)
    this.owner.updated(true)
  }

  /** The draft's text area undoes typing by itself, but knows nothing of a Reset. */
  private undoLoadOnKey(event: KeyboardEvent): void {
    if (!isModKey(event, "z") || this.isEdited || !this.canUndo) return
    event.preventDefault()
    this.undo()
  }

  /** Mod-A would otherwise select the whole page. */
  private selectAllOnKey(event: KeyboardEvent): void {
    if (event.target !== this.dom || !isModKey(event, "a")) return
    event.preventDefault()
    this.selectShown()
  }

  private edit(text: string): void {
    this.history.type(withShownText(this.source, this.parse(), this.margin, text))
    // The margin stays as it is, so that the code does not jump.
    this.draw(this.parse())
    this.owner.updated(true)
  }

  private show(folded: boolean): void {
    this.isFolded = folded
    const tree = this.parse()
    this.margin = folded ? marginOf(this.source, tree) : 0
    this.draw(tree)
    this.draft?.refresh()
  }

  /** The tree is not kept, so that a sample that is only read costs little memory. */
  private parse(): Tree {
    return this.owner.parse(programOf(this.source))
  }

  private draw(tree: Tree): void {
    const { source, sample, code } = this
    this.lines = shownLines(source, tree, this.margin)
    this.text.replaceChildren(drawSample(source, tree, this.lines))

    // The sample's element stays where it is, since the focus may be in it.
    for (const old of this.dom.querySelectorAll(".kotlin-playground-frame, .kotlin-playground-numbers")) old.remove()
    if (this.isFolded) return
    const [before, after] = drawFrame(source, tree)
    sample.before(...before)
    sample.after(...after)
    if (this.hasFrame || this.settings.lineNumbers) code.before(drawNumbers(programOf(source).split("\n").length))
  }
}
