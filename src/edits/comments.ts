// Comments have no elements, so an edit that rewrites code has to look for them.

import type { Source } from "../semantics"
import { isComment } from "../syntax/kinds"
import { covers, type Range } from "../util/ranges"

/** The comments that lie wholly in a range, in order. */
export function commentsIn({ root }: Source, range: Range): Range[] {
  const comments: Range[] = []
  for (const cursor = root.node.cursor(); cursor.next(cursor.to > range.from) && cursor.from < range.to;) {
    if (isComment(cursor) && covers(range, cursor)) comments.push({ from: cursor.from, to: cursor.to })
  }
  return comments
}
