// What a lambda that is an argument has to give, and what it decides about its call.

import { chosenAt } from "../../../semantics/calls/resolution"
import { callOf } from "../../../semantics/flow/contracts"
import { expectedType } from "../../../semantics/inference/expected"
import { typeOf } from "../../../semantics/inference/expressions"
import { resultsOf, shapeOf } from "../../../semantics/inference/lambdas"
import { isFree } from "../../../semantics/inference/subtyping"
import { builtinName } from "../../../semantics/library/library"
import type { Element } from "../../../semantics/model/element"
import { descendants, isLambda, lambdasOf } from "../../../semantics/model/expressions"
import { unwrap } from "../../../semantics/model/parts"
import { asInstanceOf } from "../../../semantics/types/hierarchy"
import { altered } from "../../../semantics/types/shape"
import { type FunctionType, mentions, type Type } from "../../../semantics/types/type"

/** The type of the parameter that a lambda is passed to, as it is declared. */
function declaredTypeFor(lambda: Element): FunctionType | undefined {
  const call = callOf(lambda)
  const bindings = call?.kind === "CallExpression" ? chosenAt(call)?.bindings : undefined
  const type = bindings?.find(({ argument }) => argument.value === lambda)?.parameter.type
  return type?.kind === "function" ? type : undefined
}

function isSameParameter(a: Type, b: Type): boolean {
  return a.kind === "parameter" && b.kind === "parameter" && a.definition === b.definition && !a.nullable && !b.nullable
}

/** What a lambda takes is settled before its body is read, so it has to give the same: fold(0) { a, b -> a } */
function accumulatorOf(lambda: Element): Type | undefined {
  const declared = declaredTypeFor(lambda)
  const call = callOf(lambda)
  if (!declared || !call || declared.hasReceiver || expectedType(call)) return undefined
  const type =
    shapeOf(lambda).parameters?.[declared.parameters.findIndex(each => isSameParameter(each, declared.result))]
  const isPlain = type?.kind === "class" && !type.args.length && !type.nullable && builtinName(type) !== "Nothing"
  return isPlain ? altered(type, { loose: false }) : undefined
}

/** What a lambda has to give, unless its own body has a say in that. */
export function firmResultOf(lambda: Element): Type | undefined {
  const { result } = shapeOf(lambda)
  if (!result) return undefined
  return mentions(result, part => part.loose || isFree(part)) ? accumulatorOf(lambda) : result
}

/** Where a lambda decides the type, the compiler marks the line of its result instead: run { ⏎ 1 ⏎ } */
export function mayLieInLambda(value: Element, expected: Type): boolean {
  const type = typeOf(value)
  const spansLines = value.source.doc.lineAt(value.from).to < value.to
  if (!spansLines || !mentions(type, part => part.loose)) return false
  const isOtherClass = !type.loose && expected.kind === "class" && !asInstanceOf(type, expected.definition)
  const call = unwrap(value)
  // What stands before the dot is settled before the call.
  const parts = call.kind === "CallExpression" ? call.children.slice(1) : [call]
  return !isOtherClass && parts.some(part => descendants(part, isLambda).some(lambda => !firmResultOf(lambda)))
}

/** The result of the lambda that alone decides a call's type, and what it would have to be: map { ⏎ it ⏎ } */
export function decidingResult(value: Element, expected: Type): { result: Element; wanted: Type } | undefined {
  const call = unwrap(value)
  const lambdas = call.kind === "CallExpression" && !call.operands[0].child("?.") ? lambdasOf(call) : []
  const declared = lambdas.length === 1 ? declaredTypeFor(lambdas[0]) : undefined
  const signature = declared && chosenAt(call)?.signature
  if (!signature || call.child("TypeArguments")) return undefined
  const isDecided = (type: Type): boolean => isSameParameter(type, declared.result)
  const otherInputs = [
    signature.receiver ?? [],
    signature.parameters.slice(0, -1).map(({ type }) => type),
    declared.parameters,
  ].flat()
  const [result, ...others] = resultsOf(lambdas[0])
  if (!result || others.length || otherInputs.some(type => mentions(type, isDecided))) return undefined
  const given = signature.result()
  if (isDecided(given)) return { result, wanted: expected }
  const isSameClass = given.kind === "class" && expected.kind === "class" && given.definition === expected.definition
  return isSameClass && given.args.length === 1 && isDecided(given.args[0])
    ? { result, wanted: expected.args[0] }
    : undefined
}
