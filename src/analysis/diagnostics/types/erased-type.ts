// Uses of type arguments that are no longer there when the program runs.

import { error, type Fix, insertAt, replaceWith } from "../../../report/finding"
import type { Message } from "../../../report/message"
import type { Attempt } from "../../../semantics/calls/attempts"
import { qualifierOf } from "../../../semantics/calls/qualifiers"
import { chosenAt, resolve } from "../../../semantics/calls/resolution"
import { isFullyKnown } from "../../../semantics/inference/certainty"
import { expectedType } from "../../../semantics/inference/expected"
import { nonNull } from "../../../semantics/inference/nullability"
import { declaredVariance, fit, Fit, isNothing, isSameClass } from "../../../semantics/inference/subtyping"
import { solved } from "../../../semantics/inference/variables"
import { builtin, builtinName } from "../../../semantics/library/library"
import type { Element } from "../../../semantics/model/element"
import { calledName, descendants } from "../../../semantics/model/expressions"
import { annotatedType, parametersOf, typeParametersOf } from "../../../semantics/model/parts"
import { type Definition, definitionOf, isFromLibrary } from "../../../semantics/names/definitions"
import { asInstanceOf, directSupertypes, hierarchyOf } from "../../../semantics/types/hierarchy"
import { spell } from "../../../semantics/types/render"
import {
  type ClassType,
  mentions,
  nullable,
  type ParameterType,
  partsOf,
  selfType,
  type Type,
  unknown,
  withoutVariance,
} from "../../../semantics/types/type"
import { writtenType } from "../../../semantics/types/written"
import { headOf } from "../declarations/places"
import { addModifier, modifierIn, removeModifier } from "../fixes/edits"
import { together } from "../fixes/expressions"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { expectsNothing } from "./clues"
import { areDifferent, isParameter, testedValueType, typeArgumentElements } from "./relations"

const code = "erased-type"

const say = {
  ErasedArguments: "Type arguments are gone when the program runs, so $1 cannot be checked: check for '$2' instead",
  ErasedFunction: "What a function takes and gives is gone when the program runs, so $1 cannot be checked",
  ErasedParameter: "What $1 stands for is not known when the program runs: make it 'reified' in an 'inline' function",
  NeedsReified: "'$2' has to know $1 when the program runs: make it 'reified' in an 'inline' function",
  ReifiedWithoutInline: "Only a type parameter of an 'inline' function can be 'reified'",
  MakeReified: "Make '$1' reified",
}

function isErased(type: Type): type is ParameterType {
  return type.kind === "parameter" && !type.definition.element.has("reified")
}

function makeReified({ definition }: ParameterType, place: Element): Fix | undefined {
  const owner = definition.element.parent?.parent
  if (owner?.kind !== "FunctionDeclaration" || owner.source !== place.source) return undefined
  const inlining = owner.has("inline") ? undefined : addModifier(definitionOf(owner), "inline", place)
  return together([say.MakeReified, definition.name], inlining, insertAt(headOf(definition.element).from, "reified "))
}

function erasedParameter(type: ParameterType, mark: Element): Mistake {
  return error(code, mark, [say.ErasedParameter, type.definition.name], makeReified(type, mark))
}

/** The arguments that a value of `given` must have if it is of the class `wanted`. Undefined if that is subtle. */
function impliedArguments(given: ClassType, wanted: ClassType): Map<Definition, Type> | undefined {
  const base = asInstanceOf(selfType(wanted.definition), given.definition)
  if (!base) return hierarchyOf(given).some(type => partsOf(type).length) ? undefined : new Map()
  const implied = new Map<Definition, Type>()
  for (const [index, argument] of base.args.entries()) {
    if (argument.kind === "parameter" && !argument.nullable) implied.set(argument.definition, given.args[index])
    else if (mentions(argument, ({ kind }) => kind === "parameter")) return undefined
  }
  return implied
}

function isBounded({ definition }: ClassType): boolean {
  return typeParametersOf(definition.element).some(parameter => directSupertypes(parameter).length)
}

function hasErasedArguments(given: ClassType, wanted: ClassType): boolean {
  const implied = impliedArguments(given, wanted)
  if (!implied || !isFullyKnown(given) || !isFullyKnown(wanted)) return false
  return typeParametersOf(wanted.definition.element).some((parameter, index) => {
    const argument = wanted.args[index]
    if (argument.variance === "*") return false
    const known = implied.get(definitionOf(parameter))
    const variance = argument.variance ?? declaredVariance(wanted, index)
    if (known && known.variance !== "*") {
      const [have, want] = [known, argument].map(withoutVariance)
      if (!variance) return areDifferent(have, want)
      return (variance === "out" ? fit(have, want) : fit(want, have)) === Fit.No
    }
    // All that is known is the bound, which may be enough: a is List<Any?>
    if ((known && isBounded(given)) || isBounded(wanted) || argument.kind === "unknown") return false
    return variance === "in" ? !isNothing(argument) : !variance || fit(nullable(builtin("Any")), argument) === Fit.No
  })
}

