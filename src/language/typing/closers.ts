// Typing a closer that is already there.

import type { EditorState } from "@codemirror/state"
import { EditorView } from "@codemirror/view"
import type { SyntaxNode } from "@lezer/common"
import { isComment } from "../../syntax/kinds"
import { closerStart, literalAt, openBacktick, textStart } from "../../syntax/literals"
import { is } from "../../syntax/nodes"
import type { Region } from "../../syntax/region"
import type { Range } from "../../util/ranges"
import { parsedRegionAt } from "../parsed"
import { type Edit, replace, runKey } from "./edit"
import { closesBrackets } from "./partners"
import { startRawString } from "./raw-strings"
import { suppliedPairs } from "./supplied"

export const typeCloser = EditorView.inputHandler.of((view, from, to, key) => {
  const { state } = view
  if (!/^[)\]}"'/]$/.test(key) || view.composing || from !== to || to !== state.selection.main.head) return false
  const { ranges } = state.selection
  const edits = ranges.map(({ empty, head }) => {
    const region = empty && parsedRegionAt(state, head)
    return region ? closerEdit(state, region, head, key) : null
  })
  return runKey(view, "input.type", edits, index => replace(ranges[index], key))
})

function closerEdit(state: EditorState, region: Region, pos: number, key: string): Edit | null {
  const literal = literalAt(region, pos)
  if (literal && isComment(literal)) return key === "/" ? endComment(region, literal, pos) : null
  if (openBacktick(region, pos) !== null) return null
  if (!literal && key !== '"') return endBrackets(state, region, pos, key)
  if (!closesBrackets(state)) return null
  return literal ? endQuoted(region, literal, pos, key) : startRawString(region, pos)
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
  const start = pos - 2
  const isThird = is(literal, "RawStringLiteral") && start >= textStart(region, literal)
  if (!isThird || region.text(start, closer).trimEnd() !== '""') return null
  return typeOver(region, start, { from: closer, to: literal.to })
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
