import { highlightingFor } from "@codemirror/language"
import type { EditorState, Extension } from "@codemirror/state"
import { type Command, type EditorView, hoverTooltip, type KeyBinding, type TooltipView } from "@codemirror/view"
import { highlightCode, type Tag } from "@lezer/highlight"
import { parser } from "../parser"
import { describe, type Description } from "./describe"
import { type Name, nameAt, nameAtCursor } from "./names/occurrences"
import * as phrases from "./phrases"
import { classed, part } from "./view/dom"
import { showNote } from "./view/note"
import { styles } from "./view/styles"

/** One line of Kotlin in the editor's colours. */
function highlighted(state: EditorState, code: string): HTMLElement {
  const line = part("div", "code")
  const style = (tags: readonly Tag[]): string | null => highlightingFor(state, tags, parser.topNode)
  const put = (text: string, classes: string): void => line.append(classed("span", classes, text))
  // An ellipsis is no Kotlin, so a name stands in for it.
  highlightCode(code, parser.parse(code.replaceAll("…", "_")), { style }, put, () => put(" ", ""))
  return line
}

function rowsOf(state: EditorState, { declaration, details, documentation }: Description): HTMLElement[] {
  const rows = [highlighted(state, declaration), ...details.map(text => part("div", "detail", text))]
  return documentation ? [...rows, part("div", "doc", documentation)] : rows
}

export const hover: Extension = [
  hoverTooltip(
    ({ state }, pos, side) => {
      const name = nameAt(state, side < 0 ? pos - 1 : pos)
      const description = name && describe(state, name)
      if (!description) return null
      const create = (): TooltipView => ({ dom: part("div", "info", ...rowsOf(state, description)) })
      return { pos: name.from, end: name.to, above: true, create }
    },
    { hideOnChange: true },
  ),
  styles,
]

/** Shows what is known about a name, without waiting for the pointer. */
export function explain(view: EditorView, name: Name): true {
  const { state } = view
  const description = describe(state, name)
  const problem = name.definition?.kind === "import" ? phrases.DeclaredElsewhere : phrases.UnknownName
  return showNote(view, name.from, ...(description ? rowsOf(state, description) : [state.phrase(problem, name.text)]))
}

/** Shows the hover for the name at the cursor. */
export const showHover: Command = view => {
  const name = nameAtCursor(view.state)
  return !!name && name.definition?.kind !== "label" && explain(view, name)
}

export const hoverKeymap: readonly KeyBinding[] = [{ key: "F1", run: showHover }]
