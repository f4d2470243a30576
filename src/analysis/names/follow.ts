import type { ChangeDesc, Text } from "@codemirror/state"
import { textOf } from "../../syntax/readers"
import type { Range } from "../../util/ranges"

const wordCharacter = /[\p{L}\p{N}_]/u

function isInsideWord(doc: Text, pos: number): boolean {
  const pair = doc.sliceString(Math.max(0, pos - 1), pos + 1)
  return pair.length === 2 && [...pair].every(character => wordCharacter.test(character))
}

/** Where a name or an operator is after `changes`, unless they have altered it. */
export function followName(range: Range, changes: ChangeDesc, before: Text, after: Text): Range | null {
  const mapped = { from: changes.mapPos(range.from, 1), to: changes.mapPos(range.to, -1) }
  if (!changes.touchesRange(range.from, range.to)) return mapped
  const isSame = mapped.from <= mapped.to && textOf(after, mapped) === textOf(before, range)
  return isSame && !isInsideWord(after, mapped.from) && !isInsideWord(after, mapped.to) ? mapped : null
}
