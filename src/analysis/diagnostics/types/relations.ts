// Questions about types and calls that several diagnostics ask.

import {
  annotatedType,
  argumentListOf,
  conditionsOf,
  type Element,
  entriesOf,
  isMemberList,
  isNegatedTest,
  leftOf,
  subjectOf,
  subjectVariableOf,
  trailingLambdasOf,
  typeArgumentListOf,
  typeParametersOf,
  whenOf,
} from "../../../ast"
import {
  candidateGroups,
  type Definition,
  definitionOf,
  Fit,
  fit,
  importsOf,
  inheritsUnknown,
  isDeclaredTwice,
  isFromLibrary,
  mayBeShadowed,
  mayHaveRival,
  packageOf,
  resolveTypeName,
  selectionOf,
  selfType,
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

export function isParameter(type: Type, definition: Definition): boolean {
  return type.kind === "parameter" && type.definition === definition
}

/** Whether the name may mean a class that is not at hand, in an unknown supertype or in another file. */
function mayMeanAnother(name: Element, definition: Definition): boolean {
  const subclassBody = name.closest(
    outer => isMemberList(outer) && outer.parent && inheritsUnknown(selfType(definitionOf(outer.parent))),
  )
  if (subclassBody && !subclassBody.parent?.contains(definition.element)) return true
  const { source } = name
  const imports = importsOf(source)
  const seesOtherPackage = !!packageOf(source) || imports.some(item => item.name === undefined)
  const isImported = imports.some(item => item.name === name.name)
  return isFromLibrary(definition) && seesOtherPackage && !isImported && mayHaveRival(name, name.name)
}

/** The class or alias that the name of a type surely means. */
export function classifierOf(name: Element | undefined): Definition | undefined {
  const definition = name?.kind === "TypeName" ? resolveTypeName(name) : undefined
  if (!name || !definition || definition.kind === "import") return undefined
  return mayBeShadowed(definition, name) || isDeclaredTwice(definition) || mayMeanAnother(name, definition)
    ? undefined
    : definition
}

/** Whether a call may mean something other than `definition`: an overload, an `invoke`, or what is not at hand. */
export function hasOtherCandidate(call: Element, definition: Definition): boolean {
  const { site } = selectionOf(call)
  const candidates = site ? [...candidateGroups(site)].flat() : []
  return candidates.some(each => each === "gap" || each.invoked || each.definition !== definition)
}

/** A name with type arguments parses as a call, though it has no arguments: List<Int>::class */
export function isGenericName(call: Element): boolean {
  return !!typeArgumentListOf(call) && !argumentListOf(call) && !trailingLambdasOf(call).length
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
