// The verdict on a literal's text. It needs no editor and no parser, and is bundled without them.

import {
  integerValue,
  isLong,
  isUnsigned,
  type LiteralProblem,
  type NumberLiteral,
  parseNumberLiteral,
} from "../../parser/number-literal"
import * as say from "../phrases"
import { inEnglish, type Message } from "../../report/message"
import { nearestFloat } from "./floats"

export type NumberType = "Int" | "Long" | "UInt" | "ULong" | "Float" | "Double"

export type NumberProblem = LiteralProblem | "not-a-number"

export type ValidNumber =
  | { problem: null; radix: 2 | 10 | 16; type: "Int" | "Long" | "UInt" | "ULong"; value: bigint }
  | { problem: null; radix: 10; type: "Float" | "Double"; value: number }

export type NumberAnalysis = ValidNumber | { problem: NumberProblem; message: string }

/**
 * The compiler's verdict on a number literal: its radix, type and exact value, or what is wrong with it.
 * A sign is not part of a literal.
 */
export function analyzeNumber(text: string): NumberAnalysis {
  const verdict = judgeNumber(text)
  return verdict.problem ? { ...verdict, message: inEnglish(verdict.message) } : verdict
}

/** As `analyzeNumber`, with a message that can still be translated. */
export function judgeNumber(text: string): ValidNumber | { problem: NumberProblem; message: Message } {
  const literal = parseNumberLiteral(text)
  if (!literal || /[^\p{L}\p{Nd}_]/u.test(literal.excess)) return { problem: "not-a-number", message: say.NotANumber }
  if (literal.problem) return { problem: literal.problem, message: explain(literal.problem, literal) }
  return literal.real ? evaluateReal(literal) : evaluateInteger(literal)
}

function evaluateReal(literal: NumberLiteral): ValidNumber {
  const digits = literal.digits.replaceAll("_", "")
  if (literal.suffix) return { problem: null, radix: 10, type: "Float", value: nearestFloat(digits) }
  return { problem: null, radix: 10, type: "Double", value: Number(digits) }
}

function evaluateInteger(literal: NumberLiteral): ValidNumber {
  const value = integerValue(literal)
  const sign = isUnsigned(literal) ? "U" : ""
  const intLimit = 1n << (sign ? 32n : 31n)
  const size = isLong(literal) || value >= intLimit ? "Long" : "Int"
  return { problem: null, radix: literal.radix, type: `${sign}${size}`, value }
}

function explain(problem: LiteralProblem, literal: NumberLiteral): Message {
  const { real, prefix, digits } = literal
  switch (problem) {
    case "misplaced-underscore":
      return say.MisplacedUnderscore
    case "missing-digits":
      return real ? say.NoExponentDigits : [say.NoDigits, prefix]
    case "wrong-digit":
      return [say.NotBinaryDigit, digits[digits.search(/[2-9]/)]]
    case "leading-zero":
      return say.LeadingZero
    case "out-of-range":
      return [say.TooLarge, isUnsigned(literal) ? "ULong" : "Long"]
    case "lowercase-l":
      return say.LowercaseL
    case "unknown-suffix":
      return explainSuffix(literal)
  }
}

function explainSuffix({ real, radix, digits, suffix, excess }: NumberLiteral): Message {
  const written = suffix + excess
  if (digits === "0" && /^o\d/i.test(written)) return say.NoOctal
  if (/^d$/i.test(written)) return [say.NoDoubleSuffix, written]
  if (!real && /^lu$/i.test(written)) return say.UnsignedSuffixFirst
  if (real && /^[lu]+$/i.test(written)) return [say.IntegerSuffix, written]
  if (radix === 10 || suffix) return say.UnknownSuffix
  const [letter] = excess
  return [radix === 2 ? say.NotBinaryDigit : say.NotHexDigit, letter]
}
