// What a number literal is. The tokenizer, the highlighting, the linter and the hover all go by this.

import { isDigit, lower, Zero } from "./ascii"

const Plus = 43,
  Minus = 45,
  Dot = 46,
  Underscore = 95
const B = 98,
  A = 97,
  E = 101,
  F = 102,
  L = 108,
  U = 117,
  X = 120

/** Character codes by offset, with a value that is no character past the end. */
export interface CharacterSource {
  peek(offset: number): number
}

/** The length of the token that the compiler cuts from the start of `source`, or 0 if that is no number. */
export function numberLength(source: CharacterSource): number {
  let end = 0
  const eat = (letter: number): boolean => {
    const found = lower(source.peek(end)) === letter
    if (found) end++
    return found
  }
  const eatDigits = (hex: boolean): void => {
    while (continuesDigits(source.peek(end), hex)) end++
  }

  const marker = source.peek(0) === Zero ? lower(source.peek(1)) : 0
  if (marker === X || marker === B) {
    end = 2
    eatDigits(marker === X)
  } else {
    if (isDigit(source.peek(0))) eatDigits(false)
    const wholeEnd = end
    // A dot needs a digit after it: 1..2, 1.toString()
    if (source.peek(end) === Dot && isDigit(source.peek(end + 1))) {
      end++
      eatDigits(false)
    }
    if (!end) return 0
    if (eat(E)) {
      if (source.peek(end) === Plus || source.peek(end) === Minus) end++
      eatDigits(false)
    }
    if (eat(F) || end > wholeEnd) return end
  }
  eat(U)
  eat(L)
  return end
}

function continuesDigits(code: number, hex: boolean): boolean {
  const isHexLetter = lower(code) >= A && lower(code) <= F
  return isDigit(code) || code === Underscore || (hex && isHexLetter)
}

/**
 * What is wrong with a literal:
 * - `misplaced-underscore`: `1_`, `0x_1`, `1_.0`
 * - `missing-digits`: `0x`, `1e`
 * - `wrong-digit`: `0b12`
 * - `leading-zero`: `017`
 * - `out-of-range`: `9223372036854775808`
 * - `lowercase-l`: `1l`
 * - `unknown-suffix`: `1.5d`, `1Lu`, `0o17`
 */
export type LiteralProblem =
  | "misplaced-underscore"
  | "missing-digits"
  | "wrong-digit"
  | "leading-zero"
  | "out-of-range"
  | "lowercase-l"
  | "unknown-suffix"

/** A literal taken apart. Its text is `prefix + digits + suffix + excess`. */
export interface NumberLiteral {
  readonly radix: 2 | 10 | 16
  readonly real: boolean
  readonly prefix: string
  /** With underscores, and for a real number its dot and exponent. */
  readonly digits: string
  readonly suffix: string
  /** What follows the compiler's token. */
  readonly excess: string
  /** The one that the compiler reports, where there are several. */
  readonly problem: LiteralProblem | null
}

/** Takes apart the literal that `text` starts with. */
export function parseNumberLiteral(text: string): NumberLiteral | null {
  const length = numberLength({ peek: offset => text.charCodeAt(offset) })
  if (!length) return null
  const token = text.slice(0, length),
    prefix = /^0[xb]/i.exec(token)?.[0] ?? ""
  const radix = radixOf(prefix)
  const real = radix === 10 && /[.ef]/i.test(token)
  const ending = token.slice(-2)
  const suffix = ending.slice(ending.search(real ? /f?$/i : /u?l?$/i))
  const digits = token.slice(prefix.length, length - suffix.length)
  const excess = text.slice(length)
  const problem = findProblem({ radix, real, prefix, digits, suffix, excess })
  return { radix, real, prefix, digits, suffix, excess, problem }
}

function radixOf(prefix: string): NumberLiteral["radix"] {
  if (!prefix) return 10
  return /x/i.test(prefix) ? 16 : 2
}

type LiteralParts = Omit<NumberLiteral, "problem">

function findProblem(literal: LiteralParts): LiteralProblem | null {
  const { real, radix, digits, suffix } = literal
  if (literal.excess) return "unknown-suffix"
  if (hasMisplacedUnderscore(literal)) return "misplaced-underscore"
  if (real) return /\d$/.test(digits) ? null : "missing-digits"
  if (!digits) return "missing-digits"
  if (radix === 2 && /[2-9]/.test(digits)) return "wrong-digit"
  if (radix === 10 && /^0./.test(digits)) return "leading-zero"
  if (isOutOfRange(literal)) return "out-of-range"
  return suffix.endsWith("l") ? "lowercase-l" : null
}

function hasMisplacedUnderscore(literal: LiteralParts): boolean {
  const { real, digits } = literal
  if (real) return /[^\d_]_|_[^\d_]|_$/.test(digits)
  // The compiler lets an underscore stand before the unsigned suffix: 1_u
  return digits.startsWith("_") || (digits.endsWith("_") && !isUnsigned(literal))
}

function isOutOfRange(literal: LiteralParts): boolean {
  // Fifteen digits fit in any radix, and need no BigInt.
  if (literal.digits.length <= 15) return false
  const bits = isUnsigned(literal) ? 64n : 63n
  return integerValue(literal) >= 1n << bits
}

export function isUnsigned({ suffix }: LiteralParts): boolean {
  return /u/i.test(suffix)
}

export function isLong({ suffix }: LiteralParts): boolean {
  return /l/i.test(suffix)
}

/** The value of an integer whose digits are present and fit its radix. */
export function integerValue({ prefix, digits }: LiteralParts): bigint {
  return BigInt(prefix + digits.replaceAll("_", ""))
}

/** Whether one more digit would make a valid literal of `text`: `1_`, `0x`, `1e-`. */
export function isUnfinished(text: string): boolean {
  return parseNumberLiteral(text + "0")?.problem === null
}
