// Readers of the text in strings, comments and backticks. They hold up on half-typed code.

import type { SyntaxNode } from "@lezer/common"
import { isComment, isQuoted, isString } from "./kinds"
import { closest } from "./navigation"
import { is } from "./nodes"
import type { Region } from "./region"

const MaxPrefixLength = 64
const MaxLineLength = 1000

/** The string, character or comment whose text `pos` is in. The inside of `${…}` is code. */
export function literalAt(region: Region, pos: number): SyntaxNode | null {
  const inner = region.top.resolve(Math.min(pos, region.top.to), -1)
  const literal = closest(inner, node => isQuoted(node) || isComment(node) || isInBraces(node, pos))
  if (!literal || is(literal, "Interpolation")) return null
  const opening = isComment(literal) ? 2 : dollarPrefix(region, literal).length + 1
  const isPastEnd = pos >= literal.to && closerStart(region, literal) !== null
  return pos < literal.from + opening || isPastEnd ? null : literal
}

function isInBraces(node: SyntaxNode, pos: number): boolean {
  const isPastEnd = pos >= node.to && is(node.lastChild, "InterpolationEnd")
  return is(node, "Interpolation") && is(node.firstChild, "InterpolationStart") && !isPastEnd
}

/** Where the closing quotes of a literal or the end mark of a comment start, or null if it has none. */
export function closerStart(region: Region, literal: SyntaxNode): number | null {
  const { from, to, lastChild } = literal
  if (is(literal, "LineComment") || lastChild?.to === to) return null
  if (isComment(literal)) return to - 2
  if (isString(literal)) return to - (is(literal, "RawStringLiteral") ? 3 : 1)
  return to > from + 1 && region.text(to - 1, to) === "'" ? to - 1 : null
}

/** The dollars before a string's quotes: `$$"…"` */
export function dollarPrefix({ doc }: Region, string: SyntaxNode): string {
  const start = doc.sliceString(string.from, string.from + MaxPrefixLength)
  return start.slice(0, start.search(/[^$]|$/))
}

/** Where the text of a string starts, after its dollars and quotes. */
export function textStart(region: Region, string: SyntaxNode): number {
  return string.from + dollarPrefix(region, string).length + (is(string, "RawStringLiteral") ? 3 : 1)
}

/** Whether `pos` follows as many dollars as start a template in this literal. */
export function endsInTemplatePrefix(region: Region, literal: SyntaxNode, pos: number): boolean {
  const dollars = dollarPrefix(region, literal) || "$"
  const from = pos - dollars.length
  return isString(literal) && region.text(from, pos) === dollars && !is(literal.resolve(from, 1), "Escape")
}

/** The position of the backtick that opens the name around `pos`. An unclosed name has no node to ask. */
export function openBacktick(region: Region, pos: number): number | null {
  const start = Math.max(region.lineStart(pos), pos - MaxLineLength)
  let open: number | null = null
  for (const { index } of region.text(start, pos).matchAll(/`/g)) {
    if (open !== null) open = null
    else if (!literalAt(region, start + index)) open = start + index
  }
  return open
}
