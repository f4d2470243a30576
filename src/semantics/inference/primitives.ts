// The names of the types that the JVM keeps unboxed.

import { builtin, builtinName } from "../library/library"
import { altered, type Type } from "../types/type"

/** These include the unsigned integers. Each has an array class of its own: `IntArray` */
export const primitives: ReadonlySet<string> = new Set(
  "Boolean Char Float Double Byte Short Int Long UByte UShort UInt ULong".split(" "),
)

/** The array behind a `vararg`. It is a primitive one only if the parameter was `declared` so. */
export function arrayOf(item: Type, declared = item): Type {
  const name = builtinName(declared)
  if (primitives.has(name) && !declared.nullable) return builtin(`${name}Array`)
  return builtin("Array", altered(item, { variance: "out" }))
}
