// Typing a closer that is already there, and the quotes of raw strings.

import { closeBrackets } from "@codemirror/autocomplete"
import {
  type ChangeSpec,
  EditorState,
  type Extension,
  type SelectionRange,
  type StateCommand,
  StateField,
} from "@codemirror/state"
import { EditorView } from "@codemirror/view"
import type { SyntaxNode } from "@lezer/common"
import { isComment } from "../../syntax/kinds"
import { closerStart, literalAt, openBacktick, textStart } from "../../syntax/literals"
import { is } from "../../syntax/nodes"
import type { Range } from "../../syntax/readers"
import type { Region } from "../../syntax/region"
import { parsedRegionAt } from "../parsed"
import { type Edit, replace, runKey } from "./edit"
import { suppliedPairs } from "./supplied"

const TripleQuote = '"""'

export const typeCloser = EditorView.inputHandler.of((view, from, to, key) => {
  const { state } = view
  if (!/^[)\]}"'/]$/.test(key) || view.composing || from !== to || to !== state.selection.main.head) return false
  const special = ({ empty, head }: SelectionRange): Edit | null => {
    const region = empty && parsedRegionAt(state, head)
    return region ? closerEdit(state, region, head, key) : null
  }
  return runKey(view, "input.type", special, range => replace(range, key))
})

function closerEdit(state: EditorState, region: Region, pos: number, key: string): Edit | null {
  const literal = literalAt(region, pos)
  if (literal && isComment(literal)) return key === "/" ? endComment(region, literal, pos) : null
  if (!closesBrackets(state) || openBacktick(region, pos) !== null) return null
  if (literal) return endQuoted(region, literal, pos, key)
  return key === '"' ? startRawString(region, pos) : endBrackets(state, region, pos, key)
}

/** Whether the editor has `closeBrackets()`. */
function closesBrackets(state: EditorState): boolean {
  const parts = closeBrackets() as Extension[]
  return parts.some(part => part instanceof StateField && state.field(part, false) !== undefined)
}

function endBrackets(state: EditorState, region: Region, pos: number, key: string): Edit | null {
  // The innermost pair is the latest.
  const pair = state
    .field(suppliedPairs)
    .filter(({ open, close }) => open < pos && pos <= close)
    .pop()
  if (!pair || region.text(pos, pair.close + 1).trim() !== key) return null
  // The closer may have gone to a bracket that was given no partner.
  const owner = region.top.resolve(pair.close, 1).parent
  const isTaken = owner !== null && !owner.type.isError && owner.from > pair.open
  return isTaken ? null : typeOver(region, pos, { from: pair.close, to: pair.close + 1 })
}

function endQuoted(region: Region, literal: SyntaxNode, pos: number, key: string): Edit | null {
  const closer = closerStart(region, literal)
  if (closer === null || region.text(closer, closer + 1) !== key) return null
  if (pos >= closer) return { changes: [], cursor: pos + 1 }
  // On an earlier line, the first two quotes may as well be text.
  const isThird =
    is(literal, "RawStringLiteral") && pos - 2 >= textStart(region, literal) && region.text(pos - 2, pos) === '""'
  return isThird && !region.text(pos, closer).trim()
    ? typeOver(region, pos - 2, { from: closer, to: literal.to })
    : null
}

/** A slash ends the comment, even after the star and space that Enter put in. */
function endComment(region: Region, comment: SyntaxNode, pos: number): Edit | null {
  if (is(comment, "LineComment")) return null
  const before = region.text(Math.max(region.lineStart(pos), comment.from + 2), pos)
  const closer = closerStart(region, comment)
  const stars = comment.from < region.lineStart(pos) ? /^\s*(\* \*?)$/.exec(before)?.[1] : undefined
  if (closer === null) return stars ? replace({ from: pos - stars.length, to: pos }, "*/") : null
  if (!before.endsWith("*") || pos > closer || region.text(pos, closer).trim()) return null
  return typeOver(region, pos - (stars?.length ?? 1), { from: closer, to: comment.to })
}

/** Moves past `closer`, and drops what lies between `from` and it. A closer that starts its line keeps that line. */
function typeOver(region: Region, from: number, closer: Range): Edit {
  const line = region.doc.lineAt(from)
  const keepsLine = closer.from > line.to && !region.text(line.from, from).trim()
  const changes = keepsLine ? { from: line.from, to: region.doc.lineAt(closer.from).from } : { from, to: closer.from }
  return { changes, cursor: closer.to - (changes.to - changes.from) }
}

function startRawString(region: Region, pos: number): Edit | null {
  const string = region.top.resolve(pos, -1)
  if (!is(string, "StringLiteral") || textStart(region, string) + 1 !== pos) return null
  // An odd number of triple quotes ahead means that one of them is waiting for this one.
  const hasCloser = region.text(pos).split(TripleQuote).length % 2 === 0
  return replace({ from: pos, to: pos }, '"', hasCloser ? "" : TripleQuote)
}

function rawStringAt(state: EditorState, pos: number): { start: number; closer: number } | null {
  const region = state.sliceDoc(pos - 1, pos + 1) === '""' && parsedRegionAt(state, pos)
  const literal = region && literalAt(region, pos)
  if (!literal || !is(literal, "RawStringLiteral") || !closesBrackets(state)) return null
  const closer = closerStart(region, literal)
  return closer === null ? null : { start: textStart(region, literal), closer }
}

/** Backspace in an empty raw string goes back to `""`. */
export const deleteRawString: StateCommand = target => {
  const special = ({ empty, head }: SelectionRange): Edit | null => {
    const string = rawStringAt(target.state, head)
    const isEmpty = empty && string?.start === head && string.closer === head
    return isEmpty ? replace({ from: head - 1, to: head + 3 }, "") : null
  }
  const { ranges } = target.state.selection
  return ranges.every(special) && runKey(target, "delete.backward", special, range => replace(range, ""))
}

/** Closing quotes that were typed over turn out to be text when more follows, so they are put back: `"""say "hi` */
export const restoreQuotes = EditorState.transactionFilter.of(transaction => {
  if (!transaction.isUserEvent("input")) return transaction
  const changes: ChangeSpec[] = []
  transaction.changes.iterChanges((from, to, _, __, text) => {
    const closer =
      from === to && text.toString() !== '"' ? rawStringAt(transaction.startState, from)?.closer : undefined
    if (closer !== undefined && from > closer) changes.push({ from: closer + 3, insert: '"'.repeat(from - closer) })
  })
  return changes.length ? [transaction, { changes }] : transaction
})
