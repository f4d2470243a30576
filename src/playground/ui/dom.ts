/** An element whose class is `kotlin-playground-<name>`. Strings among the children stay text. */
export function part<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  name: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag)
  element.className = `kotlin-playground-${name}`
  element.append(...children)
  return element
}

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
