// Characters that have no place in code. Most come in with pasted text.

import { error, insertAt, remove, replaceWith } from "../../report/finding"
import type { Region } from "../../syntax/region"
import type { Range } from "../../util/ranges"
import type { LintFinding } from "../codes"
import { lineAround } from "../lines"
import { hex } from "../literals/escapes"
import * as say from "../phrases"

/** For an error node that starts at `pos`. */
export function foreignCharacter(region: Region, pos: number): LintFinding | undefined {
  const line = lineAround(region, pos)
  const rest = line.text.slice(pos - line.from)
  const [first = ""] = rest
  const range = rangeOf(pos, first)
  if (/[“”„‘’]/.test(first)) return curlyQuotes(pos, rest)
  if (first === "`") return backtick(pos, rest)
  if (first === "$") return error("illegal-character", range, [say.OnlyInString, first])
  if (!/[^ -~\t\p{L}]/u.test(first)) return undefined

  const codePoint = `U+${hex(first.codePointAt(0)!)}`
  const invisible = /^(?:(?! |\t)[\p{Z}\p{C}])+/u.exec(rest)?.[0]
  if (invisible) return invisibleRun(pos, invisible, codePoint)
  const fix = /[−–—]/.test(first) ? replaceWith(range, "-") : undefined
  return error("illegal-character", range, [say.UnexpectedCharacter, first, codePoint], fix)
}

function rangeOf(from: number, text: string): Range {
  return { from, to: from + text.length }
}

function curlyQuotes(pos: number, rest: string): LintFinding {
  const doubleQuoted = /^[“”„][^“”"]*[“”"]/.exec(rest)?.[0]
  const quoted = doubleQuoted ?? /^[‘’][^‘’']*[‘’']/.exec(rest)?.[0]
  if (!quoted) return error("illegal-character", rangeOf(pos, rest[0]), say.CurlyQuotes)
  const range = rangeOf(pos, quoted)
  const content = quoted.slice(1, -1)
  const quote = doubleQuoted || content.length !== 1 ? '"' : "'"
  const fix = replaceWith(range, quote + content + quote, say.UseStraightQuotes)
  return error("illegal-character", range, say.CurlyQuotes, fix)
}

function backtick(pos: number, rest: string): LintFinding {
  if (rest.startsWith("``")) return error("missing-syntax", rangeOf(pos, "``"), say.EmptyName)
  const name = /^`[\p{L}\p{Nd}_ ]*[\p{L}\p{Nd}_]/u.exec(rest)?.[0]
  const range = rangeOf(pos, name ?? "`")
  return error("unclosed-literal", range, say.UnclosedName, name ? insertAt(range.to, "`") : undefined)
}

function invisibleRun(pos: number, run: string, codePoint: string): LintFinding {
  const range = rangeOf(pos, run)
  const isSpace = /^\p{Z}/u.test(run)
  const fix = isSpace ? replaceWith(range, " ".repeat(run.length), say.ChangeToSpace) : remove(range)
  return error("illegal-character", range, [say.InvisibleCharacter, codePoint], fix)
}
