// Types that are written by the name of a class, with the type arguments that the code may leave out.

import {
  type Element,
  hasAnnotation,
  isClassLike,
  needsTypeArguments,
  supertypeListOf,
  typeArgumentListOf,
  typeIn,
  typeParametersOf,
} from "../../ast"
import { resolveTypeName } from "../names/classifiers"
import { declaredIn } from "../names/declarations"
import { type Definition, definitionOf, isClassifier, isFromLibrary } from "../names/definitions"
import { mayGuess, unknown } from "../unsure"
import { asInstanceOf } from "./hierarchy"
import { isJava } from "./platform"
import { classParameters, type ClassType, selfType, type Type } from "./type"
import { appliedType, builtinAt, numberedFunctionName, typeArgumentsIn, writtenType } from "./written"

/** Whether the list that declares a class has another of its name, so that the name means neither. */
export function isDeclaredTwice(definition: Definition): boolean {
  if (isFromLibrary(definition)) return false
  const isRival = (other: Definition): boolean => isClassifier(other) && !other.element.has("expect")
  return declaredIn(definition.element.parent ?? undefined, definition.name).filter(isRival).length > 1
}

/** Whether the compiler rejects a type, and so reports nothing about the values that have it. */
function isRejected(definition: Definition, type: Element, given: readonly Type[]): boolean {
  if (mayGuess(type)) return false
  if (isDeclaredTwice(definition)) return true
  return given.length !== typeParametersOf(definition.element).length && (given.length > 0 || needsTypeArguments(type))
}

/** The outer class of an inner one, as the type writes it, or else as the nearest class around the type inherits it. */
function outerTypeAt(type: Element, outerClass: Definition): ClassType | undefined {
  const name = type.kind === "GenericType" ? typeIn(type) : type
  if (name?.kind === "QualifiedType") return asInstanceOf(writtenType(typeIn(name)), outerClass)
  const inheritedBy = (outer: Element): ClassType | undefined => {
    // The supertypes of a class are resolved without that class, which depends on them.
    const isAround = isClassLike(outer) && !supertypeListOf(outer)?.contains(type)
    return isAround ? asInstanceOf(selfType(definitionOf(outer)), outerClass) : undefined
  }
  const subclass = type.closest(inheritedBy)
  return subclass && inheritedBy(subclass)
}

/** Unlike a star, the argument of Java's raw type lets anything be written: rawList.add("a") */
const rawArgument: Type = { kind: "unknown", reason: "notAtHand", written: "*" }

/** An argument for each parameter of a class, with those that the type leaves out. */
function completed(given: readonly Type[], definition: Definition, type: Element): Type[] {
  const parameters = classParameters(definition)
  const own = typeParametersOf(definition.element).length
  const outer = parameters.length > own && definition.owner ? outerTypeAt(type, definition.owner) : undefined
  const omitted = isJava(type) ? rawArgument : unknown
  return parameters.map((_, index) => (index < own ? given[index] : outer?.args[index - own]) ?? omitted)
}

/** `Function1<A, B>` is `(A) -> B` */
function numberedFunctionType(name: Element, type: Element, given: readonly Type[]): Type | undefined {
  const [, reflects, suspends, count] = numberedFunctionName.exec(name.name) ?? []
  const result = given.at(-1)
  if (!result || given.length !== Number(count) + 1 || given.some(part => part.variance)) return undefined
  const reflected = reflects ? builtinAt(name, "reflect.KFunction", result) : undefined
  const isMarked = type.parent?.kind === "ModifiedType" && hasAnnotation(type.parent, "ExtensionFunctionType")
  const hasReceiver = isMarked && given.length > 1
  return { kind: "function", parameters: given.slice(0, -1), result, hasReceiver, suspend: !!suspends, reflected }
}

/** The type that is written with a name and perhaps type arguments. Undefined if it is not known. */
export function typeNamed(name: Element, type: Element): Type | undefined {
  const definition = resolveTypeName(name)
  if (definition?.kind === "import") return undefined
  const given = typeArgumentsIn(typeArgumentListOf(type))
  if (!definition) return numberedFunctionType(name, type, given)
  return isRejected(definition, type, given) ? undefined : appliedType(definition, completed(given, definition, type))
}
