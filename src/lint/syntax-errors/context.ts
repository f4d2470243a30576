// What stands on either side of an error node.

import type { SyntaxNode } from "@lezer/common"
import { tokenBefore } from "../../syntax/navigation"
import type { Region } from "../../syntax/region"
import type { Range } from "../../util/ranges"
import { type CodeLine, lineAround, linesFrom } from "../lines"

export interface Token extends Range {
  readonly text: string
}

export interface ErrorContext {
  readonly region: Region
  readonly node: SyntaxNode
  readonly parent: SyntaxNode
  /** The token before the error. */
  readonly last: SyntaxNode
  /** Where that token ends, and so where something missing belongs. */
  readonly end: number
  readonly next: Token | undefined
  /** The next token, if it is on the line of the last. */
  readonly nextOnLine: Token | undefined
}

/** An error at the very start of the code has no context. */
export function contextOf(region: Region, node: SyntaxNode): ErrorContext | undefined {
  const last = tokenBefore(region.top, node.from)
  if (!last || !node.parent) return undefined
  const end = tokenEnd(region, last, node.from)
  const next = tokenAfter(region, node.from)
  const nextOnLine = next && next.from < region.doc.lineAt(end).to ? next : undefined
  return { region, node, parent: node.parent, last, end, next, nextOnLine }
}

/** Recovery may have stretched a name over the space after it, and over the token that it skipped. */
function tokenEnd(region: Region, token: SyntaxNode, limit: number): number {
  const to = Math.min(token.to, limit)
  const text = region.text(token.from, to)
  const trimmed = text.trimEnd()
  return trimmed === text ? to : token.from + trimmed.length
}

/** The first token at or after `pos`, cut from the text since a skipped token may have no node. */
export function tokenAfter(region: Region, pos: number): Token | undefined {
  const line = lineAround(region, pos)
  const onLine = firstToken(line, Math.max(pos, line.from))
  if (onLine) return onLine
  for (const below of linesFrom(region, line, 1)) {
    const token = firstToken(below, below.from)
    if (token) return token
  }
  return undefined
}

// A word, a string, an operator or any one character, unless a comment starts there.
const spaceAndToken = /^(\s*)(?!\/\/)([\p{L}\p{Nd}_]+|"(?:\\.|[^"\\])*"|->|[-+*/%=!<>&|.:?]{1,3}|\S)/u

function firstToken(line: CodeLine, pos: number): Token | undefined {
  const match = spaceAndToken.exec(line.text.slice(pos - line.from))
  if (!match) return undefined
  const [whole, space, text] = match
  return { from: pos + space.length, to: pos + whole.length, text }
}
