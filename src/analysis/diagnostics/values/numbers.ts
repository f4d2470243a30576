import { builtinName, type Type } from "../../../semantics"

const numbers = new Set(["Byte", "Short", "Int", "Long", "UByte", "UShort", "UInt", "ULong", "Float", "Double"])

export const isNumeric = (type: Type): boolean => numbers.has(builtinName(type))

/** To a learner, a CharSequence is a String. */
export const scalarName = (type: Type): string => builtinName(type).replace("CharSequence", "String")

export const isFloating = (name: string): boolean => name === "Float" || name === "Double"

/** The calls that convert one type of number to another. A fraction gets to the small ones only by way of Int. */
export function numberConversion(from: string, to: string): string {
  const step = isFloating(from) && (to === "Byte" || to === "Short") ? ".toInt()" : ""
  return `${step}.to${to}()`
}
