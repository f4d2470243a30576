// Lays out the white space between tokens, all but the indentation.

import type { ChangeSpec, Line } from "@codemirror/state"
import { textOf } from "../syntax/readers"
import type { Region } from "../syntax/region"
import type { Range } from "../util/ranges"
import { joinsLine, mostBlankLinesBefore, spacingBetween, wouldFuse } from "./spacing"
import { isCommentToken, type Token } from "./tokens"

const isHeader = ({ parent }: Token): boolean => parent === "PackageDeclaration" || parent === "ImportDeclaration"

/** The package and the imports are each followed by a blank line. */
function endsSection(left: Token, right: Token): boolean {
  return isHeader(left) && left.parent !== right.parent && !isCommentToken(right)
}

export class Gaps {
  readonly changes: ChangeSpec[] = []

  constructor(private readonly region: Region) {}

  between(left: Token, right: Token): void {
    const gap = { from: left.to, to: right.from }
    const text = gap.from < gap.to ? textOf(this.region.doc, gap) : ""
    if (!text.includes("\n")) this.space(left, right, text)
    else if (joinsLine(left, right)) this.changes.push({ ...gap, insert: " " })
    else this.lineBreaks(gap, endsSection(left, right) ? 1 : 0, mostBlankLinesBefore(right))
  }

  /** Removes the blank lines that a file starts with. */
  beforeFirst({ from }: Token): void {
    const { doc } = this.region
    this.remove({ from: 0, to: doc.lineAt(from).from })
  }

  /** Ends a file with one line break. */
  afterLast({ to }: Token): void {
    const { doc } = this.region
    const line = doc.lineAt(to)
    this.remove({ from: to, to: line.to })
    if (line.to === doc.length) this.changes.push({ from: line.to, insert: "\n" })
    else this.remove({ from: line.to + 1, to: doc.length })
  }

  /** Removes the spaces at the ends of a comment's lines. */
  inComment(comment: Token): void {
    for (const line of this.linesOf(comment)) {
      const end = line.from + line.text.trimEnd().length
      if (line.to <= comment.to) this.remove({ from: Math.max(end, this.region.lineStart(line.from)), to: line.to })
    }
  }

  private space(left: Token, right: Token, text: string): void {
    const spacing = spacingBetween(left, right)
    const keepsSpace = text !== "" && (spacing === "either" || (spacing === "none" && this.wouldFuse(left, right)))
    const wanted = spacing === "one" || keepsSpace ? " " : ""
    if (text === wanted) return
    // A space that stays is not replaced, so that a cursor after it stays there too.
    const kept = text.startsWith(wanted) ? wanted.length : 0
    this.changes.push({ from: left.to + kept, to: right.from, insert: wanted.slice(kept) })
  }

  private wouldFuse(left: Token, right: Token): boolean {
    const { doc } = this.region
    return wouldFuse(textOf(doc, left), doc.sliceString(right.from, right.from + 1))
  }

  private lineBreaks(gap: Range, fewestBlankLines: number, mostBlankLines: number): void {
    const [first, ...others] = this.linesOf(gap)
    const blankLines = others.slice(0, -1)
    this.remove({ from: gap.from, to: first.to })
    if (blankLines.length < fewestBlankLines) {
      this.changes.push({ from: first.to, insert: `\n${this.region.prefix.trimEnd()}` })
    }
    for (const [index, line] of blankLines.entries()) {
      const isSurplus = index >= mostBlankLines
      // In a block quote a blank line keeps its marks.
      const end = line.from + line.text.trimEnd().length
      this.remove(isSurplus ? { from: line.from, to: line.to + 1 } : { from: end, to: line.to })
    }
  }

  private linesOf({ from, to }: Range): Line[] {
    const { doc } = this.region
    const lines = [doc.lineAt(from)]
    while (lines[lines.length - 1].to < to) lines.push(doc.lineAt(lines[lines.length - 1].to + 1))
    return lines
  }

  private remove({ from, to }: Range): void {
    if (from < to) this.changes.push({ from, to })
  }
}
