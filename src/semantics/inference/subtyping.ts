// Subtyping. Comparing a type with a variable adds a bound to that variable.

import { builtinName } from "../library/library"
import { asInstanceOf, functionIn, hierarchyOf, inheritsUnknown, widestOf } from "../types/hierarchy"
import { isJava } from "../types/platform"
import {
  altered,
  asJavaArgument,
  type ClassType,
  declaredVariance,
  type FunctionType,
  inPlaceOf,
  isParameter,
  mapParts,
  mentions,
  nullable,
  partsOf,
  type Type,
  type Variable,
  withoutVariance,
} from "../types/type"
import { allOf, Fit, pastLimit, unknown, unknownFrom } from "../unsure"
import { bitsNeededBy, isLiteral, literalBecomes } from "./integers"
import { acceptsNull, mayBeNull, nonNull } from "./nullability"

/** Checking a bound can add further bounds without end: `T : Comparable<T>` */
const MaxBounds = 200

/** With expansive inheritance, one comparison leads to another without end: `class A<T> : B<B<A<A<T>>>>` */
const MaxNesting = 24

let nesting = 0

/** A type that suits any other, and stands for one that is worked out elsewhere or later. */
export const free: Type = { kind: "unknown", reason: "limit", free: true }

export function isFree(type: Type): boolean {
  return type.kind === "unknown" && !!type.free
}

/** Whether a type is one that nothing has constrained so far: the `T` of `emptyList()` */
export function isUnconstrained(type: Type): boolean {
  return type.kind === "unknown" && !!type.free && type.reason === "unconstrained"
}

export function withoutVariables(type: Type): Type {
  return type.kind === "variable" ? free : mapParts(type, withoutVariables)
}

/** Whether two bounds say the same. A long list of arguments gives a variable the same few again and again. */
function isSameBound(a: Type, b: Type): boolean {
  if (a === b) return true
  if (!hasSameHead(a, b) || !a.nullable !== !b.nullable || a.variance !== b.variance) return false
  const [own, others] = [partsOf(a), partsOf(b)]
  const isSamePart = (part: Type, index: number): boolean =>
    !part.loose === !others[index].loose &&
    !part.platform === !others[index].platform &&
    isSameBound(part, others[index])
  return own.length === others.length && own.every(isSamePart)
}

/** Whether two types are the same, apart from the types inside them. */
function hasSameHead(a: Type, b: Type): boolean {
  if (a.kind === "unknown" && b.kind === "unknown") return !a.free && !b.free && a.written === b.written
  if (a.kind === "variable" && b.kind === "variable") return a.variable === b.variable
  if (a.kind === "parameter" && b.kind === "parameter")
    return a.definition === b.definition && !a.definite === !b.definite
  if (a.kind === "function" && b.kind === "function") {
    return (["hasReceiver", "hasContext", "suspend", "reflected"] as const).every(trait => !a[trait] === !b[trait])
  }
  return isSameClass(a, b) && bitsNeededBy(a) === bitsNeededBy(b)
}

function meets(lower: Type, upper: Type): Fit {
  if (!isLiteral(lower) || upper.kind === "variable") return fit(lower, upper)
  // A literal may still become another integer type, so it must not constrain nested variables: maxOf(1, 2L)
  boundAll(upper, free)
  return fit(lower, withoutVariables(upper))
}

/** Adds a bound to a list. It gives an answer if the bound need not be checked against the opposite ones. */
function addBound(bounds: Type[], type: Type): Fit | undefined {
  if (bounds.length <= MaxBounds && bounds.some(known => isSameBound(known, type))) return Fit.Yes
  return bounds.push(type) > MaxBounds ? Fit.Maybe : undefined
}

function addLower({ lower, upper }: Variable, type: Type): Fit {
  return addBound(lower, type) ?? allOf([...upper].map(bound => meets(type, bound)))
}

function addUpper({ lower, upper }: Variable, type: Type): Fit {
  return addBound(upper, type) ?? allOf([...lower].map(bound => meets(bound, type)))
}

/**
 * What a value says of the `T` in `T?`, or in Java's `T!`. For a value of type `E`, that is `E` in a `Node<T>` but
 * `E & Any` in a `Node<out T>`. A platform type allows both.
 */
function lowerBoundFrom(actual: Type, expected: Type): Type {
  const bound = nonNull(actual)
  const allowsBoth = expected.platform ? !isNothing(actual) : bound.kind === "parameter" && mayBeNull(actual)
  return allowsBoth ? altered(bound, { platform: true }) : bound
}

function boundAll(type: Type, bound: Type): void {
  if (type.kind === "variable") addBound(type.variable.lower, bound)
  for (const part of partsOf(type)) boundAll(part, bound)
}

/** Makes the variables in a type unknown, since their constraints cannot be read. */
export function makeUnknown(type: Type, cause: Type = pastLimit): Fit {
  boundAll(type, unknownFrom(cause))
  return Fit.Maybe
}

/** If one type is unknown, the variables in the other become unknown too. */
function giveUp(actual: Type, expected: Type): Fit {
  const cause = expected.kind === "unknown" ? expected : actual
  return Math.min(makeUnknown(actual, cause), makeUnknown(expected, cause))
}

function withFixedValue(type: Type): Type {
  return type.kind === "variable" && type.variable.fixed ? inPlaceOf(type, type.variable.fixed) : type
}

export function isNothing(type: Type): boolean {
  return builtinName(type) === "Nothing"
}

export function isInterface(type: Type): boolean {
  return type.kind === "class" && type.definition.kind === "interface"
}

