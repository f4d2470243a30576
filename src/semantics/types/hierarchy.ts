// Supertypes.

import {
  annotatedType,
  cached,
  constrainedNameOf,
  type Element,
  memo,
  parameterOwnerOf,
  supertypeElements,
  typeConstraintsOf,
  typeIn,
  weaklyCached,
} from "../../ast"
import { type Definition, definitionOf } from "../names/definitions"
import { pastLimit, unknown } from "../unsure"
import { isJava } from "./platform"
import {
  altered,
  argumentsOf,
  bounded,
  type ClassType,
  classType,
  type FunctionType,
  mentions,
  type ParameterType,
  partsOf,
  selfType,
  substitute,
  type Substitution,
  type Type,
  type UnknownType,
} from "./type"
import { builtinAt, writtenType } from "./written"

/** A longer line of supertypes ends in an unknown one. */
const MaxSupertypes = 64

/** The bounds of a type parameter, with those in a `where` clause. */
function boundElements(parameter: Element): Element[] {
  const { name } = definitionOf(parameter)
  const constraints = typeConstraintsOf(parameterOwnerOf(parameter))
  const own = constraints.filter(constraint => constrainedNameOf(constraint)?.name === name)
  return [parameter, ...own].flatMap(holder => annotatedType(holder) ?? [])
}

/** The supertypes of a class or the bounds of a type parameter. `Any` is left out unless it is written. */
export const directSupertypes = memo<readonly Type[]>([pastLimit], element => {
  if (element.kind === "TypeParameter") return boundElements(element).map(writtenType)
  const definition = definitionOf(element)
  if (definition.kind === "enumEntry" && definition.owner) return [selfType(definition.owner)]
  // A supertype counts even with a question mark, which is an error of its own.
  const written = supertypeElements(element).map(type =>
    writtenType(type.kind === "NullableType" ? typeIn(type) : type),
  )
  if (definition.kind === "enum") return [builtinAt(element, "Enum", selfType(definition)), ...written]
  if (element.has("annotation")) return [builtinAt(element, "Annotation")]
  return element.source.program.inference.getsSupertype?.(definition) ? [...written, unknown] : written
})

export function supertypesOf(type: Type): readonly Type[] {
  if (type.kind === "intersection") return type.parts
  if (type.kind === "function") return type.reflected ? [type.reflected] : []
  if (type.kind === "parameter") return directSupertypes(type.definition.element)
  if (type.kind !== "class") return []
  return directSupertypes(type.definition.element).map(supertype => bounded(substitute(supertype, argumentsOf(type))))
}

function isNamed(type: Type): type is ClassType | ParameterType {
  return type.kind === "class" || type.kind === "parameter"
}

function linearize(start: Type): readonly Type[] {
  const finished: Type[] = []
  const isFinished = new Map<Definition, boolean>()
  const visit = (type: Type): void => {
    const definition = isNamed(type) ? type.definition : undefined
    const state = definition && isFinished.get(definition)
    if (state) return
    const isCyclic = state === false
    if (isCyclic || isFinished.size >= MaxSupertypes) return void finished.push(pastLimit)
    if (definition) isFinished.set(definition, false)
    for (const supertype of [...supertypesOf(type)].reverse()) visit(supertype)
    if (definition) isFinished.set(definition, true)
    finished.push(type)
  }
  const root = rootOf(start)
  if (root) visit(root)
  visit(start)
  return finished.reverse()
}

/** The supertypes of a class, in terms of its own type parameters. */
interface Hierarchy {
  readonly types: readonly Type[]
  readonly byClass: ReadonlyMap<Definition, ClassType>
  /** The supertypes that are not classes: function types, and those that are not at hand. */
  readonly others: readonly Type[]
}

const classHierarchyOf = cached((element: Element): Hierarchy => {
  const types = linearize(selfType(definitionOf(element)))
  const classes = types.filter(type => type.kind === "class")
  const others = types.filter(type => type.kind !== "class")
  return { types, byClass: new Map(classes.map(type => [type.definition, type])), others }
})

