import type { EditorView } from "@codemirror/view"
import * as phrases from "../phrases"

type ElementMaker = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  name: string,
  ...children: (Node | string)[]
) => HTMLElementTagNameMap[Tag]

/** Makes a maker of elements whose class is `prefix` and a name. Strings among the children stay text. */
export function elementMaker(prefix: string): ElementMaker {
  return (tag, name, ...children) => {
    const element = document.createElement(tag)
    element.className = prefix + name
    element.append(...children)
    return element
  }
}

export const part = elementMaker("cm-kotlin-")

/** For classes that are not ours. */
export const classed = elementMaker("")

export function button(label: string, onclick: () => void): HTMLElement {
  return Object.assign(classed("button", "cm-button", label), { type: "button", onclick })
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
