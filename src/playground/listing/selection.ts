// The browser's selection in a listing, as offsets into an element's text.

import type { Range } from "../../util/ranges"

/** A place before the element counts as its start, and one after it as its end. */
function offsetIn(element: Element, node: Node, offset: number): number {
  const before = document.createRange()
  before.selectNodeContents(element)
  const side = before.comparePoint(node, offset)
  if (side < 0) return 0
  if (side === 0) before.setEnd(node, offset)
  return before.toString().length
}

function offsetsOf(element: Element, { startContainer, startOffset, endContainer, endOffset }: AbstractRange): Range {
  return { from: offsetIn(element, startContainer, startOffset), to: offsetIn(element, endContainer, endOffset) }
}

/** What is selected of the element's text, if the selection reaches it. */
export function selectionIn(element: Element): Range | undefined {
  // Chromium keeps a selection for each shadow root.
  const root = element.getRootNode() as Partial<Document>
  const selection = root.getSelection?.() ?? getSelection()
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined
  return range?.intersectsNode(element) ? offsetsOf(element, range) : undefined
}

/** What a click or a drag that ended with `event` selects. A click on a placeholder selects all of it. */
export function selectedBy(event: MouseEvent, element: Element): Range | undefined {
  const selected = selectionIn(element)
  if (selected && selected.from < selected.to) return selected
  const mark = (event.composedPath() as Partial<Element>[]).find(node => node.className === "kotlin-playground-mark")
  if (mark instanceof Element && element.contains(mark)) {
    const from = offsetIn(element, mark, 0)
    return { from, to: from + mark.textContent.length }
  }
  // A tap leaves no selection in text that cannot be edited.
  // eslint-disable-next-line compat/compat -- Without it, the cursor stays where it was.
  const tapped = selected ? undefined : document.caretRangeFromPoint?.(event.clientX, event.clientY)
  return tapped?.intersectsNode(element) ? offsetsOf(element, tapped) : selected
}
