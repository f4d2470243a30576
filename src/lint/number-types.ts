// Whether a literal fits the number type that its declaration names.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { lookup } from "../syntax/lookup"
import { hasModifier, textOf } from "../syntax/readers"
import { analyzeNumber, type ValidNumber } from "./analyze-number"

const integerBits = lookup({ Byte: 8n, Short: 16n, Int: 32n, Long: 64n })

const isUnsignedType = (type: string): boolean => type.startsWith("U")

/** The least and greatest value of an integer type. */
export function rangeOf(type: string): readonly [bigint, bigint] | undefined {
  const bits = integerBits[type.replace(/^U/, "")]
  if (!bits) return undefined
  return isUnsignedType(type) ? [0n, (1n << bits) - 1n] : [-(1n << (bits - 1n)), (1n << (bits - 1n)) - 1n]
}

/** A literal with what surrounds it. */
export interface LiteralUse {
  /** The minus sign and the literal, or just the literal. */
  readonly whole: SyntaxNode
  readonly negated: boolean
  /** The built-in number type named by the declaration that the literal is the value of. */
  readonly declared?: { readonly name: string; readonly node: SyntaxNode }
}

export function literalUse(doc: Text, literal: SyntaxNode): LiteralUse {
  const parent = literal.parent!
  const negated = parent.name === "PrefixExpression" && textOf(doc, parent.firstChild!) === "-"
  const whole = negated ? parent : literal,
    owner = whole.parent!
  if (!/^((Variable|Property|Function)Declaration|Parameter)$/.test(owner.name) || !owner.getChild("Equals"))
    return { whole, negated }
  const type = owner.getChild("Type", ":"),
    node = type?.name === "NullableType" ? type.firstChild : type
  const name = node && /^(?:kotlin\.)?(U?(?:Byte|Short|Int|Long)|Float|Double)$/.exec(textOf(doc, node))?.[1]
  return name && !hasModifier(doc, owner, "vararg") ? { whole, negated, declared: { name, node } } : { whole, negated }
}

/** Whether the compiler takes the literal `text`, perhaps negated, as a value of `type`. */
export function fits(text: string, number: ValidNumber, negated: boolean, type: string): boolean {
  const range = rangeOf(type)
  if (!range || typeof number.value !== "bigint") return number.type === type
  if (isUnsignedType(type) !== isUnsignedType(number.type) || (negated && isUnsignedType(type))) return false
  if (text.endsWith("L")) return type.endsWith("Long")
  const value = negated ? -number.value : number.value
  return value >= range[0] && value <= range[1]
}

/** The literal of `type` that has the value of the valid literal `text`, if there is one. */
export function convert(text: string, negated: boolean, type: string): string | undefined {
  const number = analyzeNumber(text)
  if (number.problem) return undefined
  if (fits(text, number, negated, type)) return text
  const { value } = number,
    suffix = type === "Float" ? "f" : isUnsignedType(type) ? "u" : ""
  let converted: string
  if (typeof value === "bigint")
    converted = rangeOf(type) ? text.replace(/_*u?L?$/i, "") : `${value}${suffix ? "" : ".0"}`
  else if (rangeOf(type)) converted = Number.isSafeInteger(value) ? String(value) : ""
  else converted = text.replace(/f$/i, "").replace(/^[\d_]+$/, "$&.0")

  const result = analyzeNumber((converted += suffix))
  if (result.problem || !fits(converted, result, negated, type)) return undefined
  // Between Float and Double the digits are what was meant, as long as they stay in range.
  const keepsValue =
    typeof value === "number" && typeof result.value === "number"
      ? Number.isFinite(result.value) && !result.value === !value
      : Number.isFinite(Number(result.value)) && BigInt(result.value) === BigInt(value)
  return keepsValue ? converted : undefined
}
