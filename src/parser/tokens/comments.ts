import { ExternalTokenizer, type InputStream } from "@lezer/lr"
import * as terms from "../../../generated/kotlin.terms"
import * as char from "../characters"

/** Reads a line comment, or the first token of a block comment or KDoc. */
export function readComment(input: InputStream): void {
  if (input.peek(1) === char.Slash) input.acceptToken(terms.LineComment, char.lineEnd(input, 2))
  else if (input.peek(2) === char.Star && input.peek(3) !== char.Slash) input.acceptToken(terms.kdocOpen, 3)
  else input.acceptToken(terms.blockCommentText, commentTextEnd(input, 2))
}

/** The end of the block comment that opens at `offset`. An unclosed one runs to the end of the input. */
export function blockCommentEnd(input: InputStream, offset: number): number {
  const end = commentTextEnd(input, offset + 2)
  return input.peek(end) === char.End ? end : end + 2
}

/** Where the comment around `offset` closes. Comments nest. */
function commentTextEnd(input: InputStream, offset: number): number {
  for (let depth = 0; ; offset++) {
    const code = input.peek(offset)
    if (code === char.End) return offset
    if (code === char.Star && input.peek(offset + 1) === char.Slash) {
      if (!depth--) return offset
      offset++
    } else if (code === char.Slash && input.peek(offset + 1) === char.Star) {
      depth++
      offset++
    }
  }
}

const tagWithName = /^@(param|property|throws|exception|see|sample)$/

export const commentTokens = new ExternalTokenizer(
  (input, stack) => {
    if (input.next === char.End) return
    if (closesComment(input, 0)) return input.acceptToken(terms.commentClose, 2)

    const end = markupEnd(input, 0)
    if (end) return input.acceptToken(markup(input, end), end)
    if (char.isBlank(input.next) && stack.canShift(terms.kdocSpace))
      input.acceptToken(terms.kdocSpace, char.blanksEnd(input, 0))
    else if (char.isBlank(input.peek(-1)) && stack.canShift(terms.KDocName))
      input.acceptToken(terms.KDocName, pathEnd(input, 0))
    else input.acceptToken(terms.kdocText, textEnd(input))
  },
  { contextual: true },
)

function markup(input: InputStream, end: number): number {
  if (input.next !== char.At) return input.next === char.BracketOpen ? terms.KDocLink : terms.KDocCode
  const nameStart = char.blanksEnd(input, end)
  const hasName =
    nameStart > end && pathEnd(input, nameStart) > nameStart && tagWithName.test(char.textAt(input, 0, end))
  return hasName ? terms.tagWithName : terms.KDocTag
}

function closesComment(input: InputStream, offset: number): boolean {
  return input.peek(offset) === char.Star && input.peek(offset + 1) === char.Slash
}

/** The end of the KDoc text at the input's position. */
function textEnd(input: InputStream): number {
  for (let offset = 0; ; offset++) {
    const code = input.peek(offset)
    if (code > char.Backtick || code === char.Space) continue
    if (code === char.End || closesComment(input, offset)) return offset
    if (code === char.Slash && input.peek(offset + 1) === char.Star) offset = blockCommentEnd(input, offset) - 1
    else if (offset && markupEnd(input, offset)) return offset
    else if (code === char.Backtick) offset += char.runLength(input, offset, code) - 1
  }
}

/** The end of the tag, link or code at `offset`, or 0 if none starts there. */
function markupEnd(input: InputStream, offset: number): number {
  switch (input.peek(offset)) {
    case char.At: {
      const end = char.wordEnd(input, offset + 1)
      return end > offset + 1 && startsDocLine(input, offset) ? end : 0
    }
    case char.BracketOpen: {
      const end = pathEnd(input, offset + 1)
      // In `[text][Name]` and `[text](url)` the first part is not the target.
      const isLinkText = input.peek(end + 1) === char.BracketOpen || input.peek(end + 1) === char.ParenOpen
      return end > offset + 1 && input.peek(end) === char.BracketClose && !isLinkText ? end + 1 : 0
    }
    case char.Backtick:
      return codeEnd(input, offset)
    default:
      return 0
  }
}

function startsDocLine(input: InputStream, offset: number): boolean {
  do offset--
  while (char.isBlank(input.peek(offset)))
  while (input.peek(offset) === char.Star) offset--
  if (input.peek(offset) === char.Slash) return input.peek(offset + 1) === char.Star
  while (char.isBlank(input.peek(offset))) offset--
  return char.isLineEnd(input.peek(offset))
}

function pathEnd(input: InputStream, offset: number): number {
  for (;;) {
    const end = char.wordEnd(input, offset)
    if (end === offset || input.peek(end) !== char.Dot || char.wordEnd(input, end + 1) === end + 1) return end
    offset = end + 1
  }
}

/** Inline code ends on its line. A fence that is never closed runs to the end of the comment. */
function codeEnd(input: InputStream, offset: number): number {
  const ticks = char.runLength(input, offset, char.Backtick),
    fenced = ticks >= 3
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
