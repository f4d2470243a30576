import { button as plainButton, elementMaker } from "../../ui/dom"

const Prefix = "kotlin-playground-"

export const part = elementMaker(Prefix)

export function button(name: string, label: string, onClick: () => void): HTMLButtonElement {
  return plainButton(label, onClick, Prefix + name) as HTMLButtonElement
}

/** A screen reader may announce each write to a live region, even one that changes nothing. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text
}
