// Common supertypes and intersections.

import { builtin, builtinName } from "../library/library"
import { asInstanceOf, hierarchyOf } from "../types/hierarchy"
import {
  altered,
  type ClassType,
  classType,
  declaredVariance,
  mentions,
  nullable,
  partsOf,
  type Type,
  typeOfAll,
  withoutVariance,
} from "../types/type"
import { Fit, unknown, unknownFrom } from "../unsure"
import { bitsNeededBy, isLiteral } from "./integers"
import { mayBeNull, nonNull } from "./nullability"
import { fit, free, isFree, isInterface, isNothing, isSameClass, isUnconstrained } from "./subtyping"

/** Below this depth, arguments that differ become a star: `Comparable<Comparable<…>>` has no end. */
const MaxDepth = 3

const isSubtype = (a: Type, b: Type): boolean => fit(a, b) === Fit.Yes

/** Unlike `nonNull`, this leaves a type parameter as it is. */
function withoutQuestionMark(type: Type): Type {
  return type.nullable ? altered(type, { nullable: false, isNull: false }) : type
}

/** The most specific supertype of all `types`, which must have no variables in them. */
export function commonSupertype(types: readonly Type[], depth = 0): Type {
  const known = types.filter(type => !isFree(type))
  const inhabited = known.filter(type => !isNothing(type) && !type.isNull)
  const hasNullable = known.some(type => type.nullable)
  const open = types.find(isFree)
  // A `Nothing` beside a free type constrains it.
  if (open && !inhabited.length && !hasNullable) return known.length && isUnconstrained(open) ? free : open
  const plain = inhabited.map(withoutQuestionMark)
  const common = plain.length ? commonOfInhabited(plain, depth) : builtin("Nothing")
  const isNullable = hasNullable || (plain.some(mayBeNull) && !mayBeNull(altered(common, { platform: false })))
  if (isNullable) return nullable(common)
  return known.some(type => type.platform) ? altered(common, { platform: true }) : common
}

function commonOfInhabited(types: readonly Type[], depth: number): Type {
  const [first] = types
  if (types.every(type => type === first)) return first
  if (types.some(isUnknown)) {
    return types.every(type => isSameUnknown(type, first)) ? first : unknownFrom(types.find(isUnknown))
  }
  const areLiterals = types.every(type => isLiteral(type) && builtinName(type) === builtinName(first))
  if (areLiterals) return types.reduce((a, b) => (bitsNeededBy(b) > bitsNeededBy(a) ? b : a))
  return widestAmong(types) ?? commonFunction(types, depth) ?? commonAncestors(types, depth)
}

/** For function types that differ only in their results: listOf({ Cat() }, { Dog() }) */
function commonFunction(types: readonly Type[], depth: number): Type | undefined {
  const functions = types.filter(type => type.kind === "function")
  if (functions.length < types.length || functions.some(({ reflected }) => reflected)) return undefined
  const result = commonSupertype(
    functions.map(each => each.result),
    depth + 1,
  )
  const common = altered(functions[0], { result })
  return functions.every(each => isSubtype(each, common)) ? common : undefined
}

const isUnknown = ({ kind }: Type): boolean => kind === "unknown"

function isSameUnknown(a: Type, b: Type): boolean {
  return a.kind === "unknown" && b.kind === "unknown" && a.written === b.written
}

/** The type among `types` that is a supertype of all the others, if there is one. */
function widestAmong(types: readonly Type[]): Type | undefined {
  // A type without literals or free parts is preferred: listOf(1L) before listOf(1) and emptyList()
  const closed = types.filter(type => !mentions(type, isFree))
  const settled = closed.filter(type => !mentions(type, isLiteral))
  if (!closed.length) return undefined
  const [first, ...others] = [...settled, ...closed]
  let widest = first
  for (const type of others) if (!isSubtype(type, widest)) widest = type
  return types.every(type => isSubtype(type, widest)) ? widest : undefined
}

function commonAncestors(types: readonly Type[], depth: number): Type {
  const isPartlyUnknown = types.some(type =>
    hierarchyOf(type).some(({ kind }) => kind === "unknown" || kind === "function"),
  )
  if (isPartlyUnknown) return unknown
  const parameters = hierarchyOf(types[0]).filter(type => type.kind === "parameter")
  const bounds = parameters.map(type => altered(type, { definite: false }))
  const parameter = bounds.find(bound => types.every(type => isSubtype(type, bound)))
  if (parameter) return parameter
  const classes = hierarchyOf(types[0]).filter(type => type.kind === "class")
  const shared = classes.filter(({ definition }) => types.every(type => asInstanceOf(type, definition)))
  const closest = shared.filter(type => !shared.some(other => other !== type && asInstanceOf(other, type.definition)))
  const parts = closest.map(type => withCommonArguments(type, types, depth))
  return parts.length > 1 ? typeOfAll(parts) : (parts[0] ?? unknown)
}

export function starProjection(): Type {
  return altered(nullable(builtin("Any")), { variance: "*" })
}

/** Whether each type is its own argument, so that a common argument would recur for ever: `Enum<A>` and `Enum<B>` */
function areOwnArguments(types: readonly Type[], args: readonly Type[]): boolean {
  return types.every((type, index) => !partsOf(type).length && isSameClass(type, args[index]))
}

/** What all of several consumers take: a `Comparator<Number>` and a `Comparator<Int>` both compare an `Int`. */
function commonInput(given: readonly Type[], declared: Type["variance"]): Type {
  const taken = given.map(withoutVariance).reduce(intersect)
  const isEmpty = taken.kind === "intersection" && taken.parts.filter(part => !isInterface(part)).length > 1
  if (isEmpty || given.some(type => type.variance === "out")) return starProjection()
  return declared ? taken : altered(taken, { variance: "in" })
}

function withCommonArguments(shared: ClassType, types: readonly Type[], depth: number): Type {
  const star = starProjection()
  const args = shared.args.map((_, index): Type => {
    const given = types.map(type => asInstanceOf(type, shared.definition)?.args[index] ?? unknown)
    const variance = declaredVariance(shared, index)
    if (depth >= MaxDepth || given.some(type => type.variance === "*") || areOwnArguments(types, given)) return star
    if (given.some(type => type.variance === "in")) return commonInput(given, variance)
    const common = commonSupertype(given.map(withoutVariance), depth + 1)
    const isSame = given.every(type => !type.variance && (type.loose || isFree(type) || isSubtype(common, type)))
    if (isSame || common.kind === "unknown" || variance === "out") return common
    return variance === "in" ? commonInput(given, variance) : altered(common, { variance: "out" })
  })
  return classType(shared.definition, args)
}

/** The type of a value that is known to be both. */
export function intersect(a: Type, b: Type): Type {
  const both = intersectNonNull(a, b)
  if (mayBeNull(a) && mayBeNull(b)) return a.nullable && b.nullable ? nullable(both) : both
  return nonNull(both)
}

function intersectNonNull(first: Type, second: Type): Type {
  const [a, b] = [first, second].map(withoutQuestionMark)
  if (builtinName(b) === "Any" || isSubtype(a, nullable(b))) return a
  if (builtinName(a) === "Any" || isSubtype(b, nullable(a))) return b
  const parts = [b, a].flatMap(type => (type.kind === "intersection" ? type.parts : type))
  return parts.every(({ kind }) => kind === "unknown") ? b : typeOfAll(parts)
}
