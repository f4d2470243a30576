// Type parameters that would have to be known when the program runs.

import {
  accessorsOf,
  annotatedType,
  calledName,
  type Element,
  explicitReceiverOf,
  isClassLiteral,
  isGenericName,
  modifierOf,
  parameterOwnerOf,
  parametersOf,
  typeArgumentListOf,
} from "../../../ast"
import { addModifier, removeModifier, together } from "../../../edits"
import { error, type Fix, insertAt } from "../../../report/finding"
import {
  type Attempt,
  chosenAt,
  type Definition,
  definitionOf,
  expectedType,
  expectsNothing,
  isFromLibrary,
  isSameClass,
  mentions,
  type ParameterType,
  partsOf,
  qualifierOf,
  resolve,
  solved,
  type Type,
  unknown,
  writtenType,
} from "../../../semantics"
import { headOf } from "../declarations/places"
import { defineKind, type Mistake, type Rule } from "../kind"
import { isParameter } from "./relations"

const code = "erased-type"

const say = {
  ErasedParameter: "What $1 stands for is not known when the program runs: make it 'reified' in an 'inline' function",
  NeedsReified: "'$2' has to know $1 when the program runs: make it 'reified' in an 'inline' function",
  ReifiedWithoutInline: "Only a type parameter of an 'inline' function can be 'reified'",
  MakeReified: "Make '$1' reified",
}

export function isErased(type: Type): type is ParameterType {
  return type.kind === "parameter" && !type.definition.element.has("reified")
}

function makeReified({ definition }: ParameterType, place: Element): Fix | undefined {
  const owner = parameterOwnerOf(definition.element)
  if (owner?.kind !== "FunctionDeclaration" || owner.source !== place.source) return undefined
  const inlining = owner.has("inline") ? undefined : addModifier(definitionOf(owner), "inline", place)
  return together([say.MakeReified, definition.name], inlining, insertAt(headOf(definition.element).from, "reified "))
}

export function erasedParameter(type: ParameterType, mark: Element): Mistake {
  return error(code, mark, [say.ErasedParameter, type.definition.name], makeReified(type, mark))
}

const checkClassLiteral: Rule = reference => {
  const operand = isClassLiteral(reference) ? explicitReceiverOf(reference) : undefined
  const type = operand && qualifierOf(operand)?.type
  return type && isErased(type) ? erasedParameter(type, operand) : undefined
}

const checkCatch: Rule = clause => {
  const written = annotatedType(parametersOf(clause)[0])
  const type = writtenType(written)
  return written && isErased(type) ? erasedParameter(type, written) : undefined
}

/** Whether the expected type cannot widen a type argument, as it does in `val a: Array<Any?> = arrayOf(t)`. */
function isFirmlyInferred(call: Element, type: ParameterType): boolean {
  const expected = expectedType(call)
  if (!expected || expectsNothing(call)) return true
  const isExactly = (part: Type): boolean => !part.variance && !part.loose && isParameter(part, type.definition)
  return !expected.loose && partsOf(expected).some(isExactly)
}

/** The type argument that comes from the expected type alone: fun <T> none(): Array<T> = emptyArray() */
function inferredFromExpected(call: Element, attempt: Attempt, parameter: Definition): Type {
  const expected = attempt.bindings.length || attempt.receiver ? undefined : expectedType(call)
  if (!expected || mentions(expected, part => part.loose)) return unknown
  const result = attempt.signature.result()
  const [own, wanted] = isSameClass(result, expected) ? [partsOf(result)[0], partsOf(expected)[0]] : [result, expected]
  return own && isParameter(own, parameter) && !own.nullable && !wanted.variance ? wanted : unknown
}

const checkCall: Rule = call => {
  const attempt = chosenAt(call)
  const { typeParameters = [] } = attempt?.signature ?? {}
  // The constructor of an array needs its item's class as well.
  const isArray = attempt?.definition.name === "Array" && isFromLibrary(attempt.definition)
  const reified = typeParameters.filter(({ element }) => isArray || element.has("reified"))
  const name = calledName(call)
  if (!attempt || !name || !reified.length || isGenericName(call)) return undefined
  const isWritten = !!typeArgumentListOf(call)
  if (!isWritten && resolve(call).attempt !== attempt) return undefined
  const types = reified.map(parameter => solved(attempt.substitution.get(parameter) ?? unknown))
  const fromExpected = isWritten ? [] : reified.map(parameter => inferredFromExpected(call, attempt, parameter))
  const erased =
    types.filter(isErased).find(type => isWritten || isFirmlyInferred(call, type)) ?? fromExpected.find(isErased)
  return erased && error(code, name, [say.NeedsReified, erased.definition.name, name.name], makeReified(erased, call))
}

const checkReified: Rule = parameter => {
  const modifier = modifierOf(parameter, "reified")
  const owner = parameterOwnerOf(parameter)
  if (!modifier || !owner || [owner, ...accessorsOf(owner)].some(each => each.has("inline"))) return undefined
  const fix = owner.kind === "FunctionDeclaration" ? addModifier(definitionOf(owner), "inline", owner) : undefined
  return error(code, modifier, say.ReifiedWithoutInline, fix, removeModifier(modifier))
}

export const notReified = defineKind({
  code,
  phrases: say,
  structureRules: {
    CallableReference: checkClassLiteral,
    CatchClause: checkCatch,
    CallExpression: checkCall,
    TypeParameter: checkReified,
  },
})
