// Decides whether a line break ends the statement. The decision is made where the last token ends,
// before the space and comments behind it are skipped.

import type { InputStream, Stack } from "@lezer/lr"
import * as terms from "../../../generated/kotlin.terms"
import * as char from "../characters"
import { readComment } from "./comments"
import { keywordAt } from "../keywords"
import {
  atAccessor,
  atElseOfIf,
  atLambda,
  atPrimaryConstructor,
  findDeclaration,
  findOwnDeclaration,
} from "../lookahead/declarations"
import { Scanner } from "../lookahead/scanner"

/** How far past a token Lezer assumes that its tokenizer looked. */
const UnrecordedLookahead = 25

/** Reads the white space or comment at the input's position, or the token that a line break in it stands for. */
export function readSpace(input: InputStream, stack: Stack): void {
  let width = 0,
    breaksLine = false,
    code = input.next
  for (; ; code = input.peek(++width)) {
    if (char.isLineBreak(code)) breaksLine = true
    else if (!char.isBlank(code)) break
  }

  let term: number | undefined
  if (code === char.Slash && char.startsComment(input, width)) {
    // Lezer asks again once it has entered the rule for a comment, where no space is skipped.
    const run = stack.canShift(terms.space) ? commentRun(input) : undefined
    if (run?.breaksLine) term = lineBreak(input, stack, run.length)
  } else if (breaksLine) {
    term = lineBreak(input, stack, width)
    if (term === terms.terminator && canTakeSpace(input, width)) return input.acceptToken(term, width)
  }

  if (term !== undefined) input.acceptToken(term)
  else if (width) input.acceptToken(terms.space, width)
  else readComment(input)
}

/**
 * A terminator that takes the space along saves a token. But Lezer records only lookahead that goes
 * well past a token's end, so a decision that read beyond the next word has to peek that far.
 */
function canTakeSpace(input: InputStream, width: number): boolean {
  return !mayLookFurther(input, width) || input.peek(width + UnrecordedLookahead) !== char.End
}

/** The token for a line break whose next token is at `offset`, or undefined if it is only space. */
function lineBreak(input: InputStream, stack: Stack, offset: number): number | undefined {
  // The commonest line ends that no statement has, tested first for speed.
  const last = input.peek(-1)
  if (last === char.BraceOpen || last === char.Comma || last === char.ParenOpen)
    return unfinishedLine(input, stack, offset)

  const ending = statementEnding(stack)
  if (ending === undefined) return breakWithinStatement(input, stack, offset)
  if (continuesStatement(input, stack, offset)) return undefined
  if (!mayLookFurther(input, offset)) return ending

  if (stack.canShift(terms.beforeAccessor) && atAccessor(new Scanner(input, offset))) return terms.beforeAccessor
  if (stack.canShift(terms.constructor) && atPrimaryConstructor(new Scanner(input, offset))) return undefined
  if (stack.canShift(terms.lambdaBreak) && atLambda(new Scanner(input, offset))) return terms.lambdaBreak
  return ending
}

function statementEnding(stack: Stack): number | undefined {
  if (stack.canShift(terms.terminator)) return terms.terminator
  return stack.canShift(terms.declarationEnd) ? terms.declarationEnd : undefined
}

/** Whether the token at `offset` may start an accessor, a constructor or a trailing lambda, or is an `else`. */
function mayLookFurther(input: InputStream, offset: number): boolean {
  const code = input.peek(offset)
  if (code === char.At || code === char.BraceOpen) return true
  const keyword = keywordAt(input, offset)
  if (keyword) return keyword.reserved ? keyword.term === terms._else : keyword.term !== terms._import
  return input.peek(char.nameEnd(input, offset)) === char.At
}

function continuesStatement(input: InputStream, stack: Stack, offset: number): boolean {
  const second = input.peek(offset + 1)
  switch (input.peek(offset)) {
    case char.Dot: // a ⏎ .b, but not .5 or ..b
      return second !== char.Dot && !char.isDigit(second)
    case char.Colon: // class A ⏎ : B, but not ::b
      return second !== char.Colon
    case char.Question:
    case char.Ampersand:
    case char.Bar:
    case char.Comma:
    case char.Semicolon:
      return true
    case char.BraceOpen: // fun f() ⏎ { }
      return stack.canShift(terms.braceOpen)
    // These carry on a declaration but not an expression: val a ⏎ = 1
    case char.Equals:
      return continuesDeclaration(stack, terms.equals)
    case char.ParenOpen:
      return continuesDeclaration(stack, terms.parenOpen)
    case char.Less:
      return stack.canShift(terms.ampersand) || continuesDeclaration(stack, terms.angleOpen)
  }
  const keyword = keywordAt(input, offset)
  switch (keyword?.term) {
    case terms._else:
      return stack.canShift(terms._else) && atElseOfIf(new Scanner(input, offset))
    case terms.as:
    case terms._catch:
    case terms._finally:
    case terms.by:
    case terms.where:
    case terms.contract:
      return stack.canShift(keyword.term)
    default:
      return false
  }
}

function continuesDeclaration(stack: Stack, term: number): boolean {
  // The signature of an anonymous function is both: fun(a: Int) ⏎ = a
  const afterExpression = stack.canShift(terms.ElvisOp) && !stack.canShift(terms.contract)
  return !afterExpression && stack.canShift(term)
}

/** A line break where the statement cannot end. */
function breakWithinStatement(input: InputStream, stack: Stack, offset: number): number | undefined {
  if (stack.canShift(terms.annotationBreak)) {
    const code = input.peek(offset)
    const continuesAnnotation = stack.canShift(terms.angleOpen) && (code === char.ParenOpen || code === char.Dot)
    if (code === char.At || continuesAnnotation) return undefined
    if (!findDeclaration(new Scanner(input, offset))) return terms.annotationBreak
  }
  return unfinishedLine(input, stack, offset)
}

/**
 * Before a declaration that does not fit, offers a terminator that no rule takes. That puts the error
 * on this line, and keeps the declaration whole: val a = b. ⏎ private fun c() {}
 */
function unfinishedLine(input: InputStream, stack: Stack, offset: number): number | undefined {
  const mayDeclare = input.peek(offset) === char.At || keywordAt(input, offset)
  if (!mayDeclare || stack.canShift(terms.fun)) return undefined
  const term = findOwnDeclaration(new Scanner(input, offset))
  if (term === undefined) return undefined
  // An expression may start with `object` too, but not with a name after it.
  const fits = term !== terms.object && stack.canShift(term)
  return fits || stack.canShift(terms.missingSemicolon) ? undefined : terms.terminator
}

/** Space and comments between two tokens. */
interface CommentRun {
  readonly from: number
  readonly length: number
  readonly breaksLine: boolean
}

const lastRun = new WeakMap<InputStream, CommentRun>()

/**
 * The run that starts at the input's position. Inside a run there is nothing left to decide, and
 * looking for its end from each of its lines would take quadratic time.
 */
function commentRun(input: InputStream): CommentRun | undefined {
  let run = lastRun.get(input)
  if (run && run.from < input.pos && input.pos < run.from + run.length) return undefined
  if (run?.from === input.pos) {
    input.peek(run.length - 1) // Tells Lezer how far this decision reaches.
  } else {
    const scanner = new Scanner(input, 0)
    run = { from: input.pos, length: scanner.offset, breaksLine: scanner.afterLineBreak }
    lastRun.set(input, run)
  }
  return run
}
