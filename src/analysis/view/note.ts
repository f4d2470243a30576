import { EditorView, showTooltip, type Tooltip, type TooltipView } from "@codemirror/view"
import { part } from "./dom"
import { Slot } from "./slot"

const slot = new Slot<Tooltip>(showTooltip, (note, { docChanged, selection, reconfigured }) =>
  docChanged || selection || reconfigured ? null : note,
)

/** Shows a command's answer at `pos` until the cursor moves, and has screen readers say it. */
export function showNote(view: EditorView, pos: number, ...content: (HTMLElement | string)[]): true {
  const spoken = content.map(each => (typeof each === "string" ? each : each.textContent)).join(". ")
  const create = (): TooltipView => ({ dom: part("div", "info", ...content) })
  return slot.open(view, { pos, above: true, create }, EditorView.announce.of(spoken))
}
