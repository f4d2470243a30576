// Readers of the text in strings, comments and backticks. They hold up on half-typed code.

import type { SyntaxNode } from "@lezer/common"
import { isComment, isQuoted, isString } from "./kinds"
import { is } from "./nodes"
import type { Region } from "./region"

const MaxPrefixLength = 64

/** The dollars before a string's quotes: `$$"…"` */
export function dollarPrefix({ doc }: Region, string: SyntaxNode): string {
  const start = doc.sliceString(string.from, string.from + MaxPrefixLength)
  return start.slice(0, start.search(/[^$]|$/))
}

/** Whether `pos` follows as many dollars as start a template in this string. */
export function endsInTemplatePrefix(region: Region, string: SyntaxNode, pos: number): boolean {
  if (!isString(string)) return false
  const prefix = dollarPrefix(region, string)
  const dollars = prefix || "$"
  const from = pos - dollars.length
  if (from <= string.from + prefix.length || region.text(from, pos) !== dollars) return false
  return !is(string.resolve(from, 1), "Escape")
}

/** The position of the backtick that opens the name around `pos`. An unclosed name has no node to ask. */
export function openBacktick(region: Region, pos: number): number | null {
  const start = region.lineStart(pos)
  let open: number | null = null
  for (const { index } of region.text(start, pos).matchAll(/`/g)) {
    const node = region.top.resolve(start + index, 1)
    const isText = isQuoted(node) || isComment(node) || isComment(node.parent) || isQuoted(node.parent)
    if (open !== null) open = null
    else if (!isText) open = start + index
  }
  return open
}
