import type { InputStream } from "@lezer/lr"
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

export function closesComment(input: InputStream, offset: number): boolean {
  return input.peek(offset) === char.Star && input.peek(offset + 1) === char.Slash
}
