import { syntaxTree } from "@codemirror/language"
import type { Extension } from "@codemirror/state"
import { EditorView, hoverTooltip } from "@codemirror/view"
import { kotlinLanguage } from "../language/language"
import { describeLiteral, type Row } from "./describe-literal"

const theme = EditorView.baseTheme({
  ".cm-kotlin-literal": {
    display: "grid",
    gridTemplateColumns: "auto 1fr",
    gap: "2px 12px",
    margin: 0,
    padding: "6px 10px",
    maxWidth: "min(40em, 90vw)",
  },
  ".cm-kotlin-literal dd": { margin: 0, fontFamily: "monospace", overflowWrap: "anywhere" },
})

function render(rows: readonly Row[]): HTMLElement {
  const list = document.createElement("dl")
  list.className = "cm-kotlin-literal"
  for (const [label, value] of rows) {
    list.appendChild(document.createElement("dt")).textContent = label
    list.appendChild(document.createElement("dd")).textContent = value
  }
  return list
}

/** Shows the type and value of the number or character under the pointer. */
export function kotlinLiteralHover(): Extension {
  const tooltip = hoverTooltip(({ state }, pos, side) => {
    const node = syntaxTree(state).resolveInner(pos, side)
    const rows = kotlinLanguage.isActiveAt(state, pos, side) ? describeLiteral(state.doc, node) : []
    return rows.length ? { pos: node.from, end: node.to, above: true, create: () => ({ dom: render(rows) }) } : null
  })
  return [tooltip, theme]
}
