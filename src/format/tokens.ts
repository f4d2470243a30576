// The tokens of some code, between which the formatter lays out the white space.

import { isComment, isQuoted } from "../syntax/kinds"
import { kindOf, type NodeName } from "../syntax/nodes"
import type { Region } from "../syntax/region"
import type { Range } from "../util/ranges"

export interface Token extends Range {
  readonly kind: NodeName
  /** The kind of node that it is a part of. */
  readonly parent: NodeName
  /** Whether that node starts with it, as `-a` does with its operator. */
  readonly isFirst: boolean
}

/** The tokens that touch `range`, comments included. A string is one token, so nothing inside it is ever changed. */
export function tokensIn({ top }: Region, range: Range): Token[] {
  const tokens: Token[] = []
  const parents = [{ kind: kindOf(top), from: top.from }]
  const cursor = top.cursor()
  if (!cursor.childAfter(range.from - 1)) return tokens
  while (parents.length && cursor.from <= range.to) {
    const { from, to } = cursor
    const kind = kindOf(cursor)
    const isWanted = to > from && to >= range.from
    if (isWanted && !isQuoted(cursor) && !isComment(cursor) && cursor.firstChild()) {
      parents.push({ kind, from })
      continue
    }
    const parent = parents[parents.length - 1]
    if (isWanted) tokens.push({ from, to, kind, parent: parent.kind, isFirst: parent.from === from })
    while (parents.length && !cursor.nextSibling()) {
      cursor.parent()
      parents.pop()
    }
  }
  return tokens
}

export const isCommentToken = ({ kind }: Token): boolean => isComment({ name: kind })
