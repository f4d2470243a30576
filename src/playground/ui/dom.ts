import { elementMaker } from "../../ui/dom"

export const part = elementMaker("kotlin-playground-")

/** For the classes of tokens. */
export const classed = elementMaker("")

export function button(name: string, label: string, onClick: () => void): HTMLButtonElement {
  const element = part("button", name, label)
  element.type = "button"
  element.addEventListener("click", onClick)
  return element
}

/** A screen reader may announce each write to a live region, even one that changes nothing. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text
}