const checkTest: Rule = test => {
  const written = test.child("Type")
  const wanted = writtenType(written)
  if (!written || (wanted.kind === "class" && !wanted.args.length)) return undefined
  const given = nonNull(testedValueType(test))
  const answer = fit(given, wanted)
  // A star leaves the answer open, and is just what cannot be checked.
  if (answer === Fit.Yes || (answer === Fit.Maybe && wanted.kind !== "class")) return undefined
  if (isErased(wanted)) return erasedParameter(wanted, written)
  const known =
    given.kind === "parameter" && !directSupertypes(given.definition.element).length ? builtin("Any") : given
  if (known.kind !== "class") return undefined
  if (wanted.kind === "function") {
    const hasOnlyStars = partsOf(wanted).every(({ variance }) => variance === "*")
    const isWritten = descendants(written, ({ kind }) => kind === "FunctionType").length > 0
    const isChecked =
      hasOnlyStars ||
      !isWritten ||
      builtinName(known) !== "Any" ||
      (!wanted.parameters.length && wanted.result.nullable)
    return isChecked ? undefined : error(code, written, [say.ErasedFunction, spell(wanted)])
  }
  const generic = written.child("GenericType") ?? written
  const list = generic.kind === "GenericType" ? generic.child("TypeArguments") : undefined
  if (!list || wanted.kind !== "class" || !hasErasedArguments(known, wanted)) return undefined
  const stars = `<${typeArgumentElements(list)
    .map(() => "*")
    .join(", ")}>`
  const message: Message = [say.ErasedArguments, spell(wanted), generic.children[0].text + stars]
  return error(code, written, message, { ...replaceWith(list, stars), mayMoveError: true })
}

const checkClassLiteral: Rule = reference => {
  const [operand] = reference.child("class") ? reference.operands : []
  const type = operand && qualifierOf(operand)?.type
  return type && isErased(type) ? erasedParameter(type, operand) : undefined
}

const checkCatch: Rule = clause => {
  const written = parametersOf(clause).map(annotatedType)[0]
  const type = writtenType(written)
  return written && isErased(type) ? erasedParameter(type, written) : undefined
}

/** The place of a call may widen what is inferred: val a: Array<Any?> = arrayOf(t) */
function isFirmlyInferred(call: Element, type: ParameterType): boolean {
  const expected = expectedType(call)
  if (!expected || expectsNothing(call)) return true
  const isExactly = (part: Type): boolean => !part.variance && !part.loose && isParameter(part, type.definition)
  return !expected.loose && partsOf(expected).some(isExactly)
}

/** What a call without arguments takes from its place alone: fun <T> none(): Array<T> = emptyArray() */
function takenFromPlace(call: Element, attempt: Attempt, parameter: Definition): Type {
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
  if (!attempt || !name || !reified.length || (call.children.length === 2 && call.child("TypeArguments")))
    return undefined
  const isWritten = !!call.child("TypeArguments")
  if (!isWritten && resolve(call).attempt !== attempt) return undefined
  const types = reified.map(parameter => solved(attempt.substitution.get(parameter) ?? unknown))
  const taken = isWritten ? [] : reified.map(parameter => takenFromPlace(call, attempt, parameter))
  const erased = types.filter(isErased).find(type => isWritten || isFirmlyInferred(call, type)) ?? taken.find(isErased)
  return erased && error(code, name, [say.NeedsReified, erased.definition.name, name.name], makeReified(erased, call))
}

const checkReified: Rule = parameter => {
  const modifier = modifierIn(parameter, "reified")
  const owner = parameter.parent?.parent
  if (!modifier || !owner || [owner, ...owner.all("Accessor")].some(each => each.has("inline"))) return undefined
  const fix = owner.kind === "FunctionDeclaration" ? addModifier(definitionOf(owner), "inline", owner) : undefined
  return error(code, modifier, say.ReifiedWithoutInline, fix, removeModifier(modifier))
}

export const erasedType = defineKind({
  code,
  phrases: say,
  structureRules: {
    ...forNodes(["IsExpression", "TypeTest"], checkTest),
    CallableReference: checkClassLiteral,
    CatchClause: checkCatch,
    CallExpression: checkCall,
    TypeParameter: checkReified,
  },
})
