// Tokens that are offered only when the next plain token does not fit.

import { ExternalTokenizer, type InputStream, type Stack } from "@lezer/lr"
import * as terms from "../../generated/kotlin.terms"
import * as char from "./characters"
import { limitRecovery } from "./recovery-budget"
import { atAccessor, findDeclaration, skipModifiers } from "./scan-declarations"
import { Scanner } from "./scanner"

export const fallbackTokens = new ExternalTokenizer((input, stack) => {
  if (input.next === char.ByteOrderMark && input.pos === 0) return input.acceptToken(terms.byteOrderMark, 1)
  if (input.next === char.BraceClose && stack.canShift(terms.InterpolationEnd)) return input.acceptToken(terms.InterpolationEnd, 1)
  // At a line break the token that does not fit is a terminator, offered to cause an error.
  const atSpace = char.isBlank(input.next) || char.isLineBreak(input.next) || char.startsComment(input, 0)
  const term = atSpace ? undefined : fallback(input, stack)
  if (term !== undefined) input.acceptToken(term)
  else limitRecovery(input)
}, { contextual: true, fallback: true })

function fallback(input: InputStream, stack: Stack): number | undefined {
  const ahead = (): Scanner => new Scanner(input, 0)
  // if (a) else b
  if (stack.canShift(terms.emptyBody) && (input.next === char.Semicolon || ahead().keyword?.term === terms._else)) {
    return terms.emptyBody
  }
  // val a: Int get() = 1
  if (stack.canShift(terms.beforeAccessor) && atAccessor(ahead())) return terms.beforeAccessor
  // At the start of a line a declaration is never an operand: val a = ⏎ val b = 1
  if (stack.canShift(terms.beforeDeclaration) && !char.atLineStart(input) && findDeclaration(ahead())) {
    return terms.beforeDeclaration
  }
  if (stack.canShift(terms.declarationEnd)) return terms.declarationEnd
  // Only error recovery gets here with a line break that could have ended the statement.
  if (stack.canShift(terms.terminator) && char.atLineStart(input)) return terms.terminator
  if (stack.canShift(terms.memberGap)) return startsMember(ahead()) ? terms.memberGap : undefined
  return stack.canShift(terms.gap) && startsStatement(ahead()) ? terms.gap : undefined
}

function startsMember(scanner: Scanner): boolean {
  return skipModifiers(scanner) !== undefined
}

function startsStatement(scanner: Scanner): boolean {
  return scanner.atWord || char.isDigit(scanner.next) || `@"'$([{!+-:`.includes(String.fromCharCode(scanner.next))
}
