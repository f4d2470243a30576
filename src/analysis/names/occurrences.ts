// Finds names in the text: at the cursor, in view, or by their spelling.

import { ensureSyntaxTree } from "@codemirror/language"
import type { EditorState, Text } from "@codemirror/state"
import { type ImpliedUse, impliedUseAt } from "../../semantics/implied"
import { fullEngine } from "../../semantics/inference"
import type { Source } from "../../semantics/model/program"
import { isFromLibrary } from "../../semantics/names/definitions"
import { type Occurrence, occurrenceAt } from "../../semantics/references"
import { snapshotOf } from "../../editor/snapshot"
import { type Range, textOf } from "../../syntax/readers"

export interface Name extends Occurrence {
  readonly source: Source
  /** As it is spelled here, without backticks. Through an import's alias that is not the definition's name. */
  readonly text: string
  readonly isImplied?: boolean
}

type Reader = (pos: number) => Name | undefined

export function nameIn(source: Source | undefined, pos: number): Name | undefined {
  const occurrence = source && occurrenceAt(source, pos)
  return occurrence && { ...occurrence, source, text: textOf(source.doc, occurrence).replaceAll("`", "") }
}

/** The name that holds the character at `pos`. */
export function nameAt(state: EditorState, pos: number): Name | undefined {
  return pos >= 0 && pos < state.doc.length ? nameIn(snapshotOf(state).sourceAt(pos, fullEngine), pos) : undefined
}

/** A use that does not spell the name, such as `+` for `plus`. A constructor goes by the name of its class. */
export function asName(source: Source, use: ImpliedUse): Name {
  const { name, owner } = use.definition
  return { ...use, source, text: name || (owner?.name ?? ""), isImplied: true }
}

/** The call that is implied by the character at `pos`. */
export function impliedAt(state: EditorState, pos: number): Name | undefined {
  const source = pos >= 0 && pos < state.doc.length ? snapshotOf(state).sourceAt(pos, fullEngine) : undefined
  const use = source && impliedUseAt(source, pos)
  return use && asName(source, use)
}

/** These are everywhere, and nobody looks for them: the `+` of numbers */
export function isLibraryOperator({ isImplied, definition }: Name): boolean {
  return !!isImplied && !!definition && isFromLibrary(definition)
}

function atCursor(state: EditorState, read: typeof nameAt): Name | undefined {
  const { head, from, empty } = state.selection.main
  return empty ? (read(state, head) ?? read(state, head - 1)) : read(state, Math.max(from, head - 1))
}

/** The name that the cursor is in or touches. */
export function nameAtCursor(state: EditorState): Name | undefined {
  return atCursor(state, nameAt)
}

/** The name at the cursor, or else the operator. */
export function useAtCursor(state: EditorState): Name | undefined {
  return atCursor(state, nameAt) ?? atCursor(state, impliedAt)
}

/** A backtick stands for the name that it opens, which may hold anything. */
const wordOrBacktick = /[\p{L}\p{N}_]+|`/gu

/** Goes by the text, so that only the words that are wanted get resolved. */
function scan(doc: Text, range: Range, read: Reader, spellings?: readonly string[]): Name[] {
  const isWanted = (text: string): boolean => spellings?.includes(text) ?? true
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

/** The names in some ranges of the document: all, or those of the given spellings. */
export function namesIn(state: EditorState, ranges: readonly Range[], spellings?: readonly string[]): Name[] {
  return ranges.flatMap(range => scan(state.doc, range, pos => nameAt(state, pos), spellings))
}

/** All names of the given spellings in a source, in order. */
export function namesSpelled(source: Source, ...spellings: string[]): Name[] {
  return namesWithin(source, source.root, spellings)
}

export function namesWithin(source: Source, range: Range, spellings: readonly string[]): Name[] {
  return scan(source.doc, range, pos => nameIn(source, pos), spellings)
}

/** How many milliseconds a command waits for the parser. */
const ParseTimeout = 5000

/** The same state, with a tree that reaches the end of the document. */
export function fullyParsed(state: EditorState): EditorState {
  ensureSyntaxTree(state, state.doc.length, ParseTimeout)
  return state.update({ filter: false }).state
}
