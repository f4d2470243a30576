// Makes and copies types. They come in two shapes, since objects of many shapes are slow to read, and each
// `{ ...type }` would add one. Most are class types, so those get no room for the fields of other kinds.

import type { ClassType, Type } from "./type"

/** TypeScript sees to it that a copy leaves out none of these. */
type FieldsOf<T> = Record<T extends Type ? keyof T : never, unknown>

type Given = Partial<FieldsOf<Type>>

function asClassType(type: Given): FieldsOf<ClassType> {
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
  }
}

function asOtherType(type: Given): FieldsOf<Exclude<Type, ClassType>> {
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
    parameters: type.parameters,
    result: type.result,
    hasReceiver: type.hasReceiver,
    hasContext: type.hasContext,
    suspend: type.suspend,
    reflected: type.reflected,
    parts: type.parts,
    variable: type.variable,
    reason: type.reason,
    written: type.written,
    free: type.free,
    origin: type.origin,
    awaits: type.awaits,
  }
}

export function makeType<T extends Type>(fields: T): T {
  return (fields.kind === "class" ? asClassType(fields) : asOtherType(fields)) as T
}

/** A copy of a type with other values in some fields. */
export function altered<T extends Type>(type: T, changes: Partial<T>): T {
  return Object.assign(makeType(type), changes)
}
