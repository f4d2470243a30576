// Java's getters and setters, which Kotlin also sees as properties: `file.name` for `file.getName()`

import { annotatedType, cached, classBodyOf, hasAnnotation, parametersOf, typeParametersOf } from "../../ast"
import { hierarchyOf } from "../types/hierarchy"
import { isJava } from "../types/platform"
import { selfType, type Type } from "../types/type"
import { define, type Definition } from "./definitions"
import { type Member, membersOf } from "./members"
import { overriddenBy } from "./overrides"

/** The property that a method would be the getter of: `name` for `getName`, `urlPath` for `getURLPath` */
function propertyNameFor({ name, owner }: Definition): string | undefined {
  if (/^is[^a-z]/.test(name)) return name
  if (/^get[^a-z]/.test(name))
    return name.slice(3).replace(/^[A-Z]+$|^[A-Z]+(?=[A-Z][^A-Z])|^[A-Z]/, head => head.toLowerCase())
  const isComponent = !!owner && hasAnnotation(owner.element, "Record") && !/^(hashCode|toString)$/.test(name)
  return isComponent ? name : undefined
}

/** The methods that could be a property's getter. */
function getterNamesFor(property: string): Set<string> {
  const capitalized = [/^[a-z]/, /^[a-z]+/].map(head => property.replace(head, text => text.toUpperCase()))
  return new Set([property, ...capitalized.map(rest => `get${rest}`)])
}

function isPlainMethod({ element, kind, isGenerated }: Definition, parameterCount: number): boolean {
  if (kind !== "function" || isGenerated || typeParametersOf(element).length) return false
  return parametersOf(element).length === parameterCount
}

function isGetter(method: Definition): boolean {
  return isPlainMethod(method, 0) && (isJava(method.element) || overriddenBy(method).some(base => isJava(base.element)))
}

/** Only the getter has to come from Java. A Kotlin subclass may add the setter. */
function setterFor(getter: Member, type: Type): Definition | undefined {
  const setters = membersOf(type, getter.definition.name.replace(/^(get|is)?/, "set"))
  return setters.find(({ definition }) => isPlainMethod(definition, 1))?.definition
}

/** A subclass may add the setter, so one getter can give two properties. */
const propertiesOf = cached<Definition, Map<Definition | undefined, Definition>>(() => new Map())

function propertyOf(name: string, getter: Definition, setter: Definition | undefined): Definition {
  const { element, owner } = getter
  const accessors = { getter, setter }
  const property = propertiesOf(getter).get(setter) ?? define(name, "property", element, { owner, accessors })
  propertiesOf(getter).set(setter, property)
  return property
}

/** An interface without members does not count. Otherwise `String` would, since it is `Serializable`. */
function isJavaWithMembers(type: Type): boolean {
  return type.kind === "class" && isJava(type.definition.element) && !!classBodyOf(type.definition.element)
}

const hasJavaClass = (type: Type): boolean => hierarchyOf(type).some(isJavaWithMembers)

const isJavaSubclass = cached((definition: Definition): boolean => hasJavaClass(selfType(definition)))

export function inheritsJava(type: Type): boolean {
  return type.kind === "class" ? isJavaSubclass(type.definition) : hasJavaClass(type)
}

/** The properties that a type has by way of Java's getters: all, or those of one name. */
export function javaProperties(type: Type, name?: string): Member[] {
  const methods =
    name === undefined ? membersOf(type) : [...getterNamesFor(name)].flatMap(each => membersOf(type, each))
  return methods.flatMap(getter => {
    const { definition, owner } = getter
    const property = propertyNameFor(definition)
    const givesNothing = isJava(definition.element) && !annotatedType(definition.element)
    if (!property || property !== (name ?? property) || givesNothing || !isGetter(definition)) return []
    return { definition: propertyOf(property, definition, setterFor(getter, type)), owner }
  })
}
