import { ExternalTokenizer, type InputStream } from "@lezer/lr"
import * as terms from "../../../generated/kotlin.terms"
import * as char from "../characters"
import { keywordAt } from "../keywords"
import { isLong, isUnfinished, isUnsigned, numberLength, parseNumberLiteral } from "../number-literal"

export const numberTokens = new ExternalTokenizer(input => {
  if (!char.isDigit(input.next) && input.next !== char.Dot) return
  const length = numberLength(input)
  if (!length) return
  const end = char.wordEnd(input, length)
  if (end > length && !startsOperator(input, length, end)) return input.acceptToken(terms.InvalidNumber, end)
  const term = length === 1 ? terms.IntegerLiteral : numberTerm(char.textAt(input, 0, length))
  input.acceptToken(term, length)
})

/** Whether the word that touches a number is an operator, as in `1in a` and `1to b`, and not a wrong suffix. */
function startsOperator(input: InputStream, from: number, to: number): boolean {
  if (keywordAt(input, from)?.reserved) return true
  if (/^[dflu]+$|\d/i.test(char.textAt(input, from, to))) return false
  const operand = char.blanksEnd(input, to)
  if (char.wordEnd(input, operand) > operand) return true
  const code = input.peek(operand)
  return code === char.Quote || code === char.Apostrophe || code === char.ParenOpen
}

function numberTerm(text: string): number {
  const literal = parseNumberLiteral(text)!
  // An unfinished literal keeps its colour, so that typing `1_000` or `0xFF` does not flicker.
  if (literal.problem && !isUnfinished(text)) return terms.InvalidNumber
  if (literal.real) return literal.suffix ? terms.FloatLiteral : terms.DoubleLiteral
  if (isUnsigned(literal)) return isLong(literal) ? terms.UnsignedLongLiteral : terms.UnsignedLiteral
  return isLong(literal) ? terms.LongLiteral : terms.IntegerLiteral
}
