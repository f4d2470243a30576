// What a Java class has from its supertypes.

import { type ClassFile, has, type JavaMethod, type JavaType } from "../facts"
import type { Classes } from "./classes"
import { javaType, plainJavaType, type RenderClass } from "./java-types"
import { membersOfAny, specialMembers } from "./mapping"

const object: JavaType = { kind: "class", name: "java/lang/Object", arguments: [] }

/** Puts the arguments of `instance` in place of the type parameters of `file`. A raw type has `Object` for each. */
function substitute(type: JavaType, file: ClassFile, instance: JavaType): JavaType {
  const index = type.kind === "variable" ? file.typeParameters.findIndex(({ name }) => name === type.name) : -1
  if (index >= 0) return { ...(instance.arguments[index] ?? object), variance: type.variance }
  return { ...type, arguments: type.arguments.map(part => substitute(part, file, instance)) }
}

/** All supertypes with their arguments, the nearer ones first. */
export function ancestorsOf(classes: Classes, file: ClassFile): JavaType[] {
  const found = new Map(file.supertypes.map(type => [type.name, type]))
  for (const ancestor of found.values()) {
    const declaration = classes.find(ancestor.name)
    for (const type of declaration?.supertypes ?? []) {
      if (declaration && !found.has(type.name)) found.set(type.name, substitute(type, declaration, ancestor))
    }
  }
  return [...found.values()]
}

export function isMemberOfAny({ name, descriptor }: JavaMethod): boolean {
  return membersOfAny.has(name + descriptor)
}

/** Whether a lambda can stand for the interface. The method may be that of a supertype in a jar that was not read. */
export function hasOneAbstractMethod(classes: Classes, file: ClassFile): boolean {
  const supertypes = ancestorsOf(classes, file)
  const ancestors = supertypes.flatMap(({ name }) => classes.find(name) ?? [])
  const methods: JavaMethod[] = []
  for (const each of [file, ...ancestors].filter(each => has(each, "Interface"))) {
    const isOverridden = ({ name, parameters }: JavaMethod): boolean =>
      methods.some(method => method.name === name && method.parameters.length === parameters.length)
    methods.push(...each.methods.filter(method => !has(method, "Static") && !isOverridden(method)))
  }
  const abstract = methods.filter(method => has(method, "Abstract") && !isMemberOfAny(method))
  if (!abstract.length) return ancestors.length < supertypes.length
  return abstract.length === 1 && !abstract[0].typeParameters.length
}

function fits(method: JavaMethod, pattern: string): boolean {
  const [name, ...parameters] = pattern.split(/[(,)]/).filter(Boolean)
  if (method.name !== name || method.parameters.length !== parameters.length) return false
  return method.parameters.every(({ type }, index) => parameters[index] === "_" || parameters[index] === type.name)
}

/** A class as a type argument may be null or not, as it may in the supertype that it is from. */
function exactArgument(type: JavaType, renderClass: RenderClass): string {
  return type.kind === "variable" ? javaType(type, renderClass) : `@Platform ${plainJavaType(type, renderClass)}`
}

/** How Kotlin sees a method that implements one of its own members under another signature: `size()` as `size` */
export function specialForm(
  method: JavaMethod,
  ancestors: readonly JavaType[],
  renderClass: RenderClass,
): string | undefined {
  for (const ancestor of ancestors) {
    const forms = Object.entries(specialMembers[ancestor.name] ?? {})
    const form = forms.find(([pattern]) => fits(method, pattern))?.[1]
    if (!form) continue
    return form.replace(/\$R|\$(\d)|\{(.*?)\}/g, (_, index?: string, className?: string) => {
      if (className) return renderClass(className)
      return index
        ? exactArgument(ancestor.arguments[Number(index)] ?? object, renderClass)
        : plainJavaType(method.type, renderClass)
    })
  }
  return undefined
}
