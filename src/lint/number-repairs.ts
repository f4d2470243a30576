// What the author of a wrong number literal may have meant.

import { type NumberLiteral, parseNumberLiteral } from "../parser/number-literal"
import { analyzeNumber } from "./analyze-number"

export interface Reading {
  readonly text: string
  /** Names the reading where there is more than one. */
  readonly as?: string
}

/** Valid literals with the value that `text` seems to have. All of its problems are mended at once. */
export function repairs(text: string): Reading[] {
  const literal = parseNumberLiteral(text)
  if (!literal) return []
  const octal = /^0o([0-7][0-7_]*)(u?l?)$/i.exec(text)
  const readings = octal ? [{ text: fromOctal(octal[1]) + integerSuffix(octal[2]) }] : readingsOf(literal)
  return readings
    .map(reading =>
      analyzeNumber(reading.text).problem === "out-of-range"
        ? { ...reading, text: reading.text.replace(/L?$/, "uL") }
        : reading,
    )
    .filter(reading => !analyzeNumber(reading.text).problem)
}

function readingsOf({ real, radix, prefix, digits: written, suffix, excess }: NumberLiteral): Reading[] {
  const letters = suffix + excess
  if (!/^[dflu]*$/i.test(letters)) return []
  const digits = written
    .split(real ? /([.eE+-])/ : /^/)
    .map(trimUnderscores)
    .join("")

  if (real || (radix === 10 && /[df]/i.test(letters))) {
    const mantissa = digits.replace(/e[+-]?$/i, ""),
      isFloat = /f/i.test(letters)
    return [{ text: isFloat ? mantissa + "f" : /[.e]/i.test(mantissa) ? mantissa : mantissa + ".0" }]
  }

  const ending = integerSuffix(letters),
    significant = digits.replace(/^[0_]+(?=\d)/, "")
  if (radix === 2 && /[2-9]/.test(digits)) {
    return [
      { text: significant + ending, as: "decimal" },
      { text: `0x${digits}${ending}`, as: "hexadecimal" },
    ]
  }
  if (radix !== 10 || significant === digits) return [{ text: prefix + digits + ending }]
  if (significant.length === 1 || /[89]/.test(significant)) return [{ text: significant + ending }]
  return [
    { text: significant + ending, as: "decimal" },
    { text: fromOctal(significant) + ending, as: "octal" },
  ]
}

function trimUnderscores(digits: string): string {
  let end = digits.length
  while (digits[end - 1] === "_") end--
  return digits.slice(0, end).replace(/^_+/, "")
}

function fromOctal(digits: string): string {
  return BigInt(`0o${digits.replaceAll("_", "")}`).toString()
}

function integerSuffix(letters: string): string {
  return (/u/i.exec(letters)?.[0] ?? "") + (/l/i.test(letters) ? "L" : "")
}
