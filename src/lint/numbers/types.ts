// Which literals a number type takes.

import { lookup } from "../../syntax/lookup"
import { judgeNumber, type ValidNumber } from "./analyze"

const integerBits = lookup({ Byte: 8n, Short: 16n, Int: 32n, Long: 64n })

export function isUnsignedType(type: string): boolean {
  return type.startsWith("U")
}

/** The least and greatest value of an integer type. */
export function boundsOf(type: string): { min: bigint; max: bigint } | undefined {
  const bits = integerBits[type.replace(/^U/, "")]
  if (!bits) return undefined
  const count = 1n << bits
  const min = isUnsignedType(type) ? 0n : -count / 2n
  return { min, max: min + count - 1n }
}

/** Whether the compiler takes the literal `text`, perhaps negated, as a value of `type`. */
export function fits(text: string, number: ValidNumber, negated: boolean, type: string): boolean {
  const bounds = boundsOf(type)
  if (!bounds || typeof number.value !== "bigint") return number.type === type
  if (isUnsignedType(type) !== isUnsignedType(number.type)) return false
  if (negated && isUnsignedType(type)) return false
  if (text.endsWith("L")) return type.endsWith("Long")
  const value = negated ? -number.value : number.value
  return value >= bounds.min && value <= bounds.max
}

/** The literal of `type` that has the value of the valid literal `text`, if there is one. */
export function convert(text: string, negated: boolean, type: string): string | undefined {
  const number = judgeNumber(text)
  if (number.problem) return undefined
  if (fits(text, number, negated, type)) return text
  const converted = boundsOf(type) ? asInteger(text, number, type) : asReal(text, number, type)
  const result = judgeNumber(converted)
  if (result.problem || !fits(converted, result, negated, type)) return undefined
  return keepsValue(number.value, result.value) ? converted : undefined
}

/** Empty if the number has a fraction. */
function asInteger(text: string, { value }: ValidNumber, type: string): string {
  const suffix = isUnsignedType(type) ? "u" : ""
  if (typeof value === "bigint") return text.replace(/_*u?L?$/i, "") + suffix
  return Number.isSafeInteger(value) ? value + suffix : ""
}

function asReal(text: string, { value }: ValidNumber, type: string): string {
  const suffix = type === "Float" ? "f" : ""
  if (typeof value === "bigint") return value + (suffix || ".0")
  return text.replace(/f$/i, "").replace(/^[\d_]+$/, "$&.0") + suffix
}

function keepsValue(before: number | bigint, after: number | bigint): boolean {
  if (after === Infinity) return false
  // Between Float and Double the digits are what was meant, as long as they stay in range.
  if (typeof before === "number" && typeof after === "number") return (before === 0) === (after === 0)
  return BigInt(before) === BigInt(after)
}
