import { error, type Fix, replaceWith } from "../../report/finding"
import type { Message } from "../../report/message"
import type { Region } from "../../syntax/region"
import type { Range } from "../../util/ranges"
import type { LintFinding } from "../codes"
import type { CodeLine } from "../lines"

export interface SuspectLine extends CodeLine {
  readonly region: Region
  /** The text with its strings and comments blanked out. */
  readonly code: string
}

export type Habit = (line: SuspectLine) => LintFinding | undefined

const literalOrComment = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\/\/.*/g

export function suspect(region: Region, { from, to, number, text }: CodeLine): SuspectLine {
  const code = text.replace(literalOrComment, literal =>
    literal.startsWith("//") ? " ".repeat(literal.length) : `"${"_".repeat(literal.length - 2)}"`,
  )
  return { region, from, to, number, text, code }
}

/** A match on a line's `code`. */
export class Match {
  constructor(
    readonly line: SuspectLine,
    private readonly found: RegExpExecArray,
  ) {}

  /** Where a group stands in the document. */
  range(group: number): Range {
    const [from, to] = this.found.indices![group]!
    return { from: this.line.from + from, to: this.line.from + to }
  }

  /** The text of each group, with its strings. It is empty for one that has not matched. */
  get groups(): string[] {
    return [...this.found.indices!].map(range => (range ? this.line.text.slice(...range) : ""))
  }

  /** The code of the line after the first group. */
  get rest(): string {
    return this.line.code.slice(this.range(1).to - this.line.from)
  }
}

/** Gives what replaces the first group, or a fix of its own, or nothing where none would be sure. */
type Fixer = (match: Match) => string | Fix | undefined

/** A habit that a pattern's first group marks. */
export function pattern(message: Message, source: RegExp | string, fixFor?: Fixer): Habit {
  const regexp = new RegExp(source, "d")
  return line => {
    const found = regexp.exec(line.code)
    if (!found) return undefined
    const match = new Match(line, found)
    const fix = fixFor?.(match)
    return error(
      "foreign-syntax",
      match.range(1),
      message,
      typeof fix === "string" ? replaceWith(match.range(1), fix) : fix,
    )
  }
}

/** Where the expression that starts some code ends: at a comma, a semicolon, or a bracket that it has not opened. */
export function expressionEnd(code: string): number | undefined {
  let depth = 0
  for (const { 0: token, index } of code.matchAll(/\w<[\w<>?, [\]]*>(?=\()|[()[\]{},;]/g)) {
    if ("([{".includes(token)) depth++
    else if (!depth && token.length === 1) return code.slice(0, index).trimEnd().length
    else if (")]}".includes(token)) depth--
  }
  return depth ? undefined : code.trimEnd().length
}
