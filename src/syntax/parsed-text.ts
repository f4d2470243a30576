// A text with its tree, and no editor.

import type { ChangeSet, Text } from "@codemirror/state"
import { type ChangedRange, type Parser, type SyntaxNode, type Tree, TreeFragment } from "@lezer/common"
import type { Region } from "./region"

export interface ParsedText {
  readonly doc: Text
  readonly tree: Tree
  /** What made the tree: Kotlin's parser, or that of a language which embeds it. */
  readonly parser: Parser
  /** How much of the text the tree can be trusted for. An editor parses a long text bit by bit. */
  readonly parsedLength: number
}

export function parseText(doc: Text, parser: Parser): ParsedText {
  return { doc, parser, tree: parser.parse(doc.toString()), parsedLength: doc.length }
}

/** The text after some changes, parsed as far as it was before. */
export function reparse(before: ParsedText, changes: ChangeSet): ParsedText {
  const { parser } = before
  const doc = changes.apply(before.doc)
  const parsedLength = changes.mapPos(before.parsedLength, 1)
  const changed: ChangedRange[] = []
  changes.iterChangedRanges((fromA, toA, fromB, toB) => changed.push({ fromA, toA, fromB, toB }))
  const fragments = TreeFragment.addTree(before.tree, [], before.parsedLength < before.doc.length)
  const parse = parser.startParse(doc.toString(), TreeFragment.applyChanges(fragments, changed))
  if (parsedLength < doc.length) parse.stopAt(parsedLength)
  let tree: Tree | null = null
  while (!tree) tree = parse.advance()
  return { doc, parser, tree, parsedLength }
}

/** Whether a region's tree holds all of its code. If not, what is open or missing at its end may still come. */
export function isParsedToEnd({ parsedLength }: ParsedText, { doc, top, ranges }: Region): boolean {
  if (top.to < ranges[ranges.length - 1].to) return false
  if (!top.parent) return true
  // Parsing may have paused in the host's prefix, and left the host's own tree whole. The next line shows an end.
  const nextLine = doc.lineAt(Math.min(top.to + 1, doc.length))
  return parsedLength >= nextLine.to && !hasMoreCode(top.parent, top.to)
}

/** A mixed parse that is interrupted at its last step passes for finished, with only the first lines of a fence. */
function hasMoreCode(host: SyntaxNode, end: number): boolean {
  const last = host.childBefore(end)
  return last?.to === end && host.getChildren(last.name).some(({ to }) => to > end)
}
