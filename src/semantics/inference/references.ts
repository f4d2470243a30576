// The types of `A::b` and `A::class`.

import { type Element, explicitReceiverOf, hasVar, isClassLiteral } from "../../ast"
import type { Attempt } from "../calls/attempts"
import { qualifierOf } from "../calls/qualifiers"
import { resolve } from "../calls/resolution"
import { selectionOf } from "../calls/selection"
import type { Site } from "../calls/sites"
import { builtin } from "../library/library"
import { typeOf } from "../recursion"
import { altered, substitute, type Type } from "../types/type"
import { unknown } from "../unsure"
import { starProjection } from "./combining"
import { nonNull } from "./nullability"
import { settle, solved } from "./variables"

function classLiteralType(operand: Element | undefined): Type {
  if (!operand) return unknown
  const named = qualifierOf(operand)?.type
  const type = named ?? nonNull(settle(typeOf(operand)))
  const star = starProjection()
  const erased = type.kind === "class" ? altered(type, { args: type.args.map(() => star) }) : type
  return builtin("reflect.KClass", named ? erased : altered(erased, { variance: "out" }))
}

function parameterTypes({ signature, substitution, bindings }: Attempt, site: Site): Type[] {
  // The expected type may leave out parameters that have defaults.
  if (site.arguments?.length === bindings.length) return bindings.map(({ expected }) => expected)
  return signature.parameters.map(({ type, isVararg }) => (isVararg ? unknown : substitute(type, substitution)))
}

export function referenceType(element: Element): Type {
  if (isClassLiteral(element)) return classLiteralType(explicitReceiverOf(element))
  const { attempt, type: result } = resolve(element)
  const { site, attempts } = selectionOf(element)
  if (!attempt || !site || attempts.length > 1) return unknown
  const { definition, signature } = attempt
  const receiver = site.isUnbound && site.receiver ? [site.receiver] : []
  if (definition.kind === "property") {
    const family = hasVar(definition.element) ? "KMutableProperty" : "KProperty"
    return builtin(`reflect.${family}${receiver.length}`, ...receiver, result)
  }
  const parameters = [...receiver, ...parameterTypes(attempt, site).map(solved)]
  const reflected = builtin("reflect.KFunction", result)
  const hasReceiver = !!site.isUnbound && !!signature.receiver
  return { kind: "function", parameters, result, hasReceiver, suspend: signature.isSuspend, reflected }
}
