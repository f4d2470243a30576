// What the author of a wrong number literal may have meant.

import { type NumberLiteral, parseNumberLiteral } from "../../parser/number-literal"
import * as say from "../phrases"
import { judgeNumber } from "./analyze"

export interface Reading {
  readonly text: string
  /** Names the reading where there is more than one. */
  readonly phrase?: string
}

/** Valid literals with the value that `text` seems to have. All of its problems are mended at once. */
export function repairs(text: string): Reading[] {
  const readings = readingsOf(text).map(unsignedIfTooLarge)
  return readings.filter(reading => !judgeNumber(reading.text).problem)
}

function unsignedIfTooLarge(reading: Reading): Reading {
  const isTooLarge = judgeNumber(reading.text).problem === "out-of-range"
  return isTooLarge ? { ...reading, text: reading.text.replace(/L?$/, "uL") } : reading
}

function readingsOf(text: string): Reading[] {
  const octal = /^0o([0-7][0-7_]*)(u?l?)$/i.exec(text)
  if (octal) return [{ text: fromOctal(octal[1]) + integerSuffix(octal[2]) }]

  const literal = parseNumberLiteral(text)
  if (!literal) return []
  const letters = literal.suffix + literal.excess
  if (!/^[dflu]*$/i.test(letters)) return []
  const runs = literal.real ? literal.digits.split(/([.eE+-])/) : [literal.digits]
  const digits = runs.map(trimUnderscores).join("")
  const isReal = literal.real || (literal.radix === 10 && /[df]/i.test(letters))
  return isReal ? [{ text: asReal(digits, letters) }] : integerReadings(literal, digits, integerSuffix(letters))
}

function asReal(digits: string, letters: string): string {
  const mantissa = digits.replace(/e[+-]?$/i, "")
  if (/f/i.test(letters)) return mantissa + "f"
  return /[.e]/i.test(mantissa) ? mantissa : mantissa + ".0"
}

function integerReadings({ radix, prefix }: NumberLiteral, digits: string, suffix: string): Reading[] {
  const significant = digits.replace(/^[0_]+(?=\d)/, "")
  const decimal = { text: significant + suffix, phrase: say.ReadAsDecimal }
  if (radix === 2 && /[2-9]/.test(digits)) return [decimal, { text: `0x${digits}${suffix}`, phrase: say.ReadAsHex }]
  if (radix !== 10 || significant === digits) return [{ text: prefix + digits + suffix }]
  const mayBeOctal = significant.length > 1 && !/[89]/.test(significant)
  if (!mayBeOctal) return [{ text: decimal.text }]
  return [decimal, { text: fromOctal(significant) + suffix, phrase: say.ReadAsOctal }]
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
  const unsigned = /u/i.exec(letters)?.[0] ?? ""
  return /l/i.test(letters) ? unsigned + "L" : unsigned
}
