// The menu's elements. The editor keeps the focus, as it does for completions, so a phone's keyboard stays open.

import type { EditorView, TooltipView } from "@codemirror/view"
import { part, revealOption } from "../../ui/dom"
import * as phrases from "../phrases"
import type { Item } from "./items"

export interface Listed {
  readonly id: string
  readonly items: readonly Item[]
  readonly selected: number
}

export const optionId = (menuId: string, index: number): string => `${menuId}-${index}`

function withAttributes(element: HTMLElement, attributes: Record<string, string>): HTMLElement {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value)
  return element
}

function groupFor(heading: string | undefined): HTMLElement {
  if (!heading) return withAttributes(part("div", "menu-group"), { role: "group" })
  const label = withAttributes(part("div", "menu-heading", heading), { "aria-hidden": "true" })
  return withAttributes(part("div", "menu-group", label), { role: "group", "aria-label": heading })
}

export class MenuList implements TooltipView {
  readonly dom = part("div", "menu")
  private items: readonly Item[] = []
  private options: HTMLElement[] = []

  constructor(
    private readonly view: EditorView,
    private readonly read: () => Listed | null,
    private readonly onPick: (index: number) => void,
  ) {
    withAttributes(this.dom, { role: "listbox", tabindex: "-1", "aria-label": view.state.phrase(phrases.Actions) })
    this.dom.onmousedown = event => event.preventDefault()
    this.update()
  }

  update(): void {
    const menu = this.read()
    if (!menu) return
    if (menu.items !== this.items) this.draw(menu)
    const option = this.options[menu.selected]
    if (option.hasAttribute("aria-selected")) return
    for (const other of this.options) other.removeAttribute("aria-selected")
    option.setAttribute("aria-selected", "true")
    this.view.requestMeasure({ read: () => revealOption(this.dom, option) })
  }

  private draw({ id, items }: Listed): void {
    this.items = items
    this.dom.id = id
    this.dom.replaceChildren()
    this.options = items.map(({ title, heading }, index) => {
      if (!index || heading !== items[index - 1].heading) this.dom.append(groupFor(heading))
      const option = withAttributes(part("div", "menu-item", title), { role: "option", id: optionId(id, index) })
      option.onclick = () => this.onPick(index)
      this.dom.lastElementChild?.append(option)
      return option
    })
  }
}
