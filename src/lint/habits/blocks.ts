// The habits whose fixes reach over several lines.

import { type Fix, remove } from "../../report/finding"
import { emptyAt, span } from "../../report/ranges"
import { indentOf, linesFrom } from "../lines"
import * as say from "../phrases"
import { type Habit, type Match, pattern, suspect, type SuspectLine } from "./habit"

const opened = ({ code }: SuspectLine): number => code.split(/[{(]/).length - code.split(/[})]/).length

/** The lines below `start`, down to the one that closes `depth` open brackets. There are none if no line does. */
export function linesToCloser(start: SuspectLine, depth: number): SuspectLine[] {
  const lines: SuspectLine[] = []
  for (const below of linesFrom(start.region, start, 1)) {
    const line = suspect(start.region, below)
    lines.push(line)
    depth += opened(line)
    if (depth <= 0) return lines
  }
  return []
}

/** A member's lines, with the comments and annotations above it. */
function linesOfMember(header: SuspectLine): SuspectLine[] {
  const isOneLine = !opened(header) && /[;}]\s*$/.test(header.code)
  const lines = [header, ...(isOneLine ? [] : linesToCloser(header, opened(header)))]
  for (const above of linesFrom(header.region, header, -1)) {
    if (!/^\s*(\/[/*]|\*|@\w+(\(.*\))?\s*$)/.test(above.text)) break
    lines.unshift(suspect(header.region, above))
  }
  return lines
}

/** Moves a function or a variable after its class. There is no such fix at the top level. */
function moveOut({ line, rest }: Match): Fix | undefined {
  if (/^\s*\{|\b(class|interface|enum)\b/.test(rest)) return undefined
  const member = linesOfMember(line)
  const last = member[member.length - 1]
  const closer = member[0].number > 1 ? linesToCloser(last, 1).at(-1) : undefined
  if (!closer) return undefined
  const excess = Math.max(0, indentOf(line) - indentOf(closer))
  const moved = member.map(each => {
    const text = each.text.slice(Math.min(excess, indentOf(each)))
    // Out of a nested class it only gets into the next one, where it is still static.
    return each === line && !indentOf(closer) ? text.replace(/\bstatic\s+/, "") : text
  })
  const changes = [
    { from: line.region.doc.line(member[0].number - 1).to, to: last.to, insert: "" },
    { ...emptyAt(closer.to), insert: `\n\n${moved.join("\n")}` },
  ]
  return { name: say.MoveOutOfClass, changes }
}

const staticWord = /^\s*(?:(?:public|private|protected|final) +)*(static)\b( *)/

const movable = pattern(say.NoStatic, staticWord, moveOut)

export const staticMember: Habit = line => {
  const finding = movable(line)
  return finding?.fixes.length ? finding : undefined
}

/** At the top level and before a nested class, the word changes nothing. A block would become a lambda. */
export const needlessStatic = pattern(say.NoStatic, staticWord, match =>
  /^\s*\{/.test(match.rest) ? undefined : remove(span(match.range(1), match.range(2)), [say.Remove, "static"]),
)
