// The formatter. It changes white space only, keeps the author's line breaks, and gives small changes, so that
// cursors, marks and the edits of peers stay in place.

import { ChangeSet, type ChangeSpec } from "@codemirror/state"
import { is } from "../syntax/nodes"
import { type ParsedText, reparse } from "../syntax/parsed-text"
import { type Region, regionsOf } from "../syntax/region"
import type { Range } from "../util/ranges"
import { frozenRanges, insideAny } from "./frozen"
import { Gaps } from "./gaps"
import { Indentation, type IndentStyle } from "./indentation"
import { isCommentToken, tokensIn } from "./tokens"

export type { IndentStyle }

function gapChanges(region: Region, range: Range): ChangeSpec[] {
  const gaps = new Gaps(region)
  const isFrozen = insideAny(frozenRanges(region))
  const tokens = tokensIn(region, range)
  const isWholeFile = !region.top.parent && range.from === 0 && range.to === region.doc.length
  for (const [index, token] of tokens.entries()) {
    const previous = tokens[index - 1]
    if (previous && !isFrozen(previous.to) && !isFrozen(token.from)) gaps.between(previous, token)
    if (!previous && isWholeFile && !isFrozen(token.from + 1)) gaps.beforeFirst(token)
    if (isCommentToken(token) && !isFrozen(token.from + 1)) gaps.inComment(token)
  }
  const last = tokens.at(-1)
  if (last && isWholeFile && !isFrozen(last.to - 1)) gaps.afterLast(last)
  return gaps.changes
}

/** Indents the lines that start in `range`, but for those in `frozen`. */
export function indentChanges(region: Region, range: Range, style: IndentStyle, frozen: Range[] = []): ChangeSpec[] {
  const indentation = new Indentation(region, style)
  const isFrozen = insideAny(frozen)
  for (const token of tokensIn(region, range)) {
    if (token.from >= range.from && !isFrozen(token.from + 1)) indentation.indent(token)
  }
  return indentation.changes
}

function inEachRegion(
  text: ParsedText,
  ranges: readonly Range[],
  changesIn: (region: Region, range: Range) => ChangeSpec[],
): ChangeSet {
  const changes = ranges.map(range => regionsOf(text, range).map(region => changesIn(region, range)))
  return ChangeSet.of(changes, text.doc.length)
}

/** The kinds of all nodes, in order. A path is left out, since it is one token or several by its spaces. */
function nodeKindsOf(text: ParsedText): string {
  const kinds: number[] = []
  for (const { top } of regionsOf(text)) {
    top.cursor().iterate(node => {
      kinds.push(node.type.id)
      return !is(node, "PackageDeclaration") && !is(node, "ImportDeclaration")
    })
  }
  return kinds.join()
}

/** In odd code a space decides how it is read, as in `import-a`. Such code keeps its spaces. */
function withSpacing(text: ParsedText, ranges: readonly Range[]): { spacing: ChangeSet; spaced: ParsedText } {
  const spacing = inEachRegion(text, ranges, gapChanges)
  const spaced = spacing.empty ? undefined : reparse(text, spacing)
  if (spaced && nodeKindsOf(spaced) === nodeKindsOf(text)) return { spacing, spaced }
  return { spacing: ChangeSet.empty(text.doc.length), spaced: text }
}

/** The changes that format the Kotlin in some ranges of whole lines, which do not touch one another. */
export function formatChanges(text: ParsedText, ranges: readonly Range[], style: IndentStyle): ChangeSet {
  // Indentation goes by the line on which a node starts, so it waits until the braces are in their places.
  const { spacing, spaced } = withSpacing(text, ranges)
  const mapped = ranges.map(({ from, to }) => ({ from: spacing.mapPos(from, -1), to: spacing.mapPos(to, 1) }))
  return spacing.compose(
    inEachRegion(spaced, mapped, (region, range) => indentChanges(region, range, style, frozenRanges(region))),
  )
}
