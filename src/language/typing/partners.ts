// Tells CodeMirror's `closeBrackets()` which characters get a partner at the cursor.

import { type CloseBracketConfig, closeBrackets } from "@codemirror/autocomplete"
import { EditorState, type Extension, StateField } from "@codemirror/state"
import { isComment } from "../../syntax/kinds"
import { closerStart, endsInTemplatePrefix, literalAt, openBacktick } from "../../syntax/literals"
import type { Region } from "../../syntax/region"
import { parsedRegionAt } from "../parsed"

const brackets = ["(", "[", "{"]

export const partnersInCode: CloseBracketConfig = { brackets: [...brackets, "'", '"', '"""', "`"], before: ")]}:;>," }

export const partnersInText = EditorState.languageData.of((state, pos) => {
  // A selection is wrapped in brackets wherever it is.
  const region = state.selection.main.empty && parsedRegionAt(state, pos)
  const allowed = region && allowedAt(region, pos)
  if (!allowed) return []
  return [{ closeBrackets: { brackets: allowed, before: region.text(pos, pos + 1) + partnersInCode.before } }]
})

/** Whether the editor has `closeBrackets()`. */
export function closesBrackets(state: EditorState): boolean {
  const parts = closeBrackets() as Extension[]
  return parts.some(part => part instanceof StateField && state.field(part, false) !== undefined)
}

/** Gives null where all are allowed. */
function allowedAt(region: Region, pos: number): string[] | null {
  const next = region.text(pos, pos + 1)
  if (openBacktick(region, pos) !== null) return next === "`" ? [next] : []
  const literal = literalAt(region, pos)
  // More quotes belong to the raw string that has just ended, and more backticks to a Markdown fence.
  if (!literal) return /"""$|`$/.test(region.text(pos - 3, pos)) ? brackets : null

  const template = endsInTemplatePrefix(region, literal, pos) ? ["{"] : []
  // The closing quote is listed so that Backspace takes both of "", but not both of \""
  const isLastQuote = !isComment(literal) && closerStart(region, literal) === pos && pos + 1 === literal.to
  return isLastQuote && region.text(pos - 2, pos) !== `\\${next}` ? [...template, next] : template
}
