// "Find a name": a search field with a list of the project's declarations.

import type { KotlinWorkspace, WorkspaceSymbol } from "../../src/analysis"
import { byId, element } from "./page"

const MaxRows = 50

export class SymbolSearch {
  private readonly field = byId<HTMLInputElement>("search")
  private readonly list = byId("symbols")
  private symbols: readonly WorkspaceSymbol[] = []
  private selected = 0

  constructor(
    private readonly workspace: KotlinWorkspace,
    private readonly visit: (symbol: WorkspaceSymbol) => void,
  ) {
    this.field.addEventListener("input", () => {
      this.selected = 0
      this.refresh()
    })
    this.field.addEventListener("keydown", event => {
      if (!event.isComposing && this.takeKey(event.key)) event.preventDefault()
    })
  }

  /** The rows hold positions, so the page calls this after each change to a file. */
  refresh(): void {
    const query = this.field.value.trim()
    this.symbols = query ? this.workspace.findSymbols(query, MaxRows) : []
    this.list.replaceChildren(...this.symbols.map((symbol, index) => this.row(symbol, index)))
    this.list.hidden = !this.symbols.length
    this.field.setAttribute("aria-expanded", String(!this.list.hidden))
    byId("no-symbols").textContent = query && this.list.hidden ? `No declaration matches “${query}”.` : ""
    this.select(Math.min(this.selected, this.symbols.length - 1))
  }

  private row(symbol: WorkspaceSymbol, index: number): HTMLElement {
    const { name, detail, container, file, from } = symbol
    const line = this.workspace.getFile(file)!.text.slice(0, from).split("\n").length
    const row = Object.assign(document.createElement("div"), { id: `symbol-${index}` })
    row.setAttribute("role", "option")
    const place = `${container && `${container}, `}${file}:${line}`
    row.append(element("b", name), `${detail} `, element("small", place))
    row.addEventListener("click", () => {
      this.select(index)
      this.visit(symbol)
    })
    return row
  }

  private select(index: number): void {
    this.selected = Math.max(index, 0)
    for (const [each, row] of [...this.list.children].entries())
      row.setAttribute("aria-selected", String(each === this.selected))
    this.field.setAttribute("aria-activedescendant", this.list.children.item(this.selected)?.id ?? "")
  }

  private takeKey(key: string): boolean {
    const count = this.symbols.length
    if (!count) return false
    if (key === "Enter") this.visit(this.symbols[this.selected])
    else if (key === "ArrowDown") this.moveTo((this.selected + 1) % count)
    else if (key === "ArrowUp") this.moveTo((this.selected + count - 1) % count)
    else return false
    return true
  }

  private moveTo(index: number): void {
    this.select(index)
    this.list.children[index].scrollIntoView({ block: "nearest" })
  }
}
