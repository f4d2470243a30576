// The shape of generated/stdlib.ts, which scripts/generate-stdlib.ts writes.

/**
 * A function or property, with the signatures of its overloads. `returns` is the simple name of the
 * type that it gives, `this` for its receiver's, or empty if that depends on the call.
 */
export type Callable = [name: string, returns: string, ...signatures: string[]]

export interface StdlibType {
  kind: "class" | "interface" | "enum" | "annotation"
  supertypes: string[]
}

export interface StdlibData {
  types: Record<string, StdlibType>
  /** Members and extensions by the receiver's name. Top-level ones are under "", static ones under `Int.Companion`. */
  callables: Record<string, Callable[]>
}
