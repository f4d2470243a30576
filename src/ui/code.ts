import { highlightingFor } from "@codemirror/language"
import type { EditorState } from "@codemirror/state"
import { highlightCode, type Tag } from "@lezer/highlight"
import { parser } from "../parser"
import { classed, part } from "./dom"

/** Kotlin in the editor's colours. */
export function highlighted(state: EditorState, code: string): HTMLElement {
  const block = part("div", "code")
  const style = (tags: readonly Tag[]): string | null => highlightingFor(state, tags, parser.topNode)
  const put = (text: string, classes: string): void => block.append(classed("span", classes, text))
  // An ellipsis is no Kotlin, so a name stands in for it.
  highlightCode(code, parser.parse(code.replaceAll("…", "_")), { style }, put, () => block.append("\n"))
  return block
}
