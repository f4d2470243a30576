// How far the effect of a change reaches. A trial checks no more than that.

import {
  annotatedType,
  blockOf,
  declaredNameOf,
  type Element,
  functionBodyOf,
  initializerOf,
  isFunctionLike,
  isMemberList,
} from "../../ast"
import type { Change } from "../../report/finding"
import { type Source, wordsAt } from "../../semantics"
import { covers, emptyAt, type Range, touchesAny } from "../../util/ranges"

/** In characters, on each side of a change. */
const MaxReach = 4000

function overlap(a: Range, b: Range): Range {
  return { from: Math.max(a.from, b.from), to: Math.min(a.to, b.to) }
}

const isFunctionBlock = (block: Element): boolean => isFunctionLike(block.parent) && blockOf(block.parent) === block

/** A statement directly in a function's block, a member, or an item at the top of the file. */
function isItem({ parent }: Element): boolean {
  return !!parent && (isFunctionBlock(parent) || isMemberList(parent) || !parent.parent)
}

function itemAround({ root }: Source, range: Range): Element | undefined {
  const [before, after] = [range.from - 1, range.from].map(pos =>
    root.innermostAt(pos).closest(outer => isItem(outer) && covers(outer, range)),
  )
  return before && after?.contains(before) ? before : (after ?? before)
}

/** An item, and those in `near` that may take a type from it: the ones that use its name, and in turn their users. */
function withDependents(item: Element, near: Range): Element[] {
  const items = new Set([item])
  for (const each of items) {
    const name = each === item || !annotatedType(each) ? declaredNameOf(each)?.name : undefined
    for (const use of name ? wordsAt(item.source.root, name) : []) {
      if (covers(near, use)) items.add(itemAround(item.source, use) ?? item)
    }
  }
  return [...items]
}

function addsOnlyImports({ from, to, insert }: Change): boolean {
  const lines = insert.toString().split("\n")
  return from === to && lines.length > 1 && lines.every(line => /^[\s>]*(import |$)/.test(line))
}

/** Other code sees only the header of a function whose result type is written. */
function isInTypedBody(change: Range, item: Element): boolean {
  const type = item.kind === "FunctionDeclaration" && annotatedType(item)
  const body = functionBodyOf(item)
  return !!type && !!body && type.to <= change.from && body.from <= change.to
}

/** The code in which a change may cause an error. `mistake` is what the change is to mend. */
export function reachOf(source: Source, change: Change, mistake?: Range): Range[] {
  if (addsOnlyImports(change)) return [change]
  const near = overlap(source.root, { from: change.from - MaxReach, to: change.to + MaxReach })
  const item = itemAround(source, change)
  if (!item?.parent) return [near]
  if (isInTypedBody(change, item)) return [overlap(near, item)]
  const block = isFunctionBlock(item.parent) ? item.parent : undefined
  const value = initializerOf(item)
  // The code after a mistake relies on no smart cast from it, so only its dependents matter.
  // The end of the function is checked too, since a `return` may be missing there.
  if (mistake && (block ? touchesAny(mistake, [item]) : value && covers(value, change))) {
    return [...withDependents(item, near).map(each => overlap(near, each)), emptyAt((block ?? item).to)]
  }
  return [block ? overlap(near, { from: item.from, to: block.to }) : near]
}
