// What indentation says about where a bracket belongs.

import type { Region } from "../../syntax/region"
import { type CodeLine, indentOf, isBlank, lineAt, linesFrom, startsLine } from "../lines"

/** How much deeper than its opener's line a brace at the start of a line is indented. */
export function misalignment(region: Region, opener: number, closer: number): number {
  const closingLine = lineAt(region, closer)
  if (!startsLine(closingLine, closer)) return 0
  const openingLine = lineAt(region, opener)
  const offset = indentOf(closingLine) - indentOf(openingLine)
  return offset < 0 && endsWrappedHeader(region, openingLine, opener) ? 0 : offset
}

const supertypeAndBrace = /^\s*[A-Z][\w<>, .]* \{/

const startsConstruct = /\b(fun|if|for|while|when|try|else|init|class|object)\b|=|\w \{/

/** The last line of a wrapped header is indented like the body below it, and says nothing about the closing brace. */
function endsWrappedHeader(region: Region, line: CodeLine, brace: number): boolean {
  const endsLine = !line.text.slice(brace + 1 - line.from).trim()
  if (!endsLine || startsConstruct.test(line.text.replace(supertypeAndBrace, ""))) return false
  const [below] = linesFrom(region, line, 1)
  return !!below && indentOf(below) <= indentOf(line)
}

/** The last line before `limit` that is indented under `header`, or else `header`. */
export function lastIndentedUnder(region: Region, header: CodeLine, limit: number): CodeLine {
  let last = header
  for (const line of linesFrom(region, header, 1)) {
    if (isBlank(line)) continue
    if (line.from >= limit || indentOf(line) <= indentOf(header)) break
    last = line
  }
  return last
}

/** The line on which the bracket at `pos` would have been opened. */
export function headerLine(region: Region, pos: number): CodeLine {
  const line = lineAt(region, pos)
  if (!startsLine(line, pos)) return line
  for (const above of linesFrom(region, line, -1)) {
    if (!isBlank(above) && indentOf(above) <= indentOf(line)) return above
  }
  return line
}
