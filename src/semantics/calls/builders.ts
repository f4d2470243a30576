// Infers a type argument from what a lambda does with its receiver: buildList { add(1) }

import { fit } from "../inference/subtyping"
import { type Element, ofKind } from "../model/element"
import { descendants } from "../model/expressions"
import { selectionOf, typeOf } from "../recursion"
import { mapParts, mentions, type Type, type Variable } from "../types/type"
import { contendersOf } from "./contenders"

const isCall = ofKind("CallExpression", "IndexExpression", "AssignmentExpression")

/** The builder's variable that a type stands for, perhaps by way of an extension's own: this += 1 */
function awaitedBy(type: Type): Variable | undefined {
  if (type.kind === "unknown") return type.awaits
  const bounds = type.kind === "variable" ? [...type.variable.lower, ...type.variable.upper] : []
  return bounds.map(bound => (bound.kind === "unknown" ? bound.awaits : undefined)).find(Boolean)
}

function withAwaited(type: Type): Type {
  const variable = awaitedBy(type)
  if (!variable) return mapParts(type, withAwaited)
  return { kind: "variable", variable, nullable: type.nullable, variance: type.variance }
}

export function inferFromBuilder(lambda: Element): void {
  for (const call of descendants(lambda, isCall)) {
    for (const { argument, expected } of contendersOf(selectionOf(call))[0]?.bindings ?? []) {
      if (argument.value && mentions(expected, awaitedBy)) fit(typeOf(argument.value), withAwaited(expected))
    }
  }
}
