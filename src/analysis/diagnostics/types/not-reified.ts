// Type parameters that would have to be known when the program runs.

import {
  accessorsOf,
  annotatedType,
  calledName,
  type Element,
  explicitReceiverOf,
  headOf,
  isClassLiteral,
  isGenericName,
  modifierOf,
  parameterOwnerOf,
  parametersOf,
} from "../../../ast"
import { addModifier, removeModifier, together } from "../../../edits"
import { error, type Fix, insertAt } from "../../../report/finding"
import {
  chosenAt,
  definitionOf,
  isFromLibrary,
  type ParameterType,
  qualifierOf,
  type Type,
  typeParameterPassedBy,
  writtenType,
} from "../../../semantics"
import { defineKind, type Mistake, type Rule } from "../kind"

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

const checkCall: Rule = call => {
  const attempt = chosenAt(call)
  const { typeParameters = [] } = attempt?.signature ?? {}
  // The constructor of an array needs its item's class as well.
  const isArray = attempt?.definition.name === "Array" && isFromLibrary(attempt.definition)
  const reified = typeParameters.filter(({ element }) => isArray || element.has("reified"))
  const name = calledName(call)
  if (!name || !reified.length || isGenericName(call)) return undefined
  const erased = reified.flatMap(parameter => typeParameterPassedBy(call, parameter) ?? []).find(isErased)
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
