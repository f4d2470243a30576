// `is` with type arguments, which are no longer there when the program runs.

import { descendants, type Element, typeArgumentListOf, typeArgumentsOf, typeIn, typeParametersOf } from "../../../ast"
import { error, replaceWith } from "../../../report/finding"
import type { Message } from "../../../report/message"
import {
  asInstanceOf,
  builtin,
  builtinName,
  type ClassType,
  declaredVariance,
  type Definition,
  definitionOf,
  directSupertypes,
  fit,
  Fit,
  type FunctionType,
  hierarchyOf,
  isFullyKnown,
  isNothing,
  mentions,
  nonNull,
  nullable,
  partsOf,
  renderType,
  selfType,
  type Type,
  withoutVariance,
  writtenType,
} from "../../../semantics"
import { defineKind, forNodes, type Rule } from "../kind"
import { erasedParameter, isErased } from "./not-reified"
import { areDifferent, starsFor, testedValueType } from "./relations"

const code = "erased-type"

const say = {
  ErasedArguments: "Type arguments are gone when the program runs, so $1 cannot be checked: check for '$2' instead",
  ErasedFunction: "What a function takes and gives is gone when the program runs, so $1 cannot be checked",
}

/** The type arguments that follow for `wanted`: a `List<Int>` can only be an `ArrayList<Int>`. Undefined if unsure. */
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

export function hasErasedArguments(given: ClassType, wanted: ClassType): boolean {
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
    // Only the parameter's bound is known of the argument, and that may be enough: a is List<Any?>
    if ((known && isBounded(given)) || isBounded(wanted) || argument.kind === "unknown") return false
    return variance === "in" ? !isNothing(argument) : !variance || fit(nullable(builtin("Any")), argument) === Fit.No
  })
}

/** Only the number of a function's parameters can be checked: a is Function1<*, *> */
function asksMoreThanArity(written: Element, wanted: FunctionType): boolean {
  const hasArrow = descendants(written, ({ kind }) => kind === "FunctionType").length > 0
  return hasArrow && (!wanted.parameters.every(isNothing) || !wanted.result.nullable)
}

const checkTest: Rule = test => {
  const written = typeIn(test)
  const wanted = writtenType(written)
  if (!written || (wanted.kind === "class" && !wanted.args.length)) return undefined
  const given = nonNull(testedValueType(test))
  const answer = fit(given, wanted)
  // Between classes, "maybe" comes from a star, and that test cannot be made either: List<*> is List<Int>
  if (answer === Fit.Yes || (answer === Fit.Maybe && wanted.kind !== "class")) return undefined
  if (isErased(wanted)) return erasedParameter(wanted, written)
  const isUnbounded = given.kind === "parameter" && !directSupertypes(given.definition.element).length
  const known = isUnbounded ? builtin("Any") : given
  if (known.kind !== "class") return undefined
  if (wanted.kind === "function") {
    const isErasedFunction = builtinName(known) === "Any" && asksMoreThanArity(written, wanted)
    return isErasedFunction ? error(code, written, [say.ErasedFunction, renderType(wanted)]) : undefined
  }
  const generic = written.kind === "GenericType" ? written : typeIn(written)
  const list = generic?.kind === "GenericType" ? typeArgumentListOf(generic) : undefined
  if (!list || wanted.kind !== "class" || !hasErasedArguments(known, wanted)) return undefined
  const stars = starsFor(typeArgumentsOf(generic))
  const message: Message = [say.ErasedArguments, renderType(wanted), `${typeIn(generic)?.text}${stars}`]
  return error(code, written, message, { ...replaceWith(list, stars), mayMoveError: true })
}

export const erasedType = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(["IsExpression", "TypeTest"], checkTest),
})
