import { syntaxTree } from "@codemirror/language"
import type { EditorState, Extension } from "@codemirror/state"
import { EditorView, hoverTooltip, type Tooltip } from "@codemirror/view"
import { isNumber } from "../../syntax/kinds"
import { closest } from "../../syntax/navigation"
import { isKotlinTop } from "../../syntax/region"
import { literalTypeSource } from "../../ui/literal-type"
import type { Range } from "../../util/ranges"
import { describeLiteral, type Row, withSigns } from "./describe"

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

/** A function of its own, so that the tooltip's closure does not keep the editor's state alive. */
function tooltipAt({ from, to }: Range, dom: HTMLElement): Tooltip {
  return { pos: from, end: to, above: true, create: () => ({ dom }) }
}

/** Shows the type and value of the number or character under the pointer. */
export function kotlinLiteralHover(): Extension {
  const tooltip = hoverTooltip(
    ({ state }, pos, side) => {
      const node = syntaxTree(state).resolveInner(pos, side)
      if (!closest(node, ({ type }) => isKotlinTop(type))) return null
      const rows = describeLiteral(state.doc, node, range => state.facet(literalTypeSource)[0]?.(state, range))
      return rows.length
        ? tooltipAt(isNumber(node) ? withSigns(state.doc, node).whole : node, render(state, rows))
        : null
    },
    { hideOnChange: true },
  )
  return [tooltip, theme]
}
