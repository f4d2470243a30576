// The tags, links and code in KDoc. Links follow the compiler's lexer.

import { ExternalTokenizer, type InputStream } from "@lezer/lr"
import * as terms from "../../../generated/kotlin.terms"
import * as char from "../characters"
import { MaxLookbehind } from "../limits"
import { blockCommentEnd, closesComment } from "./comments"

const tagWithName = /^@(param|property|throws|exception|see|sample)$/

export const commentTokens = new ExternalTokenizer(
  (input, stack) => {
    if (input.next === char.End) return
    if (closesComment(input, 0)) return input.acceptToken(terms.commentClose, 2)
    if (char.isBlank(input.next) && stack.canShift(terms.kdocSpace))
      return input.acceptToken(terms.kdocSpace, char.blanksEnd(input, 0))
    if (char.isBlank(input.peek(-1)) && stack.canShift(terms.KDocName))
      return input.acceptToken(terms.KDocName, pathEnd(input, 0))

    const end = markupEnd(input, 0)
    if (end) input.acceptToken(markup(input, end), end)
    else input.acceptToken(terms.kdocText, textEnd(input))
  },
  { contextual: true },
)

function markup(input: InputStream, end: number): number {
  if (input.next === char.BracketOpen) return terms.KDocLink
  if (input.next === char.Backtick) return terms.KDocCode
  const nameStart = char.blanksEnd(input, end)
  const nameFollows = nameStart > end && pathEnd(input, nameStart) > nameStart
  return nameFollows && tagWithName.test(char.textAt(input, 0, end)) ? terms.tagWithName : terms.KDocTag
}

/** The end of the plain text at the input's position. */
function textEnd(input: InputStream): number {
  for (let offset = 0; ; offset++) {
    const code = input.peek(offset)
    if (code > char.Backtick || code === char.Space) continue
    if (code === char.End || closesComment(input, offset)) return offset
    if (code === char.Slash && input.peek(offset + 1) === char.Star) offset = blockCommentEnd(input, offset) - 1
    else if (offset && markupEnd(input, offset)) return offset
    else if (code === char.Backtick) offset += char.runLength(input, offset, code) - 1
    else if (code === char.Backslash && isEscapable(input.peek(offset + 1))) offset++
  }
}

function isEscapable(code: number): boolean {
  return code === char.BracketOpen || code === char.Backtick || code === char.Backslash
}

/** The end of the tag, link or code at `offset`, or 0 if none starts there. */
function markupEnd(input: InputStream, offset: number): number {
  switch (input.peek(offset)) {
    case char.At:
      return tagEnd(input, offset)
    case char.BracketOpen:
      return linkEnd(input, offset)
    case char.Backtick:
      return codeEnd(input, offset)
    default:
      return 0
  }
}

function tagEnd(input: InputStream, offset: number): number {
  const end = char.wordEnd(input, offset + 1)
  return end > offset + 1 && startsDocLine(input, offset) ? end : 0
}

function startsDocLine(input: InputStream, offset: number): boolean {
  do offset--
  while (char.isBlank(input.peek(offset)))
  while (input.peek(offset) === char.Star) offset--
  if (input.peek(offset) === char.Slash) return input.peek(offset + 1) === char.Star
  while (char.isBlank(input.peek(offset))) offset--
  return char.isLineEnd(input.peek(offset))
}

function linkEnd(input: InputStream, offset: number): number {
  let end = pathEnd(input, offset + 1)
  if (end === offset + 1) return 0
  end += char.runLength(input, end, char.Dot)
  if (input.peek(end) !== char.BracketClose) return 0
  // In `[text][Name]` and `[text](url)` the first part is not the target.
  const after = input.peek(end + 1)
  const isLinkText = after === char.BracketOpen || after === char.ParenOpen
  return isLinkText || inIndentedCode(input, offset) ? 0 : end + 1
}

/** The end of the last name in `a.b.c`, or `offset` if no name starts there. */
function pathEnd(input: InputStream, offset: number): number {
  let end = docNameEnd(input, offset)
  while (end > offset && input.peek(end) === char.Dot) {
    const partStart = end + char.runLength(input, end, char.Dot)
    const partEnd = docNameEnd(input, partStart)
    if (partEnd === partStart) break
    end = partEnd
  }
  return end
}

/** Unlike a name in code, this may have dollars. In backticks, it may not open or close a comment. */
function docNameEnd(input: InputStream, offset: number): number {
  let end = char.nameEnd(input, offset)
  if (input.peek(offset) === char.Backtick) return /\*\/|\/\*/.test(char.textAt(input, offset, end)) ? offset : end
  while (input.peek(end) === char.Dollar) end = char.wordEnd(input, end + 1)
  return end
}

const indentedLine = /^\s*\*+( {4}|\t)/
const emptyLine = /^\s*\/?\*+\s*$/

/** Indented lines after an empty one are code. */
function inIndentedCode(input: InputStream, offset: number): boolean {
  const limit = offset - MaxLookbehind
  for (let end = offset; end > limit;) {
    let start = end
    while (start > limit && !char.isLineEnd(input.peek(start - 1))) start--
    const line = char.textAt(input, start, end)
    if (end < offset && emptyLine.test(line)) return true
    // There is nothing between the halves of a CRLF.
    const isGap = end < offset && !line
    if (!isGap && !indentedLine.test(line)) return false
    end = start - 1
  }
  return false
}

/** Inline code ends on its line. A fence that is never closed runs to the end of the comment. */
function codeEnd(input: InputStream, offset: number): number {
  const ticks = char.runLength(input, offset, char.Backtick)
  const fenced = ticks >= 3
  for (let end = offset + ticks; ;) {
    const code = input.peek(end)
    if (code === char.End || closesComment(input, end)) return fenced ? end : 0
    if (!fenced && char.isLineBreak(code)) return 0
    if (code === char.Slash && input.peek(end + 1) === char.Star) {
      end = blockCommentEnd(input, end)
    } else if (code === char.Backtick) {
      const run = char.runLength(input, end, code)
      end += run
      if (run >= ticks) return end
    } else {
      end++
    }
  }
}
