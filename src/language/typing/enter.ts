// Enter, where a line break and indentation are not enough.

import { getIndentUnit, IndentContext, indentUnit } from "@codemirror/language"
import type { EditorState, StateCommand } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { isComment } from "../../syntax/kinds"
import { closerStart, dollarPrefix, literalAt, textStart } from "../../syntax/literals"
import { nodeAround } from "../../syntax/navigation"
import { anyOf, is } from "../../syntax/nodes"
import type { Region } from "../../syntax/region"
import type { Range } from "../../util/ranges"
import { indentationOf, indentTo } from "../indent"
import { parsedRegionAt } from "../parsed"
import { type Edit, replace, runKey } from "./edit"
import { suppliedAt } from "./supplied"

const bindsTighterThanPlus = anyOf("MemberExpression", "IndexExpression", "CallableReference", "CastExpression")

export const breakLine: StateCommand = target => {
  const { state } = target
  const breaks = state.selection.ranges.flatMap(range => {
    const region = parsedRegionAt(state, range.from)
    return region ? new LineBreak(state, region, range) : []
  })
  const isAllKotlin = breaks.length === state.selection.ranges.length
  const edits = isAllKotlin ? breaks.map(lineBreak => lineBreak.special()) : []
  return runKey(target, "input", edits, index => breaks[index].plain())
}

class LineBreak {
  /** The Kotlin on the line, before and after the selection. */
  private readonly before: string
  private readonly after: string
  /** What the line starts with. */
  private readonly indentation: string

  constructor(
    private readonly state: EditorState,
    private readonly region: Region,
    private readonly range: Range,
  ) {
    this.before = region.text(region.lineStart(range.from), range.from)
    this.after = region.text(range.to, state.doc.lineAt(range.to).to)
    this.indentation = region.indentationAt(range.from)
  }

  /** Gives null where CodeMirror's own command does the right thing. */
  special(): Edit | null {
    const { region, range } = this
    if (range.from < region.lineStart(range.from)) return null
    const literal = literalAt(region, range.from)
    const edit = literal ? this.inLiteral(literal) : this.afterArrow()
    // CodeMirror's command would leave out a host's marks, such as those of a block quote.
    return edit ?? (region.prefix ? this.plain() : null)
  }

  plain(): Edit {
    if (/[([{]\s*$/.test(this.before) && /^\s*[)\]}]/.test(this.after)) return this.openUp()
    const { from, to } = this.range
    return replace({ from, to: to + this.after.search(/\S|$/) }, this.newLine(this.nextColumn()))
  }

  private inLiteral(literal: SyntaxNode): Edit | null {
    const closer = closerStart(this.region, literal)
    if (this.range.to > (closer ?? literal.to)) return null
    if (is(literal, "LineComment")) return this.inLineComment()
    if (isComment(literal)) return this.inBlockComment(literal, closer)
    if (closer === null) return null
    if (is(literal, "StringLiteral")) return this.splitString(literal)
    const isEmptyRaw = is(literal, "RawStringLiteral") && textStart(this.region, literal) === closer
    if (!isEmptyRaw || this.range.from !== closer) return null
    return replace(this.range, `\n${this.indentation}${this.unit}`, `\n${this.indentation}`)
  }

  private afterArrow(): Edit | null {
    const isAtEnd = /->\s*$/.test(this.before) && /^\s*}/.test(this.after)
    return isAtEnd && is(nodeAround(this.region.top, this.range.from), "LambdaExpression") ? this.openUp() : null
  }

  /** Puts the closer after the cursor on a line of its own. */
  private openUp(): Edit {
    const column = this.nextColumn(true)
    const outer = column === null ? null : column - getIndentUnit(this.state)
    return this.replaceSpace(this.newLine(column), this.newLine(outer))
  }

  private inLineComment(): Edit | null {
    if (suppliedAt(this.state, this.range.to)) {
      // The comment has swallowed a closer: if (a) { // why }
      const followsOpening = /(?:[([{]|->)\s*\/\//.test(this.before)
      return followsOpening ? this.openUp() : this.plain()
    }
    const isSplit = /^\s*(?!\/\/)\S/.test(this.after)
    return isSplit ? this.replaceSpace(`\n${this.indentation}// `) : null
  }

  /** Starts the next line with a star, and closes a comment that was just opened. */
  private inBlockComment(comment: SyntaxNode, closer: number | null): Edit | null {
    const { before, after, indentation } = this
    const line = this.state.doc.lineAt(this.range.from)
    // With several cursors, the comment that the first has opened holds those of the others.
    const isJustOpened = closer === null && /^\s*\/\*/.test(before)
    if (comment.from < line.from && !isJustOpened) {
      return /^\s*\*/.test(before) ? this.replaceSpace(`\n${indentation}* `) : null
    }

    const code = isJustOpened ? "" : line.text.slice(indentation.length, comment.from - line.from)
    const margin = `\n${indentation}${code.replace(/[^\t]/g, " ")}`
    const star = `${margin} * `
    if (closer !== null) return this.replaceSpace(star, /^\s*\*\//.test(after) ? `${margin} ` : "")
    if (!after.trim()) return this.replaceSpace(star, `${margin} */`)
    // What follows a bare opener is code, and what follows text is more text.
    return this.replaceSpace(star, /\/\*+\s*$/.test(before) ? `${margin} */${margin}` : "")
  }

  private splitString(string: SyntaxNode): Edit {
    const { region, range } = this
    // An escape or a `$name` stays whole.
    const pieceEnd = (pos: number): number => {
      const piece = string.childAfter(pos)
      return piece && piece.from < pos ? piece.to : pos
    }
    let sum = string
    while (sum.parent && is(sum.parent, "BinaryExpression")) sum = sum.parent
    const joint = `" +\n${region.indentationAt(sum.from)}${this.unit}${dollarPrefix(region, string)}"`
    const split = replace({ from: pieceEnd(range.from), to: pieceEnd(range.to) }, joint)

    const isOperand = bindsTighterThanPlus(string.parent) && string.parent?.from === string.from
    if (!isOperand) return split
    const parentheses = [
      { from: string.from, insert: "(" },
      { from: string.to, insert: ")" },
    ]
    return { changes: [split.changes, parentheses], cursor: split.cursor + 1 }
  }

  private get unit(): string {
    return this.state.facet(indentUnit)
  }

  private nextColumn(simulateDoubleBreak = false): number | null {
    const context = new IndentContext(this.state, { simulateBreak: this.range.from, simulateDoubleBreak })
    return indentationOf(context, this.region, this.range.from)
  }

  /** A new line that starts at that column, or else like this one. */
  private newLine(column: number | null): string {
    return `\n${column === null ? this.indentation : indentTo(this.state, this.region, column)}`
  }

  /** Replaces the selection and the white space around it. */
  private replaceSpace(before: string, after?: string): Edit {
    const from = this.range.from - (this.before.length - this.before.trimEnd().length)
    return replace({ from, to: this.range.to + this.after.search(/\S|$/) }, before, after)
  }
}
