import {
  integerValue,
  isLong,
  isUnsigned,
  type LiteralProblem,
  type NumberLiteral,
  parseNumberLiteral,
} from "../parser/number-literal"
import { nearestFloat } from "./floats"

export type NumberType = "Int" | "Long" | "UInt" | "ULong" | "Float" | "Double"

export type NumberProblem = LiteralProblem | "not-a-number"

export type NumberAnalysis =
  | { problem: null; radix: 2 | 10 | 16; type: "Int" | "Long" | "UInt" | "ULong"; value: bigint }
  | { problem: null; radix: 10; type: "Float" | "Double"; value: number }
  | { problem: NumberProblem; message: string }

export type ValidNumber = Extract<NumberAnalysis, { problem: null }>

/**
 * The compiler's verdict on a number literal: its radix, type and exact value, or what is wrong with it.
 * A sign is not part of a literal.
 */
export function analyzeNumber(text: string): NumberAnalysis {
  const literal = parseNumberLiteral(text)
  if (!literal || /[^\p{L}\p{Nd}_]/u.test(literal.excess))
    return { problem: "not-a-number", message: "This is not a number literal" }
  if (literal.problem) return { problem: literal.problem, message: explain(literal.problem, literal) }

  if (literal.real) {
    const digits = literal.digits.replaceAll("_", "")
    return literal.suffix
      ? { problem: null, radix: 10, type: "Float", value: nearestFloat(digits) }
      : { problem: null, radix: 10, type: "Double", value: Number(digits) }
  }
  const value = integerValue(literal)
  const type = isUnsigned(literal)
    ? isLong(literal) || value >= 1n << 32n
      ? "ULong"
      : "UInt"
    : isLong(literal) || value >= 1n << 31n
      ? "Long"
      : "Int"
  return { problem: null, radix: literal.radix, type, value }
}

function explain(problem: LiteralProblem, literal: NumberLiteral): string {
  switch (problem) {
    case "misplaced-underscore":
      return "An underscore may only stand between digits"
    case "missing-digits":
      return literal.real ? "Expected digits in the exponent" : `Expected digits after '${literal.prefix}'`
    case "wrong-digit":
      return `'${/[2-9]/.exec(literal.digits)![0]}' is not a binary digit`
    case "leading-zero":
      return "An integer cannot start with 0: Kotlin has no octal literals"
    case "out-of-range":
      return `This number is too large for ${isUnsigned(literal) ? "a ULong" : "a Long"}`
    case "lowercase-l":
      return "The Long suffix is a capital 'L'"
    case "unknown-suffix":
      return explainSuffix(literal)
  }
}

function explainSuffix({ real, radix, digits, suffix, excess }: NumberLiteral): string {
  const written = suffix + excess
  if (digits === "0" && /^o\d/i.test(written)) return "Kotlin has no octal literals"
  if (/^d$/i.test(written)) return `Kotlin has no '${written}' suffix: a number with a dot is a Double`
  if (!real && /^lu$/i.test(written)) return "The unsigned suffix comes first: 'uL'"
  if (real && /^[lu]+$/i.test(written)) return `Only an integer can have the suffix '${written}'`
  if (radix !== 10 && !suffix) return `'${[...excess][0]}' is not a ${radix === 2 ? "binary" : "hexadecimal"} digit`
  return "A number can only end in 'u', 'L', 'uL' or 'f'"
}
