import type { InputStream } from "@lezer/lr"
import * as char from "../characters"
import { blockCommentEnd } from "../tokens/comments"
import { type Keyword, keywordAt } from "../keywords"
import { MaxLookahead, MaxLookaheadDepth } from "../limits"

/**
 * A cursor that looks ahead of the tokenizer, token by token. It reads through `input.peek` alone,
 * so that Lezer knows how far a decision reached and makes it again when that text is edited.
 *
 * It always rests on a token: each step also passes the space and comments that follow.
 */
export class Scanner {
  /** Whether a line break came just before the current token. One inside a block comment does not count. */
  afterLineBreak = false
  /** Whether a step failed because of the depth limit. */
  tooDeep = false
  private depth = 0
  private readonly limit: number

  constructor(
    readonly input: InputStream,
    public offset: number,
  ) {
    this.skip(0)
    this.limit = this.offset + MaxLookahead
  }

  /** The first character of the current token. Past the lookahead limit the input seems to end. */
  get next(): number {
    return this.offset > this.limit ? char.End : this.input.peek(this.offset)
  }

  get keyword(): Keyword | undefined {
    return this.offset > this.limit ? undefined : keywordAt(this.input, this.offset)
  }

  /** Whether the current token is a name or a keyword. */
  get atWord(): boolean {
    return this.offset <= this.limit && char.nameEnd(this.input, this.offset) > this.offset
  }

  get atName(): boolean {
    return this.atWord && !this.keyword?.reserved
  }

  get atArrow(): boolean {
    return this.next === char.Minus && this.peek(1) === char.Greater
  }

  /** Whether the current token is ":" and not "::". */
  get atColon(): boolean {
    return this.next === char.Colon && this.peek(1) !== char.Colon
  }

  peek(distance: number): number {
    return this.input.peek(this.offset + distance)
  }

  skip(length: number): this {
    const { input } = this
    let offset = this.offset + length
    this.afterLineBreak = false
    for (;;) {
      const code = input.peek(offset)
      if (char.isBlank(code)) {
        offset++
      } else if (char.isLineBreak(code)) {
        this.afterLineBreak = true
        offset++
      } else if (code === char.Slash && input.peek(offset + 1) === char.Slash) {
        offset = char.lineEnd(input, offset)
      } else if (code === char.Slash && input.peek(offset + 1) === char.Star) {
        offset = blockCommentEnd(input, offset)
      } else {
        this.offset = offset
        return this
      }
    }
  }

  /** Skips the current token if it is the single character `code`. */
  eat(code: number): boolean {
    if (this.next !== code) return false
    this.skip(1)
    return true
  }

  /** Skips the current token if it is a name. */
  eatName(): boolean {
    if (!this.atName) return false
    this.skipWord()
    return true
  }

  skipWord(): this {
    return this.skip(char.nameEnd(this.input, this.offset) - this.offset)
  }

  /** Runs a step that can nest, and fails it past the depth limit. */
  nested(step: (scanner: Scanner) => boolean): boolean {
    this.depth++
    this.tooDeep ||= this.depth > MaxLookaheadDepth
    const succeeded = !this.tooDeep && step(this)
    this.depth--
    return succeeded
  }

  /** Skips from an opening bracket past its partner, whatever lies between. */
  skipBracketed(): boolean {
    if (!this.nested(Scanner.passBracketed)) return false
    this.skip(0)
    return true
  }

  /** Stops right behind the closing bracket, where the text of a string may go on. */
  private static passBracketed(this: void, scanner: Scanner): boolean {
    for (scanner.skip(1); ;) {
      switch (scanner.next) {
        case char.End:
          return false
        case char.ParenClose:
        case char.BracketClose:
        case char.BraceClose:
          scanner.offset++
          return true
        case char.ParenOpen:
        case char.BracketOpen:
        case char.BraceOpen:
          if (!scanner.skipBracketed()) return false
          break
        case char.Quote:
        case char.Apostrophe:
        case char.Dollar:
          if (!scanner.skipQuoted()) return false
          break
        default:
          scanner.skip(Math.max(1, char.nameEnd(scanner.input, scanner.offset) - scanner.offset))
      }
    }
  }

  /** Skips a string or character literal. */
  private skipQuoted(): boolean {
    const prefix = char.runLength(this.input, this.offset, char.Dollar)
    this.offset += prefix
    const quote = this.next
    if (quote !== char.Quote && quote !== char.Apostrophe) return false
    const raw = quote === char.Quote && this.peek(1) === quote && this.peek(2) === quote
    const delimiterLength = raw ? 3 : 1
    this.offset += delimiterLength
    for (;;) {
      const code = this.next
      const isCutOff = raw ? code === char.End : char.isLineEnd(code)
      if (isCutOff) return false
      const length = this.pieceLength(raw)
      this.offset += length
      if (code === quote && length >= delimiterLength) break
      const afterDollars = code === char.Dollar && quote === char.Quote && length >= prefix
      if (afterDollars && this.next === char.BraceOpen && !this.nested(Scanner.passBracketed)) return false
    }
    this.skip(0)
    return true
  }

  /** In a literal, the length of an escape, of a run of dollars or a raw string's quotes, or else 1. */
  private pieceLength(raw: boolean): number {
    const code = this.next
    if (code === char.Backslash && !raw) return 2
    const countsAsRun = code === char.Dollar || (raw && code === char.Quote)
    return countsAsRun ? char.runLength(this.input, this.offset, code) : 1
  }
}
