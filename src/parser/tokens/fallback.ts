// Tokens that are offered only when the next plain token does not fit.

import { ExternalTokenizer, type InputStream, type Stack } from "@lezer/lr"
import * as terms from "../../../generated/kotlin.terms"
import * as char from "../characters"
import { limitRecovery } from "./recovery-budget"
import { atAccessor, atElseOfIf, findDeclaration, skipModifiers } from "../lookahead/declarations"
import { Scanner } from "../lookahead/scanner"

export const fallbackTokens = new ExternalTokenizer(
  (input, stack) => {
    if (input.next === char.ByteOrderMark && input.pos === 0) return input.acceptToken(terms.byteOrderMark, 1)
    if (input.next === char.BraceClose && stack.canShift(terms.InterpolationEnd))
      return input.acceptToken(terms.InterpolationEnd, 1)
    // At a line break the token that does not fit is a terminator, offered to cause an error.
    const atSpace = char.isBlank(input.next) || char.isLineBreak(input.next) || char.startsComment(input, 0)
    const term = atSpace ? undefined : fallback(input, stack)
    if (term !== undefined) input.acceptToken(term)
    else limitRecovery(input)
  },
  { contextual: true, fallback: true },
)

function fallback(input: InputStream, stack: Stack): number | undefined {
  const ahead = (): Scanner => new Scanner(input, 0)
  // if (a) else b
  if ((input.next === char.Semicolon || atElseOfIf(ahead())) && stack.canShift(terms.emptyBody)) return terms.emptyBody
  // val a: Int get() = 1
  if (atAccessor(ahead()) && stack.canShift(terms.beforeAccessor)) return terms.beforeAccessor
  // At the start of a line a declaration is never an operand: val a = ⏎ val b = 1
  if (stack.canShift(terms.beforeDeclaration) && !char.atLineStart(input) && findDeclaration(ahead())) {
    return terms.beforeDeclaration
  }
  if (stack.canShift(terms.declarationEnd)) return terms.declarationEnd
  // Only error recovery gets here with a line break that could have ended the statement.
  if (char.atLineStart(input) && stack.canShift(terms.terminator)) return terms.terminator
  if (startsMember(ahead())) return firstThatFits(stack, terms.memberGap, terms.missingSemicolon, terms.gap)
  if (!startsStatement(ahead())) return undefined
  if (!stack.canShift(terms.missingComma)) return firstThatFits(stack, terms.gap, terms.missingMember)
  const startsEnumEntry = ahead().atName || input.next === char.At
  return startsEnumEntry ? terms.missingComma : undefined
}

function firstThatFits(stack: Stack, ...candidates: number[]): number | undefined {
  return candidates.find(term => stack.canShift(term))
}

function startsMember(scanner: Scanner): boolean {
  const term = skipModifiers(scanner)
  return (
    term === terms.init ||
    term === terms.constructor ||
    term === terms.companion ||
    term === terms.object ||
    findDeclaration(scanner) !== undefined
  )
}

function startsStatement(scanner: Scanner): boolean {
  return scanner.atWord || char.isDigit(scanner.next) || `@"'$([{!+-:`.includes(String.fromCharCode(scanner.next))
}
