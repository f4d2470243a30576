// Finds a word in the code by its text, which is much quicker than reading the tree.

import { cached, type Element, isClassLike, isMemberList } from "../../ast"
import { append, countBefore } from "../../util/lists"
import type { Range } from "../../util/ranges"
import { isScript } from "../model/program"

/** The outermost body around an element. No smart cast carries over from one member of a class to the next. */
export function bodyAround(element: Element): Element {
  const { root } = element.source
  let body = element
  for (let outer = element; outer.parent; outer = outer.parent) {
    if (!isMemberList(outer) && !(isClassLike(outer) && outer.is("Declaration"))) body = outer
  }
  const isScriptCode = body.parent === root && body.kind !== "FunctionDeclaration" && isScript(element.source)
  return isScriptCode ? root : body
}

/** A name that has no letters is found by its backticks. */
const words = /[\p{L}\p{N}_]+|`/gu

const positionsIn = cached((body: Element): Map<string, number[]> => {
  const positions = new Map<string, number[]>()
  for (const { 0: word, index } of body.text.matchAll(words)) append(positions, word, body.from + index)
  return positions
})

/** The sorted items that start in a range. */
export function within<T>(items: readonly T[], { from, to }: Range, positionOf: (item: T) => number): T[] {
  return items.slice(countBefore(items, from, positionOf), countBefore(items, to, positionOf))
}

/** In characters. A shorter scope is searched for each word, which is as quick as an index and takes no memory. */
const MinIndexedLength = 4000

/** The positions where a word may stand in `scope`. They can include others in the same body. */
function positionsOf(word: string, scope: Element): readonly number[] {
  const isLong = scope.to - scope.from >= MinIndexedLength
  if (isLong) return positionsIn(bodyAround(scope)).get(word.match(words)?.[0] ?? "`") ?? []
  const { text, from } = scope
  const positions: number[] = []
  for (let at = text.indexOf(word); word && at >= 0; at = text.indexOf(word, at + word.length))
    positions.push(from + at)
  return positions
}

/** The names and keywords inside `scope` whose text is `word`, in order. */
export function wordsAt(scope: Element, word: string): Element[] {
  const found = within(positionsOf(word, scope), scope, pos => pos).map(pos => scope.innermostAt(pos))
  return found.filter(each => !each.children.length && each.name === word)
}

/** Whether a word may occur in a range of `scope`. This reads only the text. */
export function mayOccurIn({ from, to }: Range, word: string, scope: Element): boolean {
  const positions = positionsOf(word, scope)
  return positions[countBefore(positions, from, pos => pos)] < to
}
