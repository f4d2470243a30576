// Questions about types and calls that several diagnostics ask.

import {
  annotatedType,
  conditionsOf,
  type Element,
  entriesOf,
  isNegatedTest,
  leftOf,
  subjectOf,
  subjectVariableOf,
  typeParametersOf,
  unwrap,
  whenOf,
} from "../../../ast"
import {
  attemptsAt,
  builtinName,
  type Definition,
  definitionOf,
  Fit,
  fit,
  hasUnseenCandidates,
  hierarchyOf,
  resolve,
  selectionOf,
  settle,
  type Substitution,
  type Type,
  typeOf,
  typeOfParameter,
  unknown,
  writtenType,
} from "../../../semantics"

/** Whether it is sure that two types are not the same. */
export function areDifferent(a: Type, b: Type): boolean {
  return fit(a, b) === Fit.No || fit(b, a) === Fit.No
}

/** Whether it is sure that two types are the same. */
export function areSame(a: Type, b: Type): boolean {
  return fit(a, b) === Fit.Yes && fit(b, a) === Fit.Yes
}

/** Puts the type parameters of one declaration in the place of another's, by their order. */
export function renaming(from: Element, to: Element): Substitution {
  const types = typeParametersOf(to).map(definitionOf).map(typeOfParameter)
  return new Map(typeParametersOf(from).map((each, index) => [definitionOf(each), types[index] ?? unknown]))
}

/** Whether a call may mean something other than `definition`: an overload, an `invoke`, or what is not at hand. */
export function hasOtherCandidate(call: Element, definition: Definition): boolean {
  const { site } = selectionOf(call)
  if (!site) return false
  return hasUnseenCandidates(site) || attemptsAt(site).some(each => each.invoked || each.definition !== definition)
}

/** A star for each type parameter: `<*, *>` */
export function starsFor(parameters: readonly unknown[]): string {
  return `<${parameters.map(() => "*").join(", ")}>`
}

/** The value that `is` tests, or the type that is written for it in `when (val a: A = b)`. */
export function testedPartOf(test: Element): Element | undefined {
  if (test.kind !== "TypeTest") return leftOf(test)
  const when = whenOf(test.parent)
  return annotatedType(subjectVariableOf(when)) ?? subjectOf(when)
}

/** The type of what `is` tests. It is unknown after a `!is` in the same `when`, which narrows the subject. */
export function testedValueType(test: Element): Type {
  const tested = testedPartOf(test)
  const earlier = entriesOf(whenOf(test.parent)).filter(entry => test.kind === "TypeTest" && entry.to <= test.from)
  const isNarrowed = earlier.flatMap(conditionsOf).some(each => each.kind === "TypeTest" && isNegatedTest(each))
  if (!tested || isNarrowed) return unknown
  return tested.is("Type") ? writtenType(tested) : settle(typeOf(tested))
}

/** The type of a value without its smart casts. A mistake that only a smart cast reveals is just a warning. */
export function typeWithoutCasts(value: Element): Type {
  const inner = unwrap(value)
  if (inner.kind === "ThisExpression") return unknown
  return inner.kind === "VariableName" || inner.kind === "MemberExpression" ? resolve(inner).type : typeOf(inner)
}

export const isMap = (type: Type): boolean => hierarchyOf(type).some(each => builtinName(each) === "Map")
