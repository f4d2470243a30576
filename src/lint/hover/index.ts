import { syntaxTree } from "@codemirror/language"
import type { EditorState, Extension } from "@codemirror/state"
import { EditorView, hoverTooltip } from "@codemirror/view"
import { closest } from "../../syntax/navigation"
import { isKotlinTop } from "../../syntax/region"
import { describeLiteral, type Row } from "./describe"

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

function render(state: EditorState, rows: readonly Row[]): HTMLElement {
  const list = document.createElement("dl")
  list.className = "cm-kotlin-literal"
  for (const [label, value] of rows) {
    list.appendChild(document.createElement("dt")).textContent = state.phrase(label)
    list.appendChild(document.createElement("dd")).textContent = value
  }
  return list
}

/** Shows the type and value of the number or character under the pointer. */
export function kotlinLiteralHover(): Extension {
  const tooltip = hoverTooltip(({ state }, pos, side) => {
    const node = syntaxTree(state).resolveInner(pos, side)
    const isKotlin = closest(node, ({ type }) => isKotlinTop(type))
    const rows = isKotlin ? describeLiteral(state.doc, node) : []
    if (!rows.length) return null
    return { pos: node.from, end: node.to, above: true, create: () => ({ dom: render(state, rows) }) }
  })
  return [tooltip, theme]
}
