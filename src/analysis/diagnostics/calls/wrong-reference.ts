// A function is passed where one with other parameters is expected: listOf(1).map(::parse)

import { callWithArgument, type Element, isVariable } from "../../../ast"
import { error } from "../../../report/finding"
import {
  type Attempt,
  bindingOf,
  builtinName,
  expectedType,
  fit,
  Fit,
  lookUp,
  mentions,
  selectionOf,
  type Site,
  type Type,
  unknown,
} from "../../../semantics"
import { declared, unless } from "../degree"
import { defineKind, type Mistake, type Rule } from "../kind"
import { invisibleAccess } from "../names/invisible-member"
import { worded } from "../wording"
import { isOnOneLine, markOf } from "./marks"
import { parameterListsOf } from "./wrong-arguments"

const code = "type-mismatch"

const say = {
  WrongReference: "'$1' takes $2, but here it would be called with $3: use a lambda that passes what it needs",
  WrongResult: "'$1' gives $2, but here a function has to give $3: use a lambda that converts the result",
  Suspends: "'$1' suspends, but here a plain function is expected",
}

/** The compiler adapts a reference to its expected type through defaults, a `vararg`, a receiver or type arguments. */
function cannotBeAdapted({ definition, signature, owner }: Attempt): boolean {
  const { typeParameters, receiver, parameters } = signature
  const isPlain = definition.kind === "function" && !owner && !receiver && !typeParameters.length
  return isPlain && parameters.every(({ hasDefault, isVararg }) => !hasDefault && !isVararg)
}

/** Whether it goes to a variable or a parameter that is declared with a function type, and does not take any. */
function isPassedAsFunction(reference: Element): boolean {
  const { parent } = reference
  if (parent && isVariable(parent)) return isOnOneLine(parent) && expectedType(reference)?.kind === "function"
  const call = callWithArgument(reference)
  const [attempt, ...rivals] = call ? selectionOf(call).attempts : []
  const type = attempt && bindingOf(attempt, reference)?.parameter.type
  return !rivals.length && type?.kind === "function" && !type.hasContext
}

const isUnsettled = (part: Type): boolean => part.kind !== "class" || !!part.loose

export function wrongReference(site: Site, [failure, ...others]: readonly Attempt[]): Mistake | undefined {
  if (others.length) return undefined
  if (failure.problems.every(({ kind }) => kind === "invisible")) return invisibleAccess(site, failure)
  const inputs = site.arguments?.map(({ type = unknown }) => type)
  if (!inputs || site.receiver || site.qualifier || !cannotBeAdapted(failure) || !isPassedAsFunction(site.element))
    return undefined
  if (inputs.some(type => mentions(type, isUnsettled))) return undefined
  const [given, taken] = parameterListsOf([inputs, failure])
  return error(code, markOf(site.element), [say.WrongReference, site.name, taken, given])
}

/** Overload resolution compares only the parameters of a reference, so this checks its result and `suspend`. */
const checkChosen: Rule = reference => {
  const { site, attempts } = selectionOf(reference)
  if (!site || attempts.length !== 1 || !isPassedAsFunction(reference)) return undefined
  if (lookUp(site).flat().length !== 1) return undefined
  return unless(declared(reference, site.name), () => wrongResult(site, attempts[0]))
}

function wrongResult(site: Site, { signature }: Attempt): Mistake | undefined {
  const reference = site.element
  const expected = expectedType(reference)
  if (expected?.kind !== "function" || signature.typeParameters.length) return undefined
  if (signature.isSuspend && !expected.suspend) return error(code, markOf(reference), [say.Suspends, site.name])
  const results = [signature.result(), expected.result]
  const isSettled = results.every(type => !mentions(type, isUnsettled)) && builtinName(expected.result) !== "Unit"
  if (!isSettled || fit(results[0], results[1]) !== Fit.No) return undefined
  return error(code, markOf(reference), worded(say.WrongResult, site.name, ...results))
}

export const unsuitableReference = defineKind({ code, phrases: say, rules: { CallableReference: checkChosen } })
