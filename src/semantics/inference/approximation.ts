// Approximates the inferred type of a non-local declaration by one that could be written.

import { deeper } from "../../ast"
import { builtin } from "../library/library"
import { supertypesOf } from "../types/hierarchy"
import { altered, type ClassType, declaredVariance, mapParts, mentions, nullable, type Type } from "../types/type"
import { unknown } from "../unsure"
import { commonSupertype, starProjection } from "./combining"
import { mayBeNull, nonNull } from "./nullability"

/** Outside its own class, an anonymous object is known only by its supertype. */
export function withoutAnonymous(type: Type): Type {
  if (type.kind !== "class" || type.definition.element.kind !== "ObjectExpression") {
    return mapParts(type, withoutAnonymous)
  }
  return altered(supertypesOf(type)[0] ?? builtin("Any"), { nullable: type.nullable })
}

function hasIntersection(type: Type): boolean {
  return mentions(type, ({ kind }) => kind === "intersection")
}

/** Replaces each intersection by the common supertype of its parts: `val a = listOf(1, "b")` is a `List<Any>`. */
export function withoutIntersections(type: Type): Type {
  if (!hasIntersection(type)) return type
  switch (type.kind) {
    case "intersection": {
      const common = deeper<Type>(unknown, () => withoutIntersections(commonSupertype(type.parts)))
      return mayBeNull(type) ? nullable(common) : nonNull(common)
    }
    case "class":
      return altered(type, { args: type.args.map((_, index) => widenedArgument(type, index)) })
    case "function":
      return type.parameters.some(hasIntersection)
        ? unknown
        : altered(type, { result: withoutIntersections(type.result) })
    default:
      return type
  }
}

/** A widened invariant argument becomes a projection: `val a = mutableListOf(1, "b")` is a `MutableList<out Any>`. */
function widenedArgument(owner: ClassType, index: number): Type {
  const argument = owner.args[index]
  if (!hasIntersection(argument)) return argument
  const variance = declaredVariance(owner, index)
  if (variance === "in" || argument.variance === "in" || argument.variance === "*") return starProjection()
  const wider = withoutIntersections(argument)
  return variance === "out" ? wider : altered(wider, { variance: "out" })
}
