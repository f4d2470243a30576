// From a cursor or a selection to the code that is meant.

import type { Element } from "../../ast"
import type { Source } from "../../semantics"
import { isString } from "../../syntax/kinds"
import { textOf } from "../../syntax/readers"
import { covers, emptyAt, type Range } from "../../util/ranges"

export function trimmed({ doc }: Source, range: Range): Range {
  const text = textOf(doc, range)
  const from = range.to - text.trimStart().length
  return from === range.to ? emptyAt(range.from) : { from, to: range.from + text.trimEnd().length }
}

const isToken = ({ children }: Element): boolean => !children.length

/** A name, a keyword or a literal. */
function isWord(element: Element): boolean {
  return isString(element.node) || (isToken(element) && /^[\p{L}\p{N}_`']/u.test(element.text))
}

/** The cursor in `f(a¦)` is on `a`. In the indentation of a line, it is on the first token there. */
function tokenAt({ root, doc }: Source, pos: number): Element {
  const line = doc.lineAt(pos)
  const codeStart = line.to - line.text.trimStart().length
  const sides = [Math.max(pos, codeStart), pos - 1].map(side => root.innermostAt(side))
  return sides.find(isWord) ?? sides.find(isToken) ?? sides.find(side => side.to === pos) ?? sides[0]
}

export function elementFor(source: Source, range: Range): Element {
  if (range.from === range.to) return tokenAt(source, range.from)
  return source.root.innermostAt(range.from).closest(outer => covers(outer, range)) ?? source.root
}
