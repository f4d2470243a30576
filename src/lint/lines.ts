// The lines of a region as Kotlin sees them: without what its host puts before, between and after them.

import type { Region } from "../syntax/region"
import type { Range } from "../util/ranges"

export interface CodeLine extends Range {
  readonly number: number
  readonly text: string
}

/** The longest stretch of a line that is searched for patterns, so that one huge line stays cheap. */
const MaxLineWindow = 300

/** How many lines are read in search of one with less indentation, so that one huge class stays cheap. */
const MaxLinesRead = 5000

export function lineAt(region: Region, pos: number): CodeLine {
  const line = region.doc.lineAt(pos)
  if (!region.top.parent) return line
  const from = Math.max(region.lineStart(pos), line.from + commonLength(line.text, region.prefix))
  const to = Math.max(from, Math.min(line.to, region.top.to))
  return { from, to, number: line.number, text: line.text.slice(from - line.from, to - line.from) }
}

function commonLength(text: string, prefix: string): number {
  let length = 0
  while (length < prefix.length && text[length] === prefix[length]) length++
  return length
}

/** The line at `pos`, or of a very long one the part around `pos`. */
export function lineAround(region: Region, pos: number): CodeLine {
  const line = lineAt(region, pos)
  const from = Math.max(line.from, pos - MaxLineWindow)
  const to = Math.min(line.to, pos + MaxLineWindow)
  return { from, to, number: line.number, text: line.text.slice(from - line.from, to - line.from) }
}

/** The lines below or above `line`, nearest first. */
export function* linesFrom(region: Region, line: CodeLine, step: 1 | -1): Generator<CodeLine, void> {
  const { doc, ranges } = region
  const edge = doc.lineAt(step > 0 ? ranges[ranges.length - 1].to : ranges[0].from)
  const count = Math.min((edge.number - line.number) * step, MaxLinesRead)
  for (let i = 1; i <= count; i++) yield lineAt(region, doc.line(line.number + i * step).from)
}

export function isBeyondReading(start: CodeLine, line: CodeLine): boolean {
  return line.number - start.number >= MaxLinesRead
}

export function indentOf({ text }: CodeLine): number {
  return text.search(/\S|$/)
}

export function isBlank({ text }: CodeLine): boolean {
  return !text.trim()
}

export function startsLine(line: CodeLine, pos: number): boolean {
  return line.from + indentOf(line) === pos
}
