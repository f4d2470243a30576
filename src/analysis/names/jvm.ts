// The methods that declarations become on the JVM, where two that Kotlin tells apart may be one.

import {
  accessorOf,
  accessorsOf,
  annotationNameOf,
  annotationsOf,
  contextParametersOf,
  delegateOf,
  type Element,
  hasAnnotation,
  hasVar,
  useSiteTargetOf,
} from "../../ast"
import {
  arrayOf,
  builtin,
  declaredType,
  type Definition,
  hierarchyOf,
  isFromLibrary,
  parameterType,
  receiverType,
  selfType,
  signatureOf,
  type Type,
  unknown,
} from "../../semantics"
import { lookup } from "../../syntax/lookup"

/** What Java's counterparts of Kotlin's own classes have, and Kotlin does not show. */
const hiddenMethods = lookup({
  Any: ["getClass()", "notify()", "notifyAll()", "wait()", "wait(Long)", "wait(Long,Int)"],
  Enum: ["getDeclaringClass()", "finalize()", "describeConstable()"],
  Throwable: ["getLocalizedMessage()", "getStackTrace()", "setStackTrace(Array)", "getSuppressed()"],
})

/** The members of Kotlin's own classes that stand for a method of Java's with another name. */
const mappedNames = lookup({
  "CharSequence.get": "charAt",
  "CharSequence.length": "length",
  "Collection.size": "size",
  "Enum.name": "name",
  "Enum.ordinal": "ordinal",
  "Map.entries": "entrySet",
  "Map.keys": "keySet",
  "Map.size": "size",
  "Map.values": "values",
  "MutableList.removeAt": "remove",
  "Number.toByte": "byteValue",
  "Number.toDouble": "doubleValue",
  "Number.toFloat": "floatValue",
  "Number.toInt": "intValue",
  "Number.toLong": "longValue",
  "Number.toShort": "shortValue",
})

/** The JVM tells types apart only by their class, and knows a type parameter by its first bound. */
export function erased(type: Type): string {
  if (type.kind === "unknown") return type.written?.split("<")[0] ?? ""
  if (type.kind === "function") return `Function${type.parameters.length + Number(!!type.suspend)}`
  const named = hierarchyOf(type).find(each => each.kind === "class")
  return named?.definition.name.replace(/^Mutable/, "").replace(/^Object$/, "Any") ?? "Any"
}

/** What `@JvmName` says on a declaration, or with a target such as `@get:` on a property. */
function annotatedName(declaration: Element | undefined, target?: string): string | undefined {
  const annotation = annotationsOf(declaration)
    .filter(each => useSiteTargetOf(each)?.text === target)
    .find(each => annotationNameOf(each)?.name === "JvmName")
  return /"(.*)"/.exec(annotation?.text ?? "")?.[1]
}

function mappedName(definition: Definition): string | undefined {
  return isFromLibrary(definition) ? mappedNames[`${definition.owner?.name}.${definition.name}`] : undefined
}

/** `isOpen` keeps its name, and is set by `setOpen`. */
function accessorNames(name: string): { get: string; set: string } {
  if (/^is[^a-z]/.test(name)) return { get: name, set: `set${name.slice(2)}` }
  const capitalized = name.replace(/^[a-z]/, initial => initial.toUpperCase())
  return { get: `get${capitalized}`, set: `set${capitalized}` }
}

function accessorName({ element, name, owner }: Definition, kind: "get" | "set"): string {
  if (owner?.element.has("annotation") || (owner && hasAnnotation(owner.element, "JvmRecord"))) return name
  return annotatedName(element, kind) ?? annotatedName(accessorOf(element, kind)) ?? accessorNames(name)[kind]
}

function isField(property: Element): boolean {
  return property.has("const") || hasAnnotation(property, "JvmField")
}

function hasAccessors(property: Element): boolean {
  return !isField(property) && (!property.has("private") || accessorsOf(property).length > 0 || !!delegateOf(property))
}

export interface JvmMethod {
  readonly name: string
  /** The context parameters, the receiver of an extension, and the parameters. */
  readonly inputs: readonly Type[]
  readonly isSetter?: boolean
}

/** `@JvmOverloads` adds a method for each parameter with a default value, which it leaves out from the last on. */
function parameterLists(definition: Definition): Type[][] {
  let { parameters } = signatureOf(definition)
  const lists = [parameters]
  const optional = hasAnnotation(definition.element, "JvmOverloads") ? parameters.filter(each => each.hasDefault) : []
  for (const dropped of optional.reverse()) lists.push((parameters = parameters.filter(each => each !== dropped)))
  return lists.map(list => list.map(({ type, isVararg }) => (isVararg ? arrayOf(type) : type)))
}

export function jvmSignaturesOf(definition: Definition): JvmMethod[] {
  const { name, kind, element, isGenerated } = definition
  const leading = isGenerated
    ? []
    : [contextParametersOf(element).map(parameterType), receiverType(element) ?? []].flat()
  if (kind === "function") {
    const continuation = element.has("suspend") ? [builtin("coroutines.Continuation", unknown)] : []
    return parameterLists(definition).map(parameters => ({
      name: annotatedName(element) ?? mappedName(definition) ?? name,
      inputs: [...leading, ...parameters, ...continuation],
    }))
  }
  if (kind !== "property" || !(isGenerated || hasAccessors(element))) return []
  const getter = { name: mappedName(definition) ?? accessorName(definition, "get"), inputs: leading }
  if (!hasVar(element)) return [getter]
  return [
    getter,
    { name: accessorName(definition, "set"), inputs: [...leading, declaredType(definition)], isSetter: true },
  ]
}

/** Each method by its name and the classes of its parameters, as in `setB(Int)`, and a field by its name alone. */
export function jvmMembersOf(definition: Definition): string[] {
  const methods = jvmSignaturesOf(definition).map(({ name, inputs }) => `${name}(${inputs.map(erased).join()})`)
  const { element, kind, name } = definition
  return kind === "property" && (isField(element) || element.has("lateinit")) ? [name, ...methods] : methods
}

/** The JVM members of a class or a file that no declaration accounts for, in the form of `jvmMembersOf`. */
export function hiddenJvmMembersOf(owner: Definition | undefined): readonly string[] {
  if (!owner) return hiddenMethods.Any ?? []
  const classes = hierarchyOf(selfType(owner)).flatMap(type => (type.kind === "class" ? type.definition : []))
  const inherited = classes.filter(isFromLibrary).flatMap(({ name }) => hiddenMethods[name] ?? [])
  return owner.kind === "object" ? ["INSTANCE", ...inherited] : inherited
}

/** Whether a member of a companion object also lies in the class around that. */
export function isJvmStatic({ element }: Definition): boolean {
  return hasAnnotation(element, "JvmStatic") || isField(element) || element.has("lateinit")
}

/** The names of other declarations that may become a method of the same name. */
export function jvmNamesakesOf({ name, kind }: Definition): string[] {
  if (kind === "property") return Object.values(accessorNames(name))
  const rest = /^[gs]et([^a-z].*)/.exec(name)?.[1]
  return rest ? [name, rest, rest.replace(/^[A-Z]/, initial => initial.toLowerCase()), `is${rest}`] : [name]
}
