import type { EditorView } from "@codemirror/view"
import * as phrases from "../phrases"

/** An element whose class is `cm-kotlin-<name>`. Strings among the children stay text. */
export function part<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  name: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag)
  element.className = `cm-kotlin-${name}`
  element.append(...children)
  return element
}

export function button(label: string, onclick: () => void): HTMLElement {
  return Object.assign(document.createElement("button"), {
    className: "cm-button",
    type: "button",
    onclick,
    textContent: label,
  })
}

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
