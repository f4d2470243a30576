// The panel under a sample that shows the outcome of a run. All that it shows is text.

import { button, part } from "./dom"
import { type CompilerMessage, MainFile, type Position, type RunResult } from "../server/protocol"

/** More than this is cut, so that a flood from the server cannot freeze the page. */
const MaxOutput = 200_000,
  MaxParts = 2_000

export class Console {
  readonly dom: HTMLElement
  private readonly log = part("div", "output")
  private readonly closeButton: HTMLButtonElement

  constructor(
    onClose: () => void,
    private readonly reveal: (position: Position) => void,
  ) {
    // A screen reader announces only a live region that was in the page before its text changed.
    this.log.setAttribute("role", "status")
    this.log.setAttribute("aria-label", "Output")
    this.closeButton = button("close", "Close", onClose)
    this.closeButton.setAttribute("aria-label", "Close the output")
    this.dom = part("div", "console", this.log, this.closeButton)
    this.show([])
  }

  close(): void {
    this.show([])
  }

  showNotice(text: string): void {
    this.show([part("div", "notice", text)])
  }

  showFailure(text: string): void {
    this.show([part("div", "error", `Could not run the code. ${text}`)])
  }

  showResult({ messages, output, exception }: RunResult): void {
    let room = MaxOutput
    const parts: HTMLElement[] = messages.slice(0, MaxParts).map(message => this.renderMessage(message))
    for (const { stream, text } of output.slice(0, MaxParts)) {
      if (room > 0) parts.push(part("span", `std${stream}`, text.slice(0, room)))
      room -= text.length
    }
    if (room < 0 || output.length > MaxParts) parts.push(part("div", "notice", "The rest of the output is not shown."))
    if (exception) parts.push(part("div", "error", exception.slice(0, MaxOutput)))
    this.show(parts.length ? parts : [part("div", "notice", "The program ended with no output.")])
  }

  private renderMessage({ file, message, severity, interval }: CompilerMessage): HTMLElement {
    const start = interval?.start,
      line = start && `line ${start.line + 1}`
    const place =
      file !== MainFile
        ? `${file}${line ? `, ${line}` : ""}`
        : start && button("location", line!, () => this.reveal(start))
    const kind = severity[0].toUpperCase() + severity.slice(1)
    return part(
      "div",
      severity === "error" ? "error" : "warning",
      kind,
      ...(place ? [" in ", place] : []),
      `: ${message}`,
    )
  }

  private show(content: readonly HTMLElement[]): void {
    this.log.replaceChildren(...content)
    this.log.tabIndex = content.length ? 0 : -1
    this.closeButton.hidden = !content.length
    this.dom.toggleAttribute("data-open", content.length > 0)
  }
}
