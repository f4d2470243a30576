import type { EditorView } from "@codemirror/view"
import { button, part } from "../../ui/dom"
import * as phrases from "../phrases"

export { button, classed, elementMaker, part } from "../../ui/dom"

/** A panel with a row of controls. Its button and Escape close it. */
export function panel(view: EditorView, close: () => void, controls: (Node | string)[], body: Node): HTMLElement {
  const row = part("div", "controls", ...controls, button(view.state.phrase(phrases.Close), close))
  const dom = part("div", "panel", row, body)
  onKey(dom, "Escape", close)
  return dom
}

export function onKey(element: HTMLElement, key: string, run: () => void): void {
  element.addEventListener("keydown", event => {
    if (event.key !== key || event.isComposing) return
    event.preventDefault()
    run()
  })
}