/** Replaces a star with the bound of its type parameter. */
function captured(parameter: Definition, argument: Type): Type {
  const bounds = argument.variance === "*" ? directSupertypes(parameter.element) : []
  if (!bounds.length) return argument
  const isPlain = bounds.length === 1 && !mentions(bounds[0], ({ kind }) => kind === "parameter")
  return altered(isPlain ? bounds[0] : unknown, { variance: "*" })
}

/** The arguments of a type, as its members and supertypes see them. */
export function capturedArguments(type: ClassType): Substitution {
  const given = argumentsOf(type)
  if (!type.args.some(({ variance }) => variance === "*")) return given
  return new Map([...given].map(([parameter, argument]) => [parameter, captured(parameter, argument)]))
}

function asSupertypeOf<T extends Type>(subclass: ClassType, supertype: T): T | UnknownType {
  if (!subclass.args.length || !partsOf(supertype).length) return supertype
  return bounded(substitute(supertype, capturedArguments(subclass)) as T)
}

const linearized = weaklyCached(linearize)

/** A type and all its supertypes, each before its own. If some are not known, an unknown type is among them. */
export function hierarchyOf(type: Type): readonly Type[] {
  if (type.kind !== "class") return linearized(type)
  const { types } = classHierarchyOf(type.definition.element)
  return type === types[0] ? types : types.map((each, index) => (index ? asSupertypeOf(type, each) : type))
}

/** The function type that a type is, or inherits from. Of several, one with `arity` parameters goes first. */
export function functionIn(type: Type, arity?: number): FunctionType | undefined {
  if (type.kind === "function") return type
  if (type.kind === "class" && !classHierarchyOf(type.definition.element).others.length) return undefined
  const functions = hierarchyOf(type).filter(each => each.kind === "function")
  return functions.find(({ parameters }) => parameters.length === arity) ?? functions.at(0)
}

/** Whether the type, or one of its supertypes, is not at hand. */
export function inheritsUnknown(type: Type): boolean {
  const types = type.kind === "class" ? classHierarchyOf(type.definition.element).others : hierarchyOf(type)
  return types.some(({ kind }) => kind === "unknown")
}

export function isSubclass(subclass: Definition, base: Definition): boolean {
  return classHierarchyOf(subclass.element).byClass.has(base)
}

/** `Any`, from the library of a declaration that the type mentions. */
function rootOf(type: Type): Type | undefined {
  if (type.kind === "unknown" || type.kind === "variable") return undefined
  if (!isNamed(type)) return partsOf(type).map(rootOf).find(Boolean) ?? unknown
  return builtinAt(type.definition.element, "Any")
}

/** What `type` is as an instance of a class: `List<Int>` as `Iterable` is `Iterable<Int>`. */
export function asInstanceOf(type: Type, definition: Definition): ClassType | undefined {
  if (type.kind !== "class") {
    return hierarchyOf(type).find((each): each is ClassType => each.kind === "class" && each.definition === definition)
  }
  if (type.definition === definition) return type
  const inherited = classHierarchyOf(type.definition.element).byClass.get(definition)
  const instance = inherited && asSupertypeOf(type, inherited)
  if (instance?.kind !== "unknown") return instance
  const args = selfType(definition).args.map(() => instance)
  return classType(definition, args)
}

/** The upper bound of a flexible type from Java: `List<T>` for `(Mutable)List<T>` */
export function widestOf(type: ClassType): ClassType {
  const { definition, args, flexible } = type
  if (!flexible || isJava(definition.element)) return type
  if (definition.name === "Array")
    return altered(type, { args: args.map(item => altered(item, { variance: item.variance ?? "out" })) })
  const readOnly = directSupertypes(definition.element).find(
    base => base.kind === "class" && `Mutable${base.definition.name}` === definition.name,
  )
  return readOnly?.kind === "class" ? altered(type, { definition: readOnly.definition }) : type
}
