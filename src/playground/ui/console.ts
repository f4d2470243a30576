// The panel under a sample that shows the outcome of a run.

import { say } from "../phrases"
import { button, part } from "./dom"
import type { Host } from "./host"

export class Console {
  readonly dom: HTMLElement
  /** False while the panel holds only a note that output is to replace. */
  hasOutput = false
  private readonly log = part("div", "output")
  private readonly closeButton: HTMLButtonElement

  constructor(
    private readonly host: Host,
    onClose: () => void,
  ) {
    const { state } = host.view
    // A screen reader announces only a live region that was in the page before its text changed.
    this.log.setAttribute("role", "status")
    this.log.setAttribute("aria-label", say(state, "output"))
    this.closeButton = button("close", say(state, "close"), onClose)
    this.closeButton.setAttribute("aria-label", say(state, "closeOutput"))
    this.dom = part("div", "console", this.log, this.closeButton)
    this.show()
  }

  /** Replaces what the panel holds. With nothing to show, it closes. */
  show(...content: (Node | string)[]): void {
    const isOpen = content.length > 0
    this.hasOutput = isOpen
    this.log.replaceChildren(...content)
    this.log.tabIndex = isOpen ? 0 : -1
    this.closeButton.hidden = !isOpen
    this.dom.toggleAttribute("data-open", isOpen)
  }

  showUntilOutput(note: Node | string): void {
    this.show(note)
    this.hasOutput = false
  }

  add(...content: Node[]): void {
    if (this.hasOutput) this.log.append(...content)
    else this.show(...content)
  }

  /** Says why the output ends, and scrolls there. */
  addLast(reason: Node): void {
    this.add(reason)
    this.log.scrollTop = this.log.scrollHeight
  }

  /** Puts a program's page above the text. */
  addFrame(frame: HTMLIFrameElement): void {
    frame.title = say(this.host.view.state, "canvas")
    this.dom.before(frame)
  }
}
