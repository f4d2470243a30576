// Types are data: a classifier, arguments and nullability.

import { cached, type Element, isClassLike, tokenOf, typeParametersOf } from "../../ast"
import { type Definition, definitionOf } from "../names/definitions"
import { pastLimit } from "../unsure"

interface Traits {
  readonly nullable?: boolean
  /** Not null, whatever a type parameter stands for: `T & Any` */
  readonly definite?: boolean
  /** Known to be null here, so it suits any nullable type: `if (a == null) return a` */
  readonly isNull?: boolean
  /** From Java, so it may be treated as nullable or not. */
  readonly platform?: boolean
  /** Only for a type argument. A star stands for the type's upper bound. */
  readonly variance?: "in" | "out" | "*"
  /** An inferred type argument that an expected type may still widen: `val a: Array<Any> = arrayOf(1)` */
  readonly loose?: boolean
  /** A type argument that was inferred from upper bounds alone, which an expected type may still narrow. */
  readonly narrowable?: boolean
}

export interface ClassType extends Traits {
  readonly kind: "class"
  readonly definition: Definition
  /** An inner class's own arguments are followed by those of the classes around it. */
  readonly args: readonly Type[]
  /** From Java, so it also stands for the read-only form: `(Mutable)List<T>`, `Array<(out) T>` */
  readonly flexible?: boolean
  /** The value of an integer literal that may still become another integer type, or NaN if it is computed. */
  readonly literal?: number
}

export interface ParameterType extends Traits {
  readonly kind: "parameter"
  readonly definition: Definition
}

export interface FunctionType extends Traits {
  readonly kind: "function"
  /** With `hasReceiver`, the first is the receiver. */
  readonly parameters: readonly Type[]
  readonly result: Type
  readonly hasReceiver?: boolean
  readonly hasContext?: boolean
  /** Whether a compiler plugin, if it is on, makes the first parameter the receiver. */
  readonly mayHaveReceiver?: boolean
  readonly suspend?: boolean
  /** The `KFunction` that a reference also is. */
  readonly reflected?: Type
}

/** All of its parts at once, as after a smart cast. */
export interface IntersectionType extends Traits {
  readonly kind: "intersection"
  readonly parts: readonly Type[]
}

/** A type argument that a call is inferring. */
export interface VariableType extends Traits {
  readonly kind: "variable"
  readonly variable: Variable
}

export interface Variable {
  readonly lower: Type[]
  readonly upper: Type[]
  /** How many of the upper bounds are the type parameter's own, which say nothing about this call. */
  declared: number
  /** What the call's expected type suggests for it. */
  hint?: Type
  fixed?: Type
  /** Whether the call writes the type argument, so that no expected type can change it: arrayOf<String>() */
  isWritten?: boolean
  /** The projection that it has captured: `out` for the `T` of `copyOf()` on an `Array<out A>` */
  captured?: "out" | "*"
}

/**
 * Why a type is unknown.
 * - `notAtHand`: it depends on a declaration that is missing, or on code with a mistake.
 * - `unconstrained`: it is a type argument that nothing in its call constrains, as in `emptyList()`.
 * - `limit`: the resolver has not worked it out, because of a cycle, a size limit, or the order in which it infers.
 */
export type UnknownReason = "notAtHand" | "unconstrained" | "limit"

export interface UnknownType extends Traits {
  readonly kind: "unknown"
  readonly reason: UnknownReason
  /** How the code writes a type that is not at hand. */
  readonly written?: string
  /** Whether it becomes whatever is expected of it, as the element type of `emptyList()` does. */
  readonly free?: boolean
  /** The unsolved variable that it stands for. Parts with one origin become one type: `Collectors.toList()` */
  readonly origin?: Variable
  /** The variable that a postponed argument has yet to constrain: the `E` of `buildList { add(1) }` */
  readonly awaits?: Variable
}

export type Type = ClassType | ParameterType | FunctionType | IntersectionType | VariableType | UnknownType

export type Substitution = ReadonlyMap<Definition, Type>

export const noSubstitution: Substitution = new Map()

/** A copy of a type with other values in some fields. */
export function altered<T extends Type>(type: T, changes: Partial<T>): T {
  return { ...type, ...changes }
}

export function classType(definition: Definition, args: readonly Type[] = []): ClassType {
  return { kind: "class", definition, args }
}

export function typeOfParameter(definition: Definition): ParameterType {
  return { kind: "parameter", definition }
}

export function typeOfVariable(variable: Variable): VariableType {
  return { kind: "variable", variable }
}

