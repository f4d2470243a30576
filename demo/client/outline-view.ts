// Shows `outline(state)` as nested lists of buttons, and marks the declaration that the cursor is in.

import { syntaxTree } from "@codemirror/language"
import type { Extension } from "@codemirror/state"
import { EditorView, ViewPlugin, type ViewUpdate } from "@codemirror/view"
import { outline, type OutlineItem } from "../../src/analysis"
import { element } from "./page"

const Pause = 200

const shortKinds: Record<string, string> = { function: "fun", property: "prop", enumEntry: "entry", typeAlias: "alias" }

class OutlineView {
  private buttons: { item: OutlineItem; button: HTMLElement }[] = []
  private timer?: ReturnType<typeof setTimeout>

  constructor(
    private readonly view: EditorView,
    private readonly parent: HTMLElement,
  ) {
    this.draw()
  }

  update({ state, startState, selectionSet }: ViewUpdate): void {
    if (syntaxTree(state) !== syntaxTree(startState)) {
      clearTimeout(this.timer)
      this.timer = setTimeout(() => this.draw(), Pause)
    } else if (selectionSet) {
      this.markCurrent()
    }
  }

  destroy(): void {
    clearTimeout(this.timer)
  }

  private draw(): void {
    const focused = this.buttons.findIndex(({ button }) => button === document.activeElement)
    this.buttons = []
    this.parent.replaceChildren(this.list(outline(this.view.state)))
    this.buttons[focused]?.button.focus()
    this.markCurrent()
  }

  private list(items: readonly OutlineItem[]): HTMLElement {
    const list = document.createElement("ul")
    for (const item of items) {
      const row = list.appendChild(document.createElement("li"))
      const button = row.appendChild(document.createElement("button"))
      button.append(
        element("small", `${shortKinds[item.kind] ?? item.kind} `),
        item.name,
        element("small", item.detail),
      )
      button.addEventListener("click", () => this.visit(item))
      this.buttons.push({ item, button })
      if (item.children.length) row.append(this.list(item.children))
    }
    return list
  }

  private visit({ definition }: OutlineItem): void {
    const anchor = Math.min(definition.from, this.view.state.doc.length)
    this.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) })
    this.view.focus()
  }

  private markCurrent(): void {
    const { head } = this.view.state.selection.main
    const current = this.buttons.filter(({ item }) => item.from <= head && head <= item.to).at(-1)
    for (const { button } of this.buttons) button.ariaCurrent = String(button === current?.button)
  }
}

export function outlineView(parent: HTMLElement): Extension {
  return ViewPlugin.define(view => new OutlineView(view, parent))
}
