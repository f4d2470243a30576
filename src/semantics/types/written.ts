// Types that are written in the code. Each is resolved in the scope where it stands.

import {
  aliasedTypeOf,
  annotatedType,
  classNameIn,
  contextListOf,
  type Element,
  hasAnnotation,
  memo,
  parametersOf,
  parameterTypesOf,
  receiverTypeOf,
  resultTypeOf,
  tokenOf,
  typeIn,
} from "../../ast"
import type { Library } from "../model/program"
import type { Definition } from "../names/definitions"
import { pastLimit, unknown } from "../unsure"
import { annotatedPlatformType, isPlatformType, platformType } from "./platform"
import {
  altered,
  argumentsOf,
  bounded,
  type ClassType,
  classType,
  nullable,
  selfType,
  substitute,
  type Type,
  typeOfParameter,
} from "./type"

export function libraryClass(library: Library | undefined, path: string): Definition | undefined {
  const dot = path.lastIndexOf(".")
  const packageName = dot < 0 ? "kotlin" : `kotlin.${path.slice(0, dot)}`
  return library?.named(packageName, path.slice(dot + 1)).find(({ kind }) => kind !== "function")
}

/** A type of the library: `Int`, `reflect.KClass`. Without a library it is known by its name alone. */
export function builtinAt(place: Element, path: string, ...args: Type[]): Type {
  const definition = libraryClass(place.source.program.library, path)
  return definition
    ? classType(definition, args)
    : { kind: "unknown", reason: "notAtHand", written: args.length ? undefined : path }
}

export function expandAlias(alias: ClassType): Type {
  return bounded(substitute(writtenType(aliasedTypeOf(alias.definition.element)), argumentsOf(alias)))
}

/** The class that a classifier stands for: itself, or what an alias expands to. */
export function classBehind(definition: Definition): Definition | undefined {
  if (definition.kind !== "typeAlias") return definition
  const expanded = expandAlias(classType(definition))
  return expanded.kind === "class" ? expanded.definition : undefined
}

function starAt(place: Element): Type {
  return altered(nullable(builtinAt(place, "Any")), { variance: "*" })
}

function typeArgument(element: Element): Type {
  const type = element.kind === "TypeProjection" ? typeIn(element) : element
  if (!type?.is("Type")) return starAt(element)
  if (type === element) return writtenType(type)
  return altered(writtenType(type), { variance: tokenOf(element, "in") ? "in" : "out" })
}

export function typeArgumentsIn(list: Element | undefined): Type[] {
  const isArgument = (part: Element): boolean => part.is("Type") || part.is("Star") || part.is("TypeProjection")
  return list?.children.filter(isArgument).map(typeArgument) ?? []
}

function withoutPackages(type: string): string {
  return type.replace(/\b[a-z]\w*\./g, "").replace(/\s+/g, " ")
}

/** The compiler synthesizes these classes, one for each number of parameters. */
export const numberedFunctionName = /^(K)?(Suspend)?Function(\d+)$/

/** The type of a classifier with one argument for each of its parameters. */
export function appliedType(definition: Definition, args: readonly Type[]): Type {
  if (definition.kind === "typeParameter") return typeOfParameter(definition)
  const type = args.length ? classType(definition, args) : selfType(definition)
  return definition.kind === "typeAlias" ? expandAlias(type) : type
}

function namedType(element: Element): Type {
  const { inference } = element.source.program
  const name = classNameIn(element)
  const type = name?.kind === "TypeName" ? inference.typeNamed(name, element) : undefined
  return type ?? { kind: "unknown", reason: "notAtHand", written: withoutPackages(element.text) }
}

function functionType(element: Element): Type {
  const receiver = receiverTypeOf(element)
  const parameters = parameterTypesOf(element).map(part => (part.is("Type") ? part : annotatedType(part)))
  return {
    kind: "function",
    parameters: (receiver ? [receiver, ...parameters] : parameters).map(part => writtenType(part)),
    result: writtenType(resultTypeOf(element)),
    hasReceiver: !!receiver,
    hasContext: !!contextListOf(element),
  }
}

const resolveType = memo<Type>(pastLimit, element => {
  const inner = (): Type => writtenType(typeIn(element))
  switch (element.kind) {
    case "NullableType":
      return nullable(inner())
    case "ParenthesizedType":
      return inner()
    case "IntersectionType":
      return altered(inner(), { definite: true })
    case "FunctionType":
      return functionType(element)
    case "ModifiedType": {
      const type = element.source.libraryPackage === undefined ? inner() : annotatedPlatformType(inner(), element)
      return type.kind === "function" && element.has("suspend") ? altered(type, { suspend: true }) : type
    }
    default:
      return isPlatformType(element) ? platformType(namedType(element)) : namedType(element)
  }
})

export function writtenType(element: Element | undefined): Type {
  return element ? resolveType(element) : unknown
}

export function receiverType(declaration: Element): Type | undefined {
  const receiver = receiverTypeOf(declaration)
  const type = receiver && writtenType(receiver)
  // An extension that stands for a Java member takes no null receiver.
  return type?.platform && hasAnnotation(declaration, "Member") ? altered(type, { platform: false }) : type
}

/** The type of one argument for a parameter, even if that is a `vararg`. */
export function parameterType(parameter: Element): Type {
  return writtenType(annotatedType(parameter))
}

/** The type of a member that the compiler gives a data class or an enum. */
function generatedType(name: string, owner: Definition): Type {
  const { element } = owner
  if (name === "values") return builtinAt(element, "Array", selfType(owner))
  if (name === "entries") return builtinAt(element, "enums.EnumEntries", selfType(owner))
  const index = /^component(\d+)$/.exec(name)?.[1]
  return index ? parameterType(parametersOf(element)[Number(index) - 1]) : selfType(owner)
}

/** A variable's type, or that of a function's result. */
export function declaredType(definition: Definition): Type {
  const { element, kind, owner, isGenerated } = definition
  if (kind === "enumEntry") return owner ? selfType(owner) : unknown
  if (kind === "object") return selfType(definition)
  if (isGenerated && owner) return generatedType(definition.name, owner)
  const written = isGenerated ? undefined : annotatedType(element)
  if (written && !element.has("vararg")) return writtenType(written)
  return kind === "import" ? unknown : element.source.program.inference.omittedType(definition)
}
