// Takes code out, and leaves no empty line, stray semicolon or needless parentheses behind.

import type { Line, Text } from "@codemirror/state"
import { docOf, type Element, isMemberList, isStatementList } from "../ast"
import type { Change } from "../report/finding"
import { isComment } from "../syntax/kinds"
import { is } from "../syntax/nodes"
import type { Range } from "../util/ranges"
import { bindsLoosely, isWordAt } from "./expressions"

const without = (from: number, to: number): Change => ({ from, to, insert: "" })

/** The marks of a block quote in Markdown count as blank. */
const isBlank = (text: string): boolean => /^[\s>]*$/.test(text)

/** Removes whole lines, with a blank line that would be left at the edge of a block or beside another. */
function removeLines(doc: Text, first: Line, last: Line): Change {
  const above = first.number > 1 ? doc.line(first.number - 1) : undefined
  const below = last.number < doc.lines ? doc.line(last.number + 1) : undefined
  const isSpacedAbove = !!above && isBlank(above.text)
  if (!below) return without(Math.max(0, (isSpacedAbove ? above : first).from - 1), last.to)
  const isAtStart = !above || /(\{|->)\s*$/.test(above.text)
  if (isBlank(below.text) && below.to < doc.length && (isAtStart || isSpacedAbove)) {
    return without(first.from, below.to + 1)
  }
  const isAtEnd = below.from === doc.length || /^[\s>]*\}/.test(below.text)
  return without((isSpacedAbove && isAtEnd ? above : first).from, below.from)
}

function removeRange(doc: Text, { from, to }: Range): Change {
  const [first, last] = [doc.lineAt(from), doc.lineAt(to)]
  const before = doc.sliceString(first.from, from)
  const rest = doc.sliceString(to, last.to).replace(/^\s*;?\s*/, "")
  if (rest) return without(from, last.to - rest.length)
  return isBlank(before) ? removeLines(doc, first, last) : without(first.from + before.trimEnd().length, last.to)
}

/** Whether a `{` follows an item. Without the item, it would start a trailing lambda of the statement before. */
function precedesBraces({ node, source }: Element): boolean {
  let next = node.nextSibling
  while (next && (isComment(next) || is(next, ";"))) next = next.nextSibling
  return !!next && source.doc.sliceString(next.from, next.from + 1) === "{"
}

/**
 * Removes an import, a declaration with its KDoc, or a statement, and with `last` all of its list up to that one.
 * Other comments stay. The body of a branch or a loop gives way to empty braces.
 */
export function removeItem(first: Element, last = first): Change {
  const { parent, source } = first
  const isListed = !parent?.parent || isMemberList(parent) || isStatementList(parent)
  if (!isListed) return { from: first.from, to: last.to, insert: "{}" }
  const from = (first.is("Declaration") ? docOf(first)?.from : undefined) ?? first.from
  if (!precedesBraces(last)) return removeRange(source.doc, { from, to: last.to })
  return { from, to: last.to, insert: is(last.node.nextSibling, ";") ? "" : ";" }
}

/** The expression with the parentheses around it, unless they part it from a word: return(a) */
function withParentheses(expression: Element): Element {
  const { parent } = expression
  if (parent?.kind !== "ParenthesizedExpression") return expression
  return isWordAt(parent, parent.from - 1) || isWordAt(parent, parent.to) ? expression : parent
}

/** Leaves only one part of an expression: `(a as String).length` becomes `a.length` */
export function reduceTo(expression: Element, part: Element): Change[] {
  const outer = bindsLoosely(part) ? expression : withParentheses(expression)
  return [without(outer.from, part.from), without(part.to, outer.to)].filter(({ from, to }) => from < to)
}
