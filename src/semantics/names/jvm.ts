// The methods that declarations become on the JVM, where two that Kotlin tells apart may be one.

import { lookup } from "../../syntax/lookup"
import type { Element } from "../model/element"
import { hasAnnotation, parametersOf } from "../model/parts"
import type { Type } from "../types/type"
import { declaredType, parameterType, receiverType } from "../types/written"
import { type Definition, isFromLibrary } from "./definitions"

/** Every class has these from `Object`, and they are final. */
export const objectMethods: readonly string[] = [
  "getClass()",
  "notify()",
  "notifyAll()",
  "wait()",
  "wait(Long)",
  "wait(Long,Int)",
]

/** The members of Kotlin's own types that stand for a method of Java's with another name. */
const mappedNames = lookup({
  size: "size",
  length: "length",
  name: "name",
  ordinal: "ordinal",
  keys: "keySet",
  values: "values",
  entries: "entrySet",
  removeAt: "remove",
  toByte: "byteValue",
  toShort: "shortValue",
  toInt: "intValue",
  toLong: "longValue",
  toFloat: "floatValue",
  toDouble: "doubleValue",
})

/** The JVM tells types apart only by their class. */
export function erased(type: Type): string {
  if (type.kind === "unknown") return type.written?.split("<")[0] ?? ""
  if (type.kind === "function") return `Function${type.parameters.length + Number(!!type.suspend)}`
  return type.kind === "class" ? type.definition.name.replace(/^Mutable/, "") : "Any"
}

function annotatedName(declaration: Element): string | undefined {
  const annotation = declaration.all("Annotation").find(each => each.child("AnnotationName")?.name === "JvmName")
  return annotation?.child("ArgumentList")?.operands[0]?.text.slice(1, -1)
}

/** `isOpen` keeps its name, and is set by `setOpen`. */
function accessorNames(name: string): { getter: string; setter: string } {
  if (/^is[^a-z]/.test(name)) return { getter: name, setter: `set${name.slice(2)}` }
  const capitalized = name.replace(/^[a-z]/, initial => initial.toUpperCase())
  return { getter: `get${capitalized}`, setter: `set${capitalized}` }
}

function hasAccessors(property: Element): boolean {
  if (property.has("const") || hasAnnotation(property, "JvmField")) return false
  return !property.has("private") || !!(property.child("Accessor") ?? property.child("Delegate"))
}

export interface JvmMethod {
  readonly name: string
  /** The receiver of an extension, and the parameters. */
  readonly inputs: readonly Type[]
  readonly isSetter?: boolean
}

export function jvmSignaturesOf(definition: Definition): JvmMethod[] {
  const { name, kind, element, owner } = definition
  const receivers = [receiverType(element) ?? []].flat()
  const mapped = owner && isFromLibrary(definition) ? mappedNames[name] : undefined
  if (kind === "function") {
    const parameters = definition.isGenerated ? [] : parametersOf(element).map(parameterType)
    return [{ name: annotatedName(element) ?? mapped ?? name, inputs: [...receivers, ...parameters] }]
  }
  if (kind !== "property" || !hasAccessors(element)) return []
  const { getter, setter } = accessorNames(name)
  const methods: JvmMethod[] = [{ name: mapped ?? getter, inputs: receivers }]
  if (element.child("var"))
    methods.push({ name: setter, inputs: [...receivers, declaredType(definition)], isSetter: true })
  return methods
}

/** Each method by its name and the classes of its parameters: `setB(Int)` */
export function jvmMethodsOf(definition: Definition): string[] {
  return jvmSignaturesOf(definition).map(({ name, inputs }) => `${name}(${inputs.map(erased).join()})`)
}

/** The names of other declarations that may become a method of the same name. */
export function jvmNamesakesOf({ name, kind }: Definition): string[] {
  if (kind === "property") return Object.values(accessorNames(name))
  const rest = /^[gs]et([^a-z].*)/.exec(name)?.[1]
  return rest ? [name, rest, rest.replace(/^[A-Z]/, initial => initial.toLowerCase()), `is${rest}`] : [name]
}
