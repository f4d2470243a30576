// An integer literal is an `Int` unless its place wants another integer type: val a: Long = 1

import { integerValue, parseNumberLiteral } from "../../parser/number-literal"
import { lookup } from "../../syntax/lookup"
import { builtin, builtinName } from "../library/library"
import type { Element } from "../model/element"
import { type Type, unknown } from "../types/type"

const bits = lookup({ Byte: 8, Short: 16, Int: 32, Long: 64 })

export function isLiteral(type: Type): boolean {
  return type.kind === "class" && type.literal !== undefined
}

export function withLiteral(type: Type, literal: number): Type {
  return type.kind === "class" ? { ...type, literal } : type
}

/** Whether `type` is that of a literal which can become `target`. */
export function literalBecomes(type: Type, target: Type): boolean {
  if (type.kind !== "class" || type.literal === undefined) return false
  const name = builtinName(target)
  const isUnsigned = name.startsWith("U")
  const size = bits[isUnsigned ? name.slice(1) : name]
  if (!size || isUnsigned !== builtinName(type).startsWith("U")) return false
  // A computed value becomes only a Long: val a: Byte = 1 + 2
  if (Number.isNaN(type.literal)) return size >= 32
  const limit = 2 ** (isUnsigned ? size : size - 1)
  return type.literal >= -limit && type.literal < limit
}

/** The type of an `IntegerLiteral` or an `UnsignedLiteral`. */
export function integerType(element: Element): Type {
  const parts = parseNumberLiteral(element.text)
  if (!parts || parts.problem) return unknown
  const value = Number(integerValue(parts))
  const prefix = element.kind === "UnsignedLiteral" ? "U" : ""
  const small = withLiteral(builtin(`${prefix}Int`), value)
  return literalBecomes(small, small) ? small : builtin(`${prefix}Long`)
}