export function isSameClass(a: Type, b: Type): boolean {
  return a.kind === "class" && b.kind === "class" && a.definition === b.definition
}

/** Whether `actual` is a subtype of `expected`. */
export function fit(actual: Type, expected: Type): Fit {
  if (nesting > MaxNesting) return Fit.Maybe
  nesting++
  try {
    const answer = compare(withFixedValue(actual), withFixedValue(expected))
    return answer === Fit.No && actual.narrowable ? Fit.Maybe : answer
  } finally {
    nesting--
  }
}

function compare(actual: Type, expected: Type): Fit {
  if (actual.kind === "class" && isSameClass(actual, expected) && !actual.args.length && !actual.nullable)
    return Fit.Yes
  if (expected.kind === "variable") {
    if (expected.definite && mayBeNull(actual)) return Fit.No
    if (actual.kind === "variable" && actual.variable === expected.variable) return Fit.Yes
    if (actual.kind === "variable") addUpper(actual.variable, expected)
    return addLower(expected.variable, acceptsNull(expected) ? lowerBoundFrom(actual, expected) : actual)
  }
  if (actual.kind === "variable") {
    if (actual.nullable && !acceptsNull(expected) && expected.kind !== "unknown") return Fit.No
    return addUpper(actual.variable, actual.definite ? nullable(expected) : expected)
  }
  if (isFree(actual) && !isUnconstrained(actual)) boundAll(expected, free)
  if (isFree(actual) || isFree(expected)) return Fit.Yes
  if (acceptsNull(expected) && (builtinName(expected) === "Any" || isNothing(actual) || actual.isNull)) return Fit.Yes
  if (isNothing(actual) && !actual.nullable) return Fit.Yes
  if (actual.kind === "unknown" || expected.kind === "unknown") return giveUp(actual, expected)
  if (expected.kind === "intersection") {
    return allOf(expected.parts.map(part => fit(actual, expected.nullable ? nullable(part) : part)))
  }
  if (mayBeNull(actual) && !acceptsNull(expected)) {
    const mayBeSameParameter = expected.kind === "parameter" && !expected.definite && !actual.nullable
    if (!mayBeSameParameter) return Fit.No
  }
  if (actual.kind === "parameter" && hierarchyOf(actual).some(isNothing)) return Fit.Yes
  return compareNonNull(actual, expected) ?? (inheritsUnknown(actual) ? giveUp(actual, expected) : Fit.No)
}

function compareNonNull(actual: Type, expected: Type): Fit | undefined {
  if (expected.kind === "parameter") {
    return hierarchyOf(actual).some(each => isParameter(each, expected.definition)) ? Fit.Yes : undefined
  }
  const callable = functionIn(actual, expected.kind === "function" ? expected.parameters.length : undefined)
  if (expected.kind === "function") return callable && compareFunctions(callable, expected)
  if (expected.kind !== "class") return undefined
  if (builtinName(expected) === "Any" || literalBecomes(actual, expected)) return Fit.Yes
  if (callable && builtinName(expected) === "Function") return fit(callable.result, expected.args[0] ?? unknown)
  const widest = widestOf(expected)
  const instance = asInstanceOf(actual, widest.definition)
  const answer = instance && compareArguments(instance, widest)
  // The literal may yet be a Long: val a: Comparable<Long> = 1
  return answer === Fit.No && isLiteral(actual) ? Fit.Maybe : answer
}

function compareFunctions(actual: FunctionType, expected: FunctionType): Fit {
  if (actual.hasContext || expected.hasContext) return giveUp(actual, expected)
  if (actual.parameters.length !== expected.parameters.length || (actual.suspend && !expected.suspend)) return Fit.No
  const inputs = expected.parameters.map((parameter, index) => compareInward(actual.parameters[index], parameter))
  return allOf([...inputs, fit(actual.result, expected.result)])
}

/** Compares in a contravariant position. A loose type there may still be widened to fit. */
function compareInward(actual: Type, expected: Type): Fit {
  const answer = fit(expected, actual)
  return answer === Fit.No && mentions(actual, part => part.loose) ? Fit.Maybe : answer
}

function compareArguments(actual: ClassType, expected: ClassType): Fit {
  const given = isJava(actual.definition.element) ? actual.args.map(asJavaArgument) : actual.args
  const fits = expected.args.map((argument, index) => {
    const variance = argument.variance ?? declaredVariance(expected, index)
    return compareArgument(given[index] ?? unknown, withoutVariance(argument), variance)
  })
  return allOf(fits)
}

function compareArgument(argument: Type, wanted: Type, variance: Type["variance"]): Fit {
  if (variance === "*") return Fit.Yes
  const projection = argument.variance
  const given = withoutVariance(argument)
  // A variable captures `out` and `*`: an `Array<out A>` suits `Array<T>`.
  const isCaptured = wanted.kind === "variable" && !variance && (projection === "out" || projection === "*")
  if (isCaptured) wanted.variable.captured = projection
  // The bound that a star stands for is not known here, so a failure is only a `Maybe`.
  if (projection === "*") return fit(given, wanted) === Fit.Yes && variance === "out" ? Fit.Yes : Fit.Maybe
  if (projection && projection !== variance) return isCaptured ? fit(given, wanted) : makeUnknown(wanted)
  if (variance === "in") return compareInward(given, wanted)
  if (variance === "out" || given.loose) return fit(given, wanted)
  return allOf([fit(given, wanted), compareInward(given, wanted)])
}
