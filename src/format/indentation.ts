// Indents lines by the editor's own rules, from the top down.

import { type ChangeSpec, countColumn, type Line } from "@codemirror/state"
import { indentationOf, Indenter, type IndentSource } from "../language/indent/rules"
import type { Region } from "../syntax/region"
import { isCommentToken, type Token } from "./tokens"

export interface IndentStyle {
  /** One level of indentation: spaces or tabs. */
  readonly indentUnit: string
  readonly tabSize: number
}

/** It answers the rules as if the lines that it has passed had been moved already. */
export class Indentation implements IndentSource {
  readonly changes: ChangeSpec[] = []
  readonly simulatedBreak = null
  readonly unit: number
  /** How many columns a line moves, by its start. */
  private readonly shifts = new Map<number, number>()

  /** Where the line of the last token ends. */
  private lineEnd = -1

  constructor(
    private readonly region: Region,
    private readonly style: IndentStyle,
  ) {
    this.unit = this.countColumn(style.indentUnit)
  }

  /** Indents the line that a token starts, if it starts one, and the further lines of a comment. */
  indent(token: Token): void {
    if (token.from <= this.lineEnd && !isCommentToken(token)) return
    const line = this.region.doc.lineAt(token.from)
    this.lineEnd = line.to
    const startsLine = token.from === line.from + this.region.indentationAt(token.from).length
    if (isCommentToken(token)) this.indentComment(token, line, startsLine)
    else if (startsLine) this.moveTo(line, new Indenter(this, this.region).code(token.from))
  }

  countColumn(text: string, to = text.length): number {
    return countColumn(text, this.style.tabSize, to)
  }

  column(pos: number): number {
    const { from, text } = this.region.doc.lineAt(pos)
    return this.countColumn(text, pos - from) + (this.shifts.get(from) ?? 0)
  }

  lineIndent(pos: number): number {
    return this.column(this.region.doc.lineAt(pos).from + this.region.indentationAt(pos).length)
  }

  textAfterPos(pos: number): string {
    const { from, text } = this.region.doc.lineAt(pos)
    return text.slice(pos - from)
  }

  /** Stars line up. A line without one moves as far as the comment's start did. */
  private indentComment(comment: Token, first: Line, startsLine: boolean): void {
    // Code is commented out at the very start of its line, so that it keeps its own indentation.
    const isCommentedOut = comment.kind === "LineComment" && comment.from === this.region.lineStart(comment.from)
    if (startsLine && !isCommentedOut) this.moveTo(first, indentationOf(this, this.region, first.from))
    const shift = this.shifts.get(first.from) ?? 0
    for (let line = first; line.to < comment.to;) {
      line = this.region.doc.lineAt(line.to + 1)
      if (this.region.indentationAt(line.from).length === line.length) continue
      this.moveTo(line, indentationOf(this, this.region, line.from) ?? this.lineIndent(line.from) + shift)
    }
  }

  private moveTo(line: Line, column: number | null): void {
    if (column === null) return
    const { prefix } = this.region
    const old = this.region.indentationAt(line.from)
    const wanted = prefix + this.whiteSpace(Math.max(0, column - this.countColumn(prefix)))
    if (old === wanted) return
    this.shifts.set(line.from, this.countColumn(wanted) - this.countColumn(old))
    let kept = 0
    while (old[kept] === wanted[kept]) kept++
    this.changes.push({ from: line.from + kept, to: line.from + old.length, insert: wanted.slice(kept) })
  }

  private whiteSpace(columns: number): string {
    const { indentUnit, tabSize } = this.style
    const tabs = indentUnit.startsWith("\t") ? Math.floor(columns / tabSize) : 0
    return "\t".repeat(tabs) + " ".repeat(columns - tabs * tabSize)
  }
}
