// The syntax tree, opened along the path to one node. Only the nodes near that path are drawn, so a
// large file costs no more than a small one.

import type { EditorView } from "@codemirror/view"
import { type SyntaxNode, Tree } from "@lezer/common"
import type { Measurement } from "./measure"

/** How many siblings are drawn on each side of a node. */
const Window = 12

const ExcerptLength = 60

const isSame = (a: SyntaxNode, b: SyntaxNode): boolean => a.from === b.from && a.to === b.to && a.type === b.type

export class TreeView {
  private measurement: Measurement | undefined
  private selected: SyntaxNode = Tree.empty.topNode
  private selecting = false

  constructor(
    private readonly dom: HTMLElement,
    private readonly view: EditorView,
  ) {
    dom.addEventListener("keydown", event => {
      const { parent, firstChild, prevSibling, nextSibling } = this.selected
      const target = {
        ArrowUp: prevSibling ?? parent,
        ArrowDown: nextSibling,
        ArrowLeft: parent,
        ArrowRight: firstChild,
      }[event.key]
      if (target !== undefined) event.preventDefault()
      if (target) this.select(target)
    })
  }

  show(measurement: Measurement): void {
    const isNew = measurement.tree !== this.measurement?.tree
    this.measurement = measurement
    if (isNew) this.followEditor()
  }

  /** Selects the innermost node that covers the editor's selection. */
  followEditor(): void {
    const tree = this.measurement?.tree,
      { from, to, empty } = this.view.state.selection.main
    if (this.selecting || tree?.length !== this.view.state.doc.length) return
    let node = tree.resolve(from, empty && /\S/.test(this.view.state.sliceDoc(from - 1, from)) ? -1 : 1)
    while (node.to < to && node.parent) node = node.parent
    this.selected = node
    this.draw()
  }

  private select(node: SyntaxNode): void {
    if (this.measurement?.tree.length !== this.view.state.doc.length) return
    this.selected = node
    this.selecting = true
    this.view.dispatch({ selection: { anchor: node.to, head: node.from }, scrollIntoView: true })
    this.selecting = false
    this.draw()
  }

  private draw(): void {
    const path: SyntaxNode[] = [],
      rows: HTMLElement[] = []
    for (let node: SyntaxNode | null = this.selected; node; node = node.parent) path.unshift(node)

    const addSiblings = (centre: SyntaxNode, depth: number): void => {
      let node: SyntaxNode | null = centre,
        before = 0
      for (; before < Window && node.prevSibling; before++) node = node.prevSibling
      if (node.prevSibling) rows.push(this.row(node.prevSibling, depth, "more"))
      for (let i = -before; node && i <= Window; node = node.nextSibling, i++) {
        const isOpen = depth < path.length && i === 0 && isSame(node, path[depth]),
          inner = path[depth + 1] ?? node.firstChild
        rows.push(this.row(node, depth, !isOpen ? "closed" : depth === path.length - 1 ? "selected" : "open"))
        if (isOpen && inner) addSiblings(inner, depth + 1)
      }
      if (node) rows.push(this.row(node, depth, "more"))
    }
    addSiblings(path[0], 0)

    const { dom } = this
    dom.replaceChildren(...rows)
    const current = dom.querySelector<HTMLElement>('[aria-selected="true"]')!
    dom.setAttribute("aria-activedescendant", (current.id = "selected-node"))
    const top = current.offsetTop - dom.scrollTop
    if (top < 0 || top > dom.clientHeight - current.offsetHeight)
      dom.scrollTop = current.offsetTop - dom.clientHeight / 2
  }

  private row(node: SyntaxNode, depth: number, state: "closed" | "open" | "selected" | "more"): HTMLElement {
    const row = document.createElement("div")
    const add = (className: string, textContent = ""): void =>
      void row.append(Object.assign(document.createElement("span"), { className, textContent }))
    row.setAttribute("role", "treeitem")
    row.setAttribute("aria-level", String(depth + 1))
    row.setAttribute("aria-selected", String(state === "selected"))
    row.style.setProperty("--depth", String(depth))
    row.addEventListener("click", () => this.select(node))
    if (state === "more") {
      add("excerpt", "more…")
      return row
    }

    const { parsed, editMs } = this.measurement!,
      text = this.view.state.sliceDoc(node.from, Math.min(node.to, node.from + ExcerptLength))
    if (node.firstChild) row.setAttribute("aria-expanded", String(state !== "closed"))
    if (editMs !== undefined)
      add(`key ${parsed.some(({ from, to }) => from < node.to && to > node.from) ? "parsed" : "reused"}`)
    add(node.type.isError ? "error" : "name", node.type.isError ? "⚠ error" : node.name)
    if (text !== node.name) add("excerpt", text.replace(/\s+/g, " "))
    return row
  }
}
