// The types of `A::b` and `A::class`.

import { qualifierOf } from "../calls/qualifiers"
import { resolve } from "../calls/resolution"
import { selectionOf } from "../calls/selection"
import { builtin } from "../library/library"
import type { Element } from "../model/element"
import { nullable, substitute, type Type, unknown } from "../types/type"
import { typeOf } from "./expressions"
import { nonNull } from "./nullability"
import { settle, solved } from "./variables"

function classLiteralType(operand: Element | undefined): Type {
  if (!operand) return unknown
  const named = qualifierOf(operand)?.type
  const type = named ?? nonNull(settle(typeOf(operand)))
  const star: Type = { ...nullable(builtin("Any")), variance: "*" }
  const erased = type.kind === "class" ? { ...type, args: type.args.map(() => star) } : type
  return builtin("reflect.KClass", named ? erased : { ...erased, variance: "out" })
}

export function referenceType(element: Element): Type {
  if (element.child("class")) return classLiteralType(element.operands[0])
  const { attempt, type: result } = resolve(element)
  const { site, attempts } = selectionOf(element)
  if (!attempt || !site || attempts.length > 1) return unknown
  const { definition, signature, substitution } = attempt
  const receiver = site.isUnbound && site.receiver ? [site.receiver] : []
  if (definition.kind === "property") {
    const name = `reflect.K${definition.element.child("var") ? "Mutable" : ""}Property${receiver.length}`
    return builtin(name, ...receiver, result)
  }
  // What is expected may leave out parameters that have defaults.
  const given = site.arguments?.length === attempt.bindings.length && attempt.bindings.map(({ expected }) => expected)
  const parameters =
    given || signature.parameters.map(({ type, isVararg }) => (isVararg ? unknown : substitute(type, substitution)))
  const reflected = builtin("reflect.KFunction", result)
  return {
    kind: "function",
    parameters: [...receiver, ...parameters.map(solved)],
    result,
    suspend: signature.isSuspend,
    reflected,
  }
}
