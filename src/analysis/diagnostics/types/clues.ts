// Whether anything tells a call's type arguments. Inference cannot say: it also finds none where it is unsure.

import type { Attempt, Binding } from "../../../semantics/calls/attempts"
import { chosenAt } from "../../../semantics/calls/resolution"
import { lambdaTypeFor } from "../../../semantics/calls/signatures"
import { ownerOfArguments } from "../../../semantics/calls/sites"
import { chooserOf } from "../../../semantics/inference/expected"
import { isSameClass } from "../../../semantics/inference/subtyping"
import { builtinName } from "../../../semantics/library/library"
import { type Element, ofKind } from "../../../semantics/model/element"
import { lastExpression } from "../../../semantics/model/expressions"
import { deeper } from "../../../semantics/model/memo"
import { annotatedType, parametersOf, unwrap, wrapped } from "../../../semantics/model/parts"
import { type Definition, isFromLibrary } from "../../../semantics/names/definitions"
import { directSupertypes } from "../../../semantics/types/hierarchy"
import { type ClassType, mentions, type Type } from "../../../semantics/types/type"
import { isParameter } from "./relations"

function mayMention(type: Type | undefined, parameter: Definition): boolean {
  return !!type && mentions(type, part => part.kind === "unknown" || isParameter(part, parameter))
}

/** A lambda that takes a plain `T` cannot be looked at until `T` is known: compareBy { it.length } */
function waitsFor(parameter: Definition, { argument: { value }, parameter: { type } }: Binding): boolean {
  const lambda = value && unwrap(value)
  if (lambda?.kind !== "LambdaExpression" || parametersOf(lambda).some(annotatedType)) return false
  const inputs = lambdaTypeFor(type)?.parameters ?? []
  return inputs.every(({ kind }) => kind === "parameter") && inputs.some(input => isParameter(input, parameter))
}

/** Whether the call itself may tell a type parameter. The argument `except` does not count. */
function hasClue({ signature, bindings, receiver }: Attempt, parameter: Definition, except?: Binding): boolean {
  const isGeneric = (bound: Type): boolean => mentions(bound, ({ kind }) => kind === "parameter")
  if (directSupertypes(parameter.element).some(isGeneric)) return true
  const given = bindings.filter(each => each !== except && !waitsFor(parameter, each)).map(each => each.parameter.type)
  const bounds = signature.typeParameters.flatMap(({ element }) => directSupertypes(element))
  return [...given, ...bounds, receiver && signature.receiver].some(type => mayMention(type, parameter))
}

function inferringAttemptAt(call: Element): Attempt | undefined {
  const attempt = call.child("TypeArguments") ? undefined : chosenAt(call)
  return attempt?.signature.element?.child("ContextParameters") ? undefined : attempt
}

/** Whether neither a call nor its place tells one of its type parameters. */
function isUntold(call: Element, attempt: Attempt, parameter: Definition, except?: Binding): boolean {
  if (hasClue(attempt, parameter, except)) return false
  const result = attempt.signature.result()
  if (!mayMention(result, parameter)) return true
  // A place that takes anything still suits a bare `T`: println(materialize())
  if (result.kind !== "class") return standsAlone(wrapped(call))
  return expectsNothing(call) || deeper(false, () => isPassedOn(call, result, parameter))
}

/** Whether a type parameter only becomes one of the call around, which is untold too: mapOf(1 to listOf()) */
function isPassedOn(call: Element, result: ClassType, parameter: Definition): boolean {
  const taker = takerOf(wrapped(call))
  const wanted = taker?.binding.parameter.type
  if (!taker || wanted?.kind !== "class" || !isSameClass(wanted, result)) return false
  const [target, ...others] = wanted.args.filter((_, index) => mayMention(result.args[index], parameter))
  const isOnlyThere =
    target?.kind === "parameter" && wanted.args.filter(each => mayMention(each, target.definition)).length === 1
  return isOnlyThere && !others.length && isLeftTo(taker.binding, taker.call, target)
}

const isCall = ofKind("CallExpression", "BinaryExpression")

/** The call that a value is an argument of, and the parameter that takes it. */
function takerOf(value: Element): { call: Element; binding: Binding } | undefined {
  const holder = value.parent?.kind === "NamedArgument" ? value.parent.parent : value.parent
  const call = holder?.kind === "ArgumentList" ? ownerOfArguments(holder) : holder
  const binding = call && isCall(call) && chosenAt(call)?.bindings.find(({ argument }) => argument.value === value)
  return call && binding ? { call, binding } : undefined
}

/** Whether `wanted`, which a call asks of an argument, is a type parameter that only this argument could tell. */
function isLeftTo(binding: Binding, call: Element, wanted: Type | undefined): boolean {
  if (wanted?.kind !== "parameter" || directSupertypes(wanted.definition.element).length) return false
  const attempt = inferringAttemptAt(call)
  if (!attempt?.signature.typeParameters.includes(wanted.definition)) return false
  return isUntold(call, attempt, wanted.definition, binding)
}

const isNamedDeclaration = ofKind("VariableDeclaration", "PropertyDeclaration", "FunctionDeclaration")

/** Another delegate may take its type arguments from the property's owner. */
function isLibraryFunctionCall(value: Element): boolean {
  const definition = chosenAt(unwrap(value))?.definition
  return definition?.kind === "function" && isFromLibrary(definition)
}

function standsAlone(value: Element): boolean {
  const { parent } = value
  if (!parent) return false
  if (value.kind === "ExpressionStatement") return parent.kind === "Block" && !chooserOf(value)
  const isReceiver = parent.kind === "MemberExpression" || parent.kind === "ForClause" || parent.child("ArithOp")
  if (isReceiver) return parent.operands[0] === value
  if (parent.kind === "Delegate" && !isLibraryFunctionCall(value)) return false
  const owner = parent.kind === "Accessor" || parent.kind === "Delegate" ? parent.parent : parent
  return !!owner && isNamedDeclaration(owner) && !annotatedType(owner) && !annotatedType(parent)
}

/** List(3) { emptyList() } */
function isUnaskedResult(value: Element): boolean {
  const lambda = value.parent
  if (lambda?.kind !== "LambdaExpression" || lastExpression(lambda, true) !== unwrap(value)) return false
  const taker = lambda.text.includes("return@") ? undefined : takerOf(wrapped(lambda))
  if (!taker) return false
  const { parameters = [], result } = lambdaTypeFor(taker.binding.parameter.type) ?? {}
  const isInput = result?.kind === "parameter" && parameters.some(input => mayMention(input, result.definition))
  return !isInput && isLeftTo(taker.binding, taker.call, result)
}

/** Whether it is sure that the place of an expression says nothing about the parts of its type. */
export function expectsNothing(expression: Element): boolean {
  const value = wrapped(expression)
  if (standsAlone(value)) return true
  return deeper(false, () => {
    const taker = takerOf(value)
    if (!taker) return isUnaskedResult(value)
    const { type } = taker.binding.parameter
    return builtinName(type) === "Any" || isLeftTo(taker.binding, taker.call, type)
  })
}

/** A type parameter of a call that nothing tells. */
export function untoldParameterOf(call: Element): Definition | undefined {
  const attempt = inferringAttemptAt(call)
  return attempt?.signature.typeParameters.find(parameter => isUntold(call, attempt, parameter))
}
