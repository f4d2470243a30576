import { getIndentation, StreamLanguage } from "@codemirror/language"
import { kotlin as legacyMode } from "@codemirror/legacy-modes/mode/clike"
import { open } from "../editor"
import { accepted, percent, placeOf } from "../tools"

export const about = "Lines that get the indentation they have. Use it on code indented with four spaces."

const legacyLanguage = StreamLanguage.define(legacyMode)

/** The lines that start with code, and not with a comment or inside a string. */
function* codeLines(doc, verdict) {
  const codeTokens = verdict.tokens.filter(([kind]) => kind !== "string" && kind !== "comment")
  const tokenStarts = new Set(codeTokens.map(([, from]) => from))
  const strings = verdict.nodes.filter(([kind]) => kind === "STRING_TEMPLATE")
  const inString = pos => strings.some(([, from, to]) => from < pos && pos < to)
  for (let number = 1; number <= doc.lines; number++) {
    const { from, text } = doc.line(number)
    const depth = text.search(/[^ ]/)
    if (depth >= 0 && tokenStarts.has(from + depth) && !inString(from + depth)) yield { from, depth }
  }
}

export function measure(sources, fail) {
  let lines = 0
  let right = 0
  let legacyRight = 0
  for (const [source, verdict] of accepted(sources)) {
    const state = open(source.text)
    const legacyState = open(source.text, legacyLanguage)
    for (const { from, depth } of codeLines(state.doc, verdict)) {
      const given = getIndentation(state, from)
      lines++
      if (given === depth) right++
      else fail(`indented ${given}, not ${depth}, at ${placeOf(source, from + depth)}`)
      if (getIndentation(legacyState, from) === depth) legacyRight++
    }
  }
  return { lines, right: percent(right, lines), legacyRight: percent(legacyRight, lines) }
}
