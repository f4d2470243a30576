import type { InputStream } from "@lezer/lr"
import { isDigit, lower } from "./ascii"

export { isDigit }

export const End = -1,
  Tab = 9,
  LineFeed = 10,
  FormFeed = 12,
  CarriageReturn = 13,
  Space = 32
export const Bang = 33,
  Quote = 34,
  Dollar = 36,
  Percent = 37,
  Ampersand = 38,
  Apostrophe = 39
export const ParenOpen = 40,
  ParenClose = 41,
  Star = 42,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47
export const Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64
export const BracketOpen = 91,
  Backslash = 92,
  BracketClose = 93,
  Underscore = 95,
  Backtick = 96
export const LowerA = 97,
  LowerV = 118,
  LowerZ = 122,
  BraceOpen = 123,
  Bar = 124,
  BraceClose = 125,
  Tilde = 126
export const ByteOrderMark = 0xfeff

export function isLineBreak(code: number): boolean {
  return code === LineFeed || code === CarriageReturn
}

export function isLineEnd(code: number): boolean {
  return code === End || isLineBreak(code)
}

/** White space within a line. */
export function isBlank(code: number): boolean {
  return code === Space || code === Tab || code === FormFeed
}

export function isOpeningBracket(code: number): boolean {
  return code === ParenOpen || code === BracketOpen || code === BraceOpen
}

export function isClosingBracket(code: number): boolean {
  return code === ParenClose || code === BracketClose || code === BraceClose
}

function isAsciiNameStart(code: number): boolean {
  return (lower(code) >= LowerA && lower(code) <= LowerZ) || code === Underscore
}

const letter = /^\p{L}/u,
  letterOrDigit = /^[\p{L}\p{Nd}]/u

/** The width, in UTF-16 units, of the character at `offset` if `pattern` matches it, or else 0. */
function matchWidth(input: InputStream, offset: number, pattern: RegExp): number {
  const twoUnits = String.fromCharCode(input.peek(offset), input.peek(offset + 1))
  return pattern.exec(twoUnits)?.[0].length ?? 0
}

/** The end of the run of letters, digits and underscores at `offset`. */
export function wordEnd(input: InputStream, offset: number): number {
  for (;;) {
    const code = input.peek(offset)
    if (isAsciiNameStart(code) || isDigit(code)) {
      offset++
    } else {
      const width = code > Tilde ? matchWidth(input, offset, letterOrDigit) : 0
      if (!width) return offset
      offset += width
    }
  }
}

/** The end of the plain or backticked name at `offset`, or `offset` itself if none starts there. */
export function nameEnd(input: InputStream, offset: number): number {
  const first = input.peek(offset)
  if (isAsciiNameStart(first)) return wordEnd(input, offset + 1)
  if (first === Backtick) return backtickedEnd(input, offset)
  const isOtherLetter = first > Tilde && matchWidth(input, offset, letter) > 0
  return isOtherLetter ? wordEnd(input, offset) : offset
}

function backtickedEnd(input: InputStream, offset: number): number {
  for (let end = offset + 1; ; end++) {
    const code = input.peek(end)
    if (code === Backtick) return end > offset + 1 ? end + 1 : offset
    if (isLineEnd(code)) return offset
  }
}

/** How many times `code` is repeated at `offset`. */
export function runLength(input: InputStream, offset: number, code: number): number {
  let length = 0
  while (input.peek(offset + length) === code) length++
  return length
}

export function blanksEnd(input: InputStream, offset: number): number {
  while (isBlank(input.peek(offset))) offset++
  return offset
}

/** The offset of the line break, or the end of input, that ends the line holding `offset`. */
export function lineEnd(input: InputStream, offset: number): number {
  while (!isLineEnd(input.peek(offset))) offset++
  return offset
}

/** Whether only white space stands between the start of the line and the input's position. */
export function atLineStart(input: InputStream): boolean {
  let offset = -1
  while (isBlank(input.peek(offset))) offset--
  return isLineEnd(input.peek(offset))
}

export function textAt(input: InputStream, from: number, to: number): string {
  let text = ""
  for (let offset = from; offset < to; offset++) text += String.fromCharCode(input.peek(offset))
  return text
}

export function startsComment(input: InputStream, offset: number): boolean {
  return input.peek(offset) === Slash && (input.peek(offset + 1) === Slash || input.peek(offset + 1) === Star)
}
