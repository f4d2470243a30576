// An integer literal is an `Int` unless another integer type is expected: val a: Long = 1

import { type Element, expressionIn, memo, signOf, unwrap } from "../../ast"
import { integerValue, parseNumberLiteral } from "../../parser/number-literal"
import { lookup } from "../../syntax/lookup"
import { builtin, builtinName } from "../library/library"
import type { Type } from "../types/type"
import { unknown } from "../unsure"

const bits = lookup({ Byte: 8, Short: 16, Int: 32, Long: 64 })

export function isLiteral(type: Type): boolean {
  return type.kind === "class" && type.literal !== undefined
}

export function withLiteral(type: Type, literal: number): Type {
  if (type.kind !== "class") return type
  return { kind: "class", definition: type.definition, args: type.args, nullable: type.nullable, literal }
}

/** The size of the smallest integer type that a literal can become. Infinity for any other type. */
export function bitsNeededBy(type: Type): number {
  if (type.kind !== "class" || type.literal === undefined) return Infinity
  const { literal } = type
  // A computed value cannot become a smaller type than `Int`: val a: Byte = 1 + 2
  if (Number.isNaN(literal)) return 32
  const signBits = builtinName(type).startsWith("U") ? 0 : 1
  const holdsValue = (size: number): boolean => literal >= -(2 ** (size - signBits)) && literal < 2 ** (size - signBits)
  return [8, 16, 32].find(holdsValue) ?? 64
}

/** Whether `type` is that of a literal which can become `target`. */
export function literalBecomes(type: Type, target: Type): boolean {
  if (!isLiteral(type)) return false
  const name = builtinName(target)
  const isUnsigned = name.startsWith("U")
  const size = bits[isUnsigned ? name.slice(1) : name]
  return !!size && isUnsigned === builtinName(type).startsWith("U") && bitsNeededBy(type) <= size
}

function numberIn(literal: Element): number | undefined {
  const { text } = literal
  if (/^(0|[1-9]\d*)$/.test(text)) return Number(text)
  const parts = parseNumberLiteral(text)
  return parts && !parts.problem ? Number(integerValue(parts)) : undefined
}

function typeForValue(value: number, prefix = ""): Type {
  const small = withLiteral(builtin(`${prefix}Int`), value)
  return literalBecomes(small, small) ? small : builtin(`${prefix}Long`)
}

/** The type of an `IntegerLiteral` or an `UnsignedLiteral`. */
export function integerType(element: Element): Type {
  const value = numberIn(element)
  return value === undefined ? unknown : typeForValue(value, element.kind === "UnsignedLiteral" ? "U" : "")
}

/** The value of an `IntegerLiteral` with any signs before it. */
const signedValue = memo<number | undefined>(undefined, (written): number | undefined => {
  const element = unwrap(written)
  if (element.kind === "IntegerLiteral") return numberIn(element)
  const sign = element.kind === "PrefixExpression" && signOf(element)
  const operand = expressionIn(element)
  if ((sign !== "+" && sign !== "-") || !operand) return undefined
  const value = signedValue(operand)
  return value && sign === "-" ? -value : value
})

/** A sign counts as part of the literal: `-2147483648` is an `Int`, though `2147483648` is not. */
export function signedLiteralType(element: Element): Type | undefined {
  const value = signedValue(element)
  return value === undefined ? undefined : typeForValue(value)
}
