import { hierarchyOf, supertypesOf } from "../types/hierarchy"
import { altered, type Type } from "../types/type"

/** Whether a value of the type can be null. That of a type parameter can, unless a bound forbids it. */
export function mayBeNull(type: Type): boolean {
  if (type.nullable) return true
  if (type.definite || type.platform) return false
  if (type.kind === "intersection") return type.parts.every(mayBeNull)
  if (type.kind !== "parameter") return false
  const bounds = hierarchyOf(type).filter(bound => bound.kind === "parameter")
  return !bounds.some(bound => supertypesOf(bound).some(limit => limit.kind !== "parameter" && !limit.nullable))
}

export function acceptsNull(type: Type): boolean {
  return !!(type.nullable || type.platform)
}

export function nonNull(type: Type): Type {
  const plain: Type = acceptsNull(type) ? altered(type, { nullable: false, platform: false, isNull: false }) : type
  return mayBeNull(plain) ? altered(plain, { definite: true }) : plain
}
