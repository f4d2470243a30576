// The tokenizer for code. It picks a reader by the first character, and leaves plain punctuation to
// the grammar's own tokens.

import { ExternalTokenizer, type InputStream, type Stack } from "@lezer/lr"
import * as terms from "../../../generated/kotlin.terms"
import { openingBrace, readOpeningAngle, readTooDeep, startsDestructuring } from "./brackets"
import * as char from "../characters"
import { keywordAt } from "../keywords"
import { MaxNesting } from "../limits"
import { readSpace } from "./line-breaks"
import { nestingOf } from "./nesting"
import { atAccessor, atElseOfIf, atLambda } from "../lookahead/declarations"
import { Scanner } from "../lookahead/scanner"
import { readStringOpening } from "./strings"
import { readWord, startsLineWithDeclaration } from "./words"

export const codeTokens = new ExternalTokenizer(
  (input, stack) => {
    if (nestingOf(stack).depth >= MaxNesting && readTooDeep(input)) return
    switch (input.next) {
      case char.Space:
      case char.LineFeed:
      case char.Tab:
      case char.CarriageReturn:
      case char.FormFeed:
        return readSpace(input, stack)
      case char.Slash:
        if (char.startsComment(input, 0)) readSpace(input, stack)
        return
      // The commonest punctuation is read here only for speed.
      case char.ParenClose:
        return input.acceptToken(terms.parenClose, 1)
      case char.Comma:
        return input.acceptToken(terms.comma, 1)
      case char.Dot:
        if (input.peek(1) >= char.At) input.acceptToken(terms.dot, 1)
        return
      case char.Equals:
        return
      case char.ParenOpen:
      case char.BracketOpen:
        if (startsDestructuring(input, stack)) input.acceptToken(terms.beforeDestructuring)
        else if (input.next === char.ParenOpen) input.acceptToken(terms.parenOpen, 1)
        return
      case char.BraceOpen:
        return acceptCharacter(input, openingBrace(input, stack))
      case char.BraceClose:
      case char.End:
        if (stack.canShift(terms.terminator)) input.acceptToken(terms.terminator)
        return
      case char.Less:
        return readOpeningAngle(input, stack)
      case char.Greater:
        if (input.peek(1) !== char.Equals && stack.canShift(terms.angleClose)) input.acceptToken(terms.angleClose, 1)
        return
      case char.Quote:
      case char.Dollar:
        return readStringOpening(input, stack)
      case char.Apostrophe:
        return input.acceptToken(terms.characterOpen, 1)
      case char.Question:
        return readQuestion(input, stack)
      case char.Bang:
        return readBang(input, stack)
      case char.At:
        return readAt(input, stack)
      case char.Semicolon:
        return acceptCharacter(input, semicolon(input, stack))
      case char.Percent:
        return readLineMagic(input, stack)
      case char.Colon:
        // A notebook's command, such as `:help`, and not a reference: `::main`
        return char.nameEnd(input, 1) > 1 ? readLineMagic(input, stack) : undefined
      default:
        if (!readWord(input, stack)) readForeign(input)
    }
  },
  { contextual: true },
)

function acceptCharacter(input: InputStream, term: number | undefined): void {
  if (term !== undefined) input.acceptToken(term, 1)
}

/** Splits `?:` in `A?::f`, and `?.` after a type: `fun A?.f()`. */
function readQuestion(input: InputStream, stack: Stack): void {
  const second = input.peek(1)
  const beforeReference = second === char.Colon && input.peek(2) === char.Colon
  const endsReceiver = second === char.Dot && (stack.canShift(terms.ampersand) || !stack.canShift(terms.ElvisOp))
  if (beforeReference || endsReceiver) input.acceptToken(terms.question, 1)
}

function readBang(input: InputStream, stack: Stack): void {
  const second = input.peek(1),
    word = keywordAt(input, 1)?.term
  if (second === char.Equals) return
  if (word === terms._in) input.acceptToken(terms.notIn, 3)
  else if (word === terms.is) input.acceptToken(terms.notIs, 3)
  else if (second === char.Bang && !stack.canShift(terms.not)) input.acceptToken(terms.NotNullOp, 2)
  else input.acceptToken(terms.not, 1)
}

function readAt(input: InputStream, stack: Stack): void {
  const end = char.nameEnd(input, 1)
  if (end === 1 && input.peek(1) !== char.BracketOpen) {
    input.acceptToken(terms.illegal, 1)
  } else if (end > 1 && !char.isBlank(input.peek(-1)) && stack.canShift(terms.LabelReference)) {
    input.acceptToken(terms.LabelReference, end)
  } else if (end === "@file".length && char.textAt(input, 1, end) === "file" && stack.canShift(terms.fileAt)) {
    if (new Scanner(input, end).atColon) input.acceptToken(terms.fileAt, 1)
  } else if (stack.canShift(terms.beforeLambdaAnnotation) && atLambda(new Scanner(input, 0))) {
    input.acceptToken(terms.beforeLambdaAnnotation)
  } else if (!stack.canShift(terms.val) && stack.canShift(terms.NullLiteral) && startsLineWithDeclaration(input)) {
    // An `@` that does not fit, so that recovery does not take the declaration for an operand: if ( ⏎ @A val b = 1
    input.acceptToken(terms.fileAt, 1)
  }
}

/** A semicolon does not end the statement in `if (a) b; else c` or `var a = 1; private set`. */
function semicolon(input: InputStream, stack: Stack): number | undefined {
  if (stack.canShift(terms.elseSemicolon) && atElseOfIf(new Scanner(input, 1))) return terms.elseSemicolon
  if (stack.canShift(terms.accessorSemicolon) && atAccessor(new Scanner(input, 1))) return terms.accessorSemicolon
  return undefined
}

function readLineMagic(input: InputStream, stack: Stack): void {
  if (stack.dialectEnabled(terms.Dialect_notebook) && stack.canShift(terms.LineMagic))
    input.acceptToken(terms.LineMagic, char.lineEnd(input, 1))
}

/** Reads a run of characters that Kotlin has no use for as one token. */
function readForeign(input: InputStream): void {
  if (input.next === char.ByteOrderMark && input.pos === 0) return
  let length = 0
  while (isForeign(input.peek(length)) && char.nameEnd(input, length) === length) length++
  if (length) input.acceptToken(terms.illegal, length)
}

function isForeign(code: number): boolean {
  if (code < char.Space) return !char.isBlank(code) && !char.isLineEnd(code)
  return code >= char.Tilde || code === char.Backtick || code === char.Backslash
}
