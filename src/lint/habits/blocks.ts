// The habits whose fixes reach over several lines.

import { type Fix, remove } from "../../report/finding"
import { emptyAt } from "../../report/ranges"
import { indentOf, linesFrom } from "../lines"
import * as say from "../phrases"
import { type Match, pattern, suspect, type SuspectLine } from "./habit"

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

/** A function or a variable goes after its class. What is at the top level already, or is a class, loses the word. */
function withoutStatic(match: Match): Fix | undefined {
  const { line, rest } = match
  const word = { from: match.range(1).from, to: match.range(1).to + rest.search(/\S|$/) }
  if (rest.trim().startsWith("{")) return undefined
  const member = linesOfMember(line)
  const last = member[member.length - 1]
  const closer = linesToCloser(last, 1).at(-1)
  if (!closer || /\b(class|interface|enum)\b/.test(rest)) return remove(word, [say.Remove, "static"])
  const excess = Math.max(0, indentOf(line) - indentOf(closer))
  const moved = member.map(each => each.text.slice(Math.min(excess, indentOf(each))))
  // Out of a nested class it only gets into the next one, where the word still has its say.
  if (!indentOf(closer)) moved[member.indexOf(line)] = moved[member.indexOf(line)].replace(/\bstatic\s+/, "")
  const lineAbove = line.region.doc.line(member[0].number - 1 || 1)
  const changes = [
    { from: Math.min(lineAbove.to, member[0].from), to: last.to, insert: "" },
    { ...emptyAt(closer.to), insert: `\n\n${moved.join("\n")}` },
  ]
  return { name: say.MoveOutOfClass, changes }
}

export const staticMember = pattern(say.NoStatic, /^\s*(?:(?:public|private|protected|final) +)*(static)\b/, withoutStatic)
