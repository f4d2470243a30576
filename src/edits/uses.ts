// Finds names and values by what they mean. The text only tells where to look.

import { descendants, type Element, ofKind } from "../ast"
import { type Definition, isSameValue, type Occurrence, occurrenceAt, type Source, valueOf } from "../semantics"
import { textOf, withoutBackticks } from "../syntax/readers"
import type { Range } from "../util/ranges"

/** A name in backticks may hold any character, so it is found by its first backtick. */
const wordOrBacktick = /[\p{L}\p{N}_]+|`/gu

/** The names in a range, in order: all, or those of some spellings. Only those are resolved. */
export function occurrencesIn(source: Source, range: Range, spellings?: readonly string[]): Occurrence[] {
  const isWanted = (text: string): boolean => spellings?.includes(withoutBackticks(text)) ?? true
  const names: Occurrence[] = []
  let end = 0
  for (const { 0: word, index } of textOf(source.doc, range).matchAll(wordOrBacktick)) {
    const pos = range.from + index
    const name = pos >= end && (word === "`" || isWanted(word)) && occurrenceAt(source, pos)
    if (!name) continue
    end = name.to
    if (isWanted(textOf(source.doc, name))) names.push(name)
  }
  return names
}

/** The names in `scope` that mean a definition, without its own. */
export function usesIn(scope: Element, definition: Definition): Element[] {
  const names = occurrencesIn(scope.source, scope, [definition.name]).filter(name => name.definition === definition)
  return names.flatMap(({ element }) => (element && element !== definition.nameElement ? element : []))
}

export const isAccess = ofKind("VariableName", "MemberExpression")

/** The accesses in `scope` to the same variable, or property of the same object, as `access`: `next`, `this.next` */
export function sameAccessesIn(scope: Element, access: Element): Element[] {
  const value = valueOf(access)
  // `a?.b` and `a!!.b` are about the same property, but do not always give the same.
  const isAlike = ({ text }: Element): boolean => text === access.text || !/[?!(]/.test(text + access.text)
  return value ? descendants(scope, each => isAccess(each) && isAlike(each) && isSameValue(value, valueOf(each))) : []
}
