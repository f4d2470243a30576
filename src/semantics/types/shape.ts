// Makes and copies types. All get the same fields, since objects of many shapes are slow to read, and each
// `{ ...type }` would add a shape.

import type { Type } from "./type"

type FieldOf<T> = T extends Type ? keyof T : never

type Fields = Record<FieldOf<Type>, unknown>

function copyOf(type: Partial<Fields>): Fields {
  return {
    kind: type.kind,
    nullable: type.nullable,
    definite: type.definite,
    isNull: type.isNull,
    platform: type.platform,
    variance: type.variance,
    loose: type.loose,
    narrowable: type.narrowable,
    definition: type.definition,
    args: type.args,
    flexible: type.flexible,
    literal: type.literal,
    parameters: type.parameters,
    result: type.result,
    hasReceiver: type.hasReceiver,
    hasContext: type.hasContext,
    suspend: type.suspend,
    reflected: type.reflected,
    parts: type.parts,
    variable: type.variable,
    written: type.written,
    free: type.free,
    origin: type.origin,
    awaits: type.awaits,
  }
}

const blank = copyOf({})

export function makeType<T extends Type>(fields: T): T {
  return Object.assign(copyOf(blank), fields)
}

/** A copy of a type with other values in some fields. */
export function altered<T extends Type>(type: T, changes: Partial<T>): T {
  return Object.assign(copyOf(type), changes) as T
}
