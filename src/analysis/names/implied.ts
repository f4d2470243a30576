// Finds the calls that do not name their function, such as `a + b` for `plus`.

import { tokenOf } from "../../ast"
import { impliedBy, type Occurrence, type Source } from "../../semantics"
import { anyOf, type NodeName } from "../../syntax/nodes"
import type { Range } from "../../util/ranges"
/** How many levels below its call a sign can be. The deepest is the `B` in `: a.B<C>(1)`. */
const MaxSignDepth = 3

/** What the sign or word that holds the character at `pos` calls. A closing bracket counts as the opening one. */
export function impliedUseAt(source: Source, pos: number): Occurrence | undefined {
  const token = source.root.innermostAt(pos)
  const isCloser = token.is("]") || token.is(")")
  const sign = (isCloser && tokenOf(token.parent, token.is("]") ? "[" : "(")) || token
  let holder = sign.parent
  for (let depth = 0; holder && depth < MaxSignDepth; depth++, holder = holder.parent) {
    const use = impliedBy(holder).find(({ from, to }) => from === sign.from && to === sign.to)
    if (use) return use
  }
  return undefined
}

/** What the nodes of some kinds imply in a range. */
export function impliedUsesIn({ root }: Source, { from, to }: Range, kinds: readonly NodeName[]): Occurrence[] {
  const isHolder = anyOf(...kinds)
  const uses: Occurrence[] = []
  for (const cursor = root.node.cursor(); kinds.length && cursor.next(cursor.to >= from) && cursor.from < to;) {
    if (cursor.from >= root.to) break
    if (isHolder(cursor) && cursor.to >= from) uses.push(...impliedBy(root.elementOf(cursor.node)))
  }
  return uses.filter(use => use.from >= from && use.to <= to)
}
