// The buttons of a sample, other than Run.

import type { EditorView } from "@codemirror/view"
import { button, part } from "./dom"
import { fold } from "../editor/state"
import { hasFrame, isFolded, sampleRange } from "../editor/frame"
import type { Settings } from "../markup/settings"

/** How long the copy button says how it went, in milliseconds. */
const CopyFeedback = 1500

export class Toolbar {
  readonly dom = part("div", "toolbar")
  private readonly unfold = button("unfold", "", () => fold(this.view, !isFolded(this.view.state)))
  private readonly expand = button("expand", "", () => this.setShortened(!this.shortened))
  private readonly copy = button("copy", "Copy", () => void this.copyCode())
  private shortened = false

  constructor(
    private readonly view: EditorView,
    private readonly settings: Settings,
    onReset: () => void,
  ) {
    this.copy.setAttribute("aria-live", "polite")
    this.dom.append(this.unfold, this.expand, part("span", "spacer"), this.copy)
    if (!settings.highlightOnly) this.dom.append(button("reset", "Reset", onReset))
    this.setShortened(!!settings.maxHeight)
  }

  /** To be called when the editor's state or size has changed. */
  update(): void {
    const {
        view,
        settings: { canUnfold, maxHeight },
      } = this,
      folded = isFolded(view.state)
    this.unfold.hidden = !canUnfold || !hasFrame(view.state)
    label(this.unfold, folded ? "Show all code" : "Show less", !folded)
    this.expand.hidden = !maxHeight || view.contentHeight <= maxHeight
    label(this.expand, this.shortened ? "Expand" : "Collapse", !this.shortened)
  }

  private setShortened(shortened: boolean): void {
    this.shortened = shortened
    this.view.scrollDOM.style.maxHeight = shortened ? `${this.settings.maxHeight}px` : ""
    this.update()
  }

  /** Copies what shows. */
  private async copyCode(): Promise<void> {
    const { state } = this.view,
      { from, to } = isFolded(state) ? sampleRange(state) : { from: 0, to: state.doc.length }
    try {
      await navigator.clipboard.writeText(state.sliceDoc(from, to))
      this.copy.textContent = "Copied"
    } catch {
      // A page without HTTPS has no clipboard. Selecting the code leaves only a key to press.
      this.view.dispatch({ selection: { anchor: from, head: to } })
      this.view.focus()
      this.copy.textContent = "Selected for copying"
    }
    setTimeout(() => (this.copy.textContent = "Copy"), CopyFeedback)
  }
}

function label(toggle: HTMLButtonElement, text: string, expanded: boolean): void {
  if (toggle.textContent !== text) toggle.textContent = text
  toggle.setAttribute("aria-expanded", String(expanded))
}
