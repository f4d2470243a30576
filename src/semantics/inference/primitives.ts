// The names of the types that the JVM keeps unboxed.

const signedIntegers = ["Byte", "Short", "Int", "Long"]

export const javaPrimitives: ReadonlySet<string> = new Set(["Boolean", "Char", "Float", "Double", ...signedIntegers])

/** With Kotlin's unsigned integers. Each has an array class of its own: `IntArray` */
export const primitives: ReadonlySet<string> = new Set([...javaPrimitives, ...signedIntegers.map(name => `U${name}`)])
