// The buttons of a sample.

import type { CodeView } from "../code-view"
import type { Settings } from "../markup/settings"
import { type PhraseName, say } from "../phrases"
import { crosslink } from "./crosslink"
import { button, part, setText } from "./dom"

/** How long the copy button says how it went, in milliseconds. */
const CopyFeedback = 1500

export interface ToolbarOwner {
  code(): CodeView
  run(): void
  reset(): void
}

/** The button leaves the focus in the code, so that a phone's keyboard stays open. */
function stepButton(name: string, step: () => void): HTMLButtonElement {
  const element = button(name, "", () => element.getAttribute("aria-disabled") === "true" || step())
  element.addEventListener("mousedown", event => event.preventDefault())
  return element
}

export class Toolbar {
  readonly dom = part("div", "toolbar")
  private readonly unfold = button("unfold", "", () => this.toggleFold())
  private readonly expand = button("expand", "", () => this.toggleHeight())
  private readonly copy = button("copy", "", () => void this.copyCode())
  private readonly undo = stepButton("undo", () => this.owner.code().undo())
  private readonly redo = stepButton("redo", () => this.owner.code().redo())
  private readonly run = Object.assign(part("button", "run"), { type: "button" })
  private readonly waitingNote = part("span", "note")
  private readonly lacks = new Map<PhraseName, HTMLElement>()
  private isExpanded = false

  /** `program` is the page's code, for the link to play.kotlinlang.org. */
  constructor(
    private readonly settings: Settings,
    program: string,
    private readonly owner: ToolbarOwner,
  ) {
    const { dom, copy } = this
    const { target } = settings
    this.label(copy, "copy")
    copy.setAttribute("aria-live", "polite")
    dom.append(this.unfold, this.expand, part("span", "spacer"), copy)
    if (settings.highlightOnly) return
    if (settings.crosslink) copy.before(crosslink(program, settings))
    dom.append(button("reset", say(settings, "reset"), () => owner.reset()))
    if (!target.route) dom.append(part("span", "note", say(settings, "cannotRun", target.id)))
    if (settings.canRun) dom.append(this.run)
    // The second click of a double click would cancel the run that the first has started.
    this.run.onclick = ({ detail }) => detail > 1 || owner.run()
    this.label(this.undo, "undo")
    this.label(this.redo, "redo")
    this.label(this.waitingNote, "running")
    this.setRunning(false)
  }

  /** To be called when the code, its folding or its size has changed. */
  update(): void {
    const { unfold, expand, isExpanded } = this
    const { canUnfold, maxHeight } = this.settings
    const code = this.owner.code()
    unfold.hidden = !canUnfold || !code.hasFrame
    unfold.setAttribute("aria-expanded", String(!code.isFolded))
    this.label(unfold, code.isFolded ? "unfold" : "fold")
    expand.hidden = !maxHeight || code.contentHeight <= maxHeight
    expand.setAttribute("aria-expanded", String(isExpanded))
    this.label(expand, isExpanded ? "collapse" : "expand")
    if (code.isEdited && !this.undo.parentNode) expand.after(this.undo, this.redo)
    this.undo.setAttribute("aria-disabled", String(!code.canUndo))
    this.redo.setAttribute("aria-disabled", String(!code.canRedo))
    code.scroller.style.maxHeight = maxHeight && !isExpanded ? `${maxHeight}px` : ""
  }

  setRunning(isRunning: boolean): void {
    this.label(this.run, isRunning ? "cancel" : "run")
  }

  focusRun(): void {
    this.run.focus()
  }

  /** Shows that a run waits for the editor, which has the panel that would say so. */
  setWaiting(isWaiting: boolean): void {
    if (isWaiting) this.copy.before(this.waitingNote)
    else this.waitingNote.remove()
    this.setRunning(isWaiting)
  }

  /** Says that something could not be loaded, or takes that back. */
  showLack(message: PhraseName, isLacking: boolean): void {
    const shown = this.lacks.get(message)
    if (!isLacking) {
      shown?.remove()
      this.lacks.delete(message)
    } else if (!shown) {
      const lack = part("div", "lack", say(this.settings, message))
      lack.setAttribute("role", "alert")
      this.lacks.set(message, lack)
      this.dom.append(lack)
    }
  }

  private label(element: HTMLElement, name: PhraseName): void {
    setText(element, say(this.settings, name))
  }

  private toggleFold(): void {
    const code = this.owner.code()
    code.fold(!code.isFolded)
  }

  private toggleHeight(): void {
    this.isExpanded = !this.isExpanded
    this.update()
  }

  /** Copies what shows. */
  private async copyCode(): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.owner.code().shownText())
      this.label(this.copy, "copied")
    } catch {
      // A page without HTTPS has no clipboard. Selecting the code leaves only a key to press.
      this.owner.code().selectShown()
      this.label(this.copy, "selected")
    }
    setTimeout(() => this.label(this.copy, "copy"), CopyFeedback)
  }
}
