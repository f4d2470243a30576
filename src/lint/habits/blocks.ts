// The habits whose fixes reach over several lines.

import { type Fix, remove } from "../../report/finding"
import { emptyAt, span } from "../../util/ranges"
import { indentOf, isBlank, linesFrom } from "../lines"
import * as say from "../phrases"
import { type Habit, type Match, pattern, suspect, type SuspectLine } from "./habit"
import { javaType } from "./types"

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
  const closer = linesToCloser(last, 1).at(-1)
  const [above, aboveThat = above] = linesFrom(line.region, member[0], -1)
  if (!closer || !above) return undefined
  const excess = Math.max(0, indentOf(line) - indentOf(closer))
  const moved = member.map(each => {
    const text = each.text.slice(Math.min(excess, indentOf(each)))
    // Out of a nested class it only gets into the next one, where it is still static.
    return each === line && !indentOf(closer) ? text.replace(/\bstatic\s+/, "") : text
  })
  const changes = [
    { from: (isBlank(above) ? aboveThat : above).to, to: last.to, insert: "" },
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

/** `static` can be removed at the top level and before a nested class, but not before a block. */
export const needlessStatic = pattern(say.NoStatic, staticWord, match =>
  /^\s*\{/.test(match.rest) ? undefined : remove(span(match.range(1), match.range(2)), [say.Remove, "static"]),
)

/** In Java a `catch` also covers opening and closing the resource, so the `try` stays around the `use`. */
function withUse(match: Match): Fix | undefined {
  const { line } = match
  const [, , name, resource] = match.groups
  const closer = linesToCloser(line, 1).find(each => indentOf(each) <= indentOf(line) && /^\s*\}/.test(each.code))
  if (!closer || resource.includes(";")) return undefined
  const [next] = linesFrom(line.region, closer, 1)
  const isGuarded = /^\s*\}\s*(catch|finally)\b/.test(`${closer.code}\n${next?.text ?? ""}`)
  const use = `${resource}.use { ${name} ->`
  const header = { ...match.range(1), insert: isGuarded ? `try { ${use}` : use }
  const brace = { ...emptyAt(closer.from + indentOf(closer)), insert: isGuarded ? "} " : "" }
  return { name: [say.ChangeTo, "use"], changes: [header, brace] }
}

export const tryWithResource = pattern(
  say.NoTryWithResources,
  String.raw`\b(try *\( *(?:final +)?(?:var|${javaType}) +(\w+) *= *(.+)\) *\{)\s*$`,
  withUse,
)
