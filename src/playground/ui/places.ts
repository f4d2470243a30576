// Links from the output of a run to the code. They follow edits, and count lines as the reader sees them.

import { ChangeSet, type Text } from "@codemirror/state"
import type { ViewUpdate } from "@codemirror/view"
import { clamp } from "../../util/ranges"
import { fold } from "../editor/commands"
import { offsetOf } from "../editor/compiler-marks"
import { shownRange } from "../editor/frame"
import { indentLength } from "../markup/element"
import { say } from "../phrases"
import { button, setText } from "./dom"
import type { Host } from "./host"

interface Link {
  readonly element: HTMLButtonElement
  /** In the text that was compiled. */
  readonly pos: number
  readonly label: (lineNumber: number) => string
}

export class Places {
  private readonly compiled: Text
  private readonly links: Link[] = []
  private editsSince: ChangeSet

  constructor(private readonly host: Host) {
    this.compiled = host.view.state.doc
    this.editsSince = ChangeSet.empty(this.compiled.length)
  }

  /** A link to a position in the compiled text. Without `ch` it goes to where the line's code starts. */
  link({ line, ch }: { line: number; ch?: number }, label: Link["label"]): HTMLElement {
    const { compiled } = this
    const { text } = compiled.lineAt(offsetOf(compiled, { line, ch: 0 }))
    const pos = offsetOf(compiled, { line, ch: ch ?? indentLength(text) })
    const link = { element: button("location", "", () => this.reveal(pos)), pos, label }
    this.links.push(link)
    this.relabel(link)
    return link.element
  }

  /** `line` counts from 1, in the compiled text. */
  hasCodeOn(line: number): boolean {
    return line <= this.compiled.lines && !!this.compiled.line(line).text.trim()
  }

  update({ changes }: ViewUpdate): void {
    this.editsSince = this.editsSince.compose(changes)
    for (const link of this.links) this.relabel(link)
  }

  /** Where a position of the compiled text is now, and whether it is folded away. */
  private locate(compiledPos: number): { pos: number; isHidden: boolean } {
    const pos = this.editsSince.mapPos(compiledPos, 1)
    return { pos, isHidden: clamp(pos, shownRange(this.host.view.state)) !== pos }
  }

  private relabel(link: Link): void {
    const { state } = this.host.view
    const { pos, isHidden } = this.locate(link.pos)
    const linesAbove = state.doc.lineAt(shownRange(state).from).number - 1
    setText(link.element, isHidden ? say(state, "hiddenCode") : link.label(state.doc.lineAt(pos).number - linesAbove))
    link.element.disabled = isHidden && !this.host.settings.canUnfold
  }

  private reveal(compiledPos: number): void {
    const { view } = this.host
    const { pos, isHidden } = this.locate(compiledPos)
    if (isHidden) fold(view, false)
    view.dispatch({ selection: { anchor: pos }, scrollIntoView: true })
    view.focus()
  }
}
