// `::class` after a nullable value or type, or after type arguments: List<Int>::class

import { explicitReceiverOf, isClassLiteral, tokenOf, typeArgumentListOf } from "../../../ast"
import { appendCall, removeTail } from "../../../edits"
import { error } from "../../../report/finding"
import { builtinName, mayBeNull, qualifierOf, renderType, typeOf } from "../../../semantics"
import { defineKind, type Rule } from "../kind"

const code = "invalid-class-literal"

const say = {
  NullableValue: "This $1 may be null, and null has no class: check it first",
  NullableType: "A class is the same with or without '?': remove it",
  TypeArguments: "A class is the same whatever its type arguments are: remove them",
}

const check: Rule = reference => {
  const operand = isClassLiteral(reference) ? explicitReceiverOf(reference) : undefined
  if (!operand) return undefined
  const named = qualifierOf(operand)?.type
  if (!named) {
    const type = typeOf(operand)
    if (type.kind === "unknown" || !mayBeNull(type)) return undefined
    return error(code, operand, [say.NullableValue, renderType(type)], appendCall(operand, "!!"))
  }
  const mark = tokenOf(reference, "?")
  if (mark) return error(code, mark, say.NullableType, removeTail(mark))
  // The arguments of an alias count only if they reach its class: typealias A<T> = String
  const list =
    named.kind === "class" && named.args.length && builtinName(named) !== "Array" && typeArgumentListOf(operand)
  return list ? error(code, list, say.TypeArguments, removeTail(list)) : undefined
}

export const invalidClassLiteral = defineKind({ code, phrases: say, rules: { CallableReference: check } })
