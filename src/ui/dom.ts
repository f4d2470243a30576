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

export const part = /* @__PURE__ */ elementMaker("cm-kotlin-")

/** For classes that are not ours. */
export const classed = /* @__PURE__ */ elementMaker("")

/** Scrolls a list to one of its options. `scrollIntoView` would scroll the page as well. */
export function revealOption(list: HTMLElement, { offsetTop, offsetHeight }: HTMLElement): void {
  list.scrollTop = Math.min(offsetTop, Math.max(list.scrollTop, offsetTop + offsetHeight - list.clientHeight))
}

export function button(label: string, onclick: () => void, className = "cm-button"): HTMLElement {
  return Object.assign(classed("button", className, label), { type: "button", onclick })
}
