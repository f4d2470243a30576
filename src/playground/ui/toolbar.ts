// The buttons of a sample, other than Run.

import { fold } from "../editor/commands"
import { hasFrame, isFolded, shownRange } from "../editor/frame"
import { shownText } from "../editor/margin"
import { type PhraseName, say } from "../phrases"
import { crosslink } from "./crosslink"
import { button, part, setText } from "./dom"
import type { Host } from "./host"

/** How long the copy button says how it went, in milliseconds. */
const CopyFeedback = 1500

export class Toolbar {
  readonly dom = part("div", "toolbar")
  private readonly unfold = button("unfold", "", () => fold(this.host.view, !isFolded(this.host.view.state)))
  private readonly expand = button("expand", "", () => this.toggleHeight())
  private readonly copy = button("copy", "", () => void this.copyCode())
  private isExpanded = false

  constructor(
    private readonly host: Host,
    onReset: () => void,
  ) {
    const { view, settings } = host
    this.label(this.copy, "copy")
    this.copy.setAttribute("aria-live", "polite")
    this.dom.append(this.unfold, this.expand, part("span", "spacer"), this.copy)
    this.update()
    if (settings.highlightOnly) return
    if (settings.crosslink) this.copy.before(crosslink(host))
    this.dom.append(button("reset", say(view.state, "reset"), onReset))
    if (!settings.target.route) this.dom.append(part("span", "note", say(view.state, "cannotRun", settings.target.id)))
  }

  /** To be called when the editor's state or size has changed. */
  update(): void {
    const { unfold, expand, isExpanded } = this
    const { view, settings } = this.host
    const { canUnfold, maxHeight } = settings
    const folded = isFolded(view.state)
    unfold.hidden = !canUnfold || !hasFrame(view.state)
    unfold.setAttribute("aria-expanded", String(!folded))
    this.label(unfold, folded ? "unfold" : "fold")
    expand.hidden = !maxHeight || view.contentHeight <= maxHeight
    expand.setAttribute("aria-expanded", String(isExpanded))
    this.label(expand, isExpanded ? "collapse" : "expand")
    view.scrollDOM.style.maxHeight = maxHeight && !isExpanded ? `${maxHeight}px` : ""
  }

  private label(element: HTMLElement, name: PhraseName): void {
    setText(element, say(this.host.view.state, name))
  }

  private toggleHeight(): void {
    this.isExpanded = !this.isExpanded
    this.update()
  }

  /** Copies what shows. */
  private async copyCode(): Promise<void> {
    const { view } = this.host
    const range = shownRange(view.state)
    try {
      await navigator.clipboard.writeText(shownText(view.state, range))
      this.label(this.copy, "copied")
    } catch {
      // A page without HTTPS has no clipboard. Selecting the code leaves only a key to press.
      view.dispatch({ selection: { anchor: range.from, head: range.to } })
      view.focus()
      this.label(this.copy, "selected")
    }
    setTimeout(() => this.label(this.copy, "copy"), CopyFeedback)
  }
}
