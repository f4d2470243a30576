import { closeHoverTooltips, EditorView, showTooltip, type Tooltip } from "@codemirror/view"
import { part } from "../../ui/dom"
import { Slot } from "../../ui/slot"

const slot = new Slot<Tooltip>(showTooltip, (note, { docChanged, selection, reconfigured }) =>
  docChanged || selection || reconfigured ? null : note,
)

/** Shows a command's answer at `pos` until the cursor moves, and has screen readers say it. */
export function showNote(view: EditorView, pos: number, content: HTMLElement | string): true {
  const dom = typeof content === "string" ? part("div", "info", content) : content
  const spoken = Array.from(dom.childNodes, row => row.textContent).join(". ")
  return slot.open(
    view,
    { pos, above: true, create: () => ({ dom }) },
    EditorView.announce.of(spoken),
    closeHoverTooltips,
  )
}
