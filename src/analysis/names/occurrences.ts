// Finds names in the text: at a position, in a range, or by their text.

import type { Text } from "@codemirror/state"
import { fullEngine, isFromLibrary, type Occurrence, occurrenceAt, type Snapshot, type Source } from "../../semantics"
import { textOf } from "../../syntax/readers"
import type { Range } from "../../util/ranges"
import { impliedUseAt } from "./implied"

export interface Name extends Occurrence {
  readonly source: Source
  /** As it is written here, without backticks. Through an import's alias that is not the definition's name. */
  readonly text: string
  readonly isImplied?: boolean
}

type Reader = (pos: number) => Name | undefined

export function nameIn(source: Source | undefined, pos: number): Name | undefined {
  const occurrence = source && occurrenceAt(source, pos)
  return occurrence && { ...occurrence, source, text: textOf(source.doc, occurrence).replaceAll("`", "") }
}

function sourceHolding(snapshot: Snapshot, pos: number): Source | undefined {
  return pos >= 0 && pos < snapshot.doc.length ? snapshot.sourceAt(pos, fullEngine) : undefined
}

/** The name that holds the character at `pos`. */
export function nameAt(snapshot: Snapshot, pos: number): Name | undefined {
  return nameIn(sourceHolding(snapshot, pos), pos)
}

/** A use that does not write the name, such as `+` for `plus`. A constructor goes by the name of its class. */
export function asName(source: Source, use: Occurrence): Name {
  const { name, owner } = use.definition ?? {}
  return { ...use, source, text: name || (owner?.name ?? ""), isImplied: true }
}

/** The call that is implied by the character at `pos`. */
export function impliedAt(snapshot: Snapshot, pos: number): Name | undefined {
  const source = sourceHolding(snapshot, pos)
  const use = source && impliedUseAt(source, pos)
  return use && asName(source, use)
}

/** Whether a use is of one of the library's operators, such as the `+` of numbers, which are too common to mark. */
export function isLibraryOperator({ isImplied, definition }: Name): boolean {
  return !!isImplied && !!definition && isFromLibrary(definition)
}

/** A name in backticks may hold any character, so only its opening backtick is matched. */
const wordOrBacktick = /[\p{L}\p{N}_]+|`/gu

/** Searches the text first, so that only the words that are wanted are resolved. */
function scan(doc: Text, range: Range, read: Reader, texts?: readonly string[]): Name[] {
  const isWanted = (text: string): boolean => texts?.includes(text) ?? true
  const names: Name[] = []
  let end = 0
  for (const { 0: word, index } of textOf(doc, range).matchAll(wordOrBacktick)) {
    const pos = range.from + index
    const name = pos >= end && (word === "`" || isWanted(word)) && read(pos)
    if (!name) continue
    end = name.to
    if (isWanted(name.text)) names.push(name)
  }
  return names
}

/** The names in some ranges of the document. */
export function namesIn(snapshot: Snapshot, ranges: readonly Range[]): Name[] {
  return ranges.flatMap(range => scan(snapshot.doc, range, pos => nameAt(snapshot, pos)))
}

/** The names in a range that are written as one of `texts`, in order. */
export function namesWithin(source: Source, range: Range, texts: readonly string[]): Name[] {
  return scan(source.doc, range, pos => nameIn(source, pos), texts)
}
