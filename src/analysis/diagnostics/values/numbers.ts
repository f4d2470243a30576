import { builtinName } from "../../../semantics/library/library"
import type { Type } from "../../../semantics/types/type"

const numbers = new Set(["Byte", "Short", "Int", "Long", "UByte", "UShort", "UInt", "ULong", "Float", "Double"])

export const isNumeric = (type: Type): boolean => numbers.has(builtinName(type))

/** To a learner, a CharSequence is a String. */
export const scalarName = (type: Type): string => builtinName(type).replace("CharSequence", "String")