export function typeOfAll(parts: readonly Type[]): IntersectionType {
  return { kind: "intersection", parts }
}

export function nullable(type: Type): Type {
  return type.nullable ? type : altered(type, { nullable: true, platform: false, definite: false })
}

export function withoutVariance(type: Type): Type {
  return type.variance ? altered(type, { variance: undefined }) : type
}

/**
 * The type parameters in scope, which an anonymous object captures: private fun <T> box(a: T) = object { val b = a }
 */
function parametersInForce(place: Element | null): readonly Definition[] {
  const holder = place?.closest(outer => isClassLike(outer) || outer.is("Declaration"))
  if (!holder) return []
  if (isClassLike(holder)) return classParameters(definitionOf(holder))
  return [...typeParametersOf(holder).map(definitionOf), ...parametersInForce(holder.parent)]
}

/** The type parameters that a class's types give arguments for. */
export const classParameters = cached(({ element, owner }: Definition): readonly Definition[] => {
  if (element.kind === "ObjectExpression") return parametersInForce(element.parent)
  const own = typeParametersOf(element).map(definitionOf)
  return owner && element.has("inner") ? [...own, ...classParameters(owner)] : own
})

/** The type of `this` in a class. */
export const selfType = cached((definition: Definition): ClassType =>
  classType(definition, classParameters(definition).map(typeOfParameter)),
)

export function declaredVariance({ definition }: ClassType, index: number): "in" | "out" | undefined {
  const parameter = classParameters(definition)[index]?.element
  if (tokenOf(parameter, "in")) return "in"
  return parameter?.has("out") ? "out" : undefined
}

export function argumentsOf({ definition, args }: ClassType): Substitution {
  if (!args.length) return noSubstitution
  const substitution = new Map<Definition, Type>()
  classParameters(definition).forEach(
    (parameter, index) => index < args.length && substitution.set(parameter, args[index]),
  )
  return substitution
}

const noParts: readonly Type[] = []

/** The types directly inside a type. */
export function partsOf(type: Type): readonly Type[] {
  if (type.kind === "class") return type.args
  if (type.kind === "function") return [...type.parameters, type.result]
  return type.kind === "intersection" ? type.parts : noParts
}

/** A type with its parts changed. It is the same object if none of them does change. */
export function mapParts(type: Type, change: (part: Type) => Type): Type {
  const parts = partsOf(type)
  if (!parts.length) return type
  const changed = parts.map(change)
  if (changed.every((part, index) => part === parts[index])) return type
  if (type.kind === "function")
    return altered(type, { parameters: changed.slice(0, -1), result: changed[parts.length - 1] })
  return type.kind === "class"
    ? altered(type, { args: changed })
    : altered(type as IntersectionType, { parts: changed })
}

/** Whether a type, or one inside it, passes `test`. */
export function mentions(type: Type, test: (part: Type) => unknown): boolean {
  if (test(type)) return true
  for (const part of partsOf(type)) if (mentions(part, test)) return true
  return false
}

/** Types can double in size with every line, so larger ones count as unknown: val b = a to a */
const MaxTypeSize = 128

export function bounded<T extends Type>(type: T): T | UnknownType {
  let size = 0
  return mentions(type, () => ++size > MaxTypeSize) ? pastLimit : type
}

/** In a Java class a projection is bounded by `Any!`, so it becomes a platform type: Class<*> */
export function asJavaArgument(type: Type): Type {
  return type.variance === "out" || type.variance === "*" ? altered(type, { nullable: false, platform: true }) : type
}

/** `replacement` in the place of `original`, whose question mark and variance it takes over. */
export function inPlaceOf(original: ParameterType | VariableType, replacement: Type): Type {
  let type = original.nullable ? nullable(replacement) : replacement
  if (original.definite) type = altered(type, { nullable: false, definite: true })
  if (original.platform) type = type.nullable ? asJavaArgument(type) : altered(type, { platform: true })
  return original.variance ? altered(type, { variance: original.variance }) : type
}

export function substitute(type: Type, substitution: Substitution): Type {
  if (!substitution.size) return type
  if (type.kind !== "parameter") return mapParts(type, part => substitute(part, substitution))
  const replacement = substitution.get(type.definition)
  return replacement ? inPlaceOf(type, replacement) : type
}

export function isParameter(type: Type, definition: Definition): boolean {
  return type.kind === "parameter" && type.definition === definition
}

export function mentionsParameter(type: Type, parameter: Definition): boolean {
  return mentions(type, part => isParameter(part, parameter))
}
