// Declarations that Kotlin tells apart and the JVM does not. Only the compiler's back end finds these.

import {
  accessorsOf,
  contextListOf,
  type Element,
  headOf,
  isAnnotated,
  parametersOf,
  supertypeListOf,
} from "../../../ast"
import { addModifier } from "../../../edits"
import { error, type Fix } from "../../../report/finding"
import {
  builtin,
  builtinName,
  declaredIn,
  declaredType,
  type Definition,
  definitionOf,
  directSupertypes,
  isFromLaterVersion,
  isJava,
  isJavaPrimitive,
  isNothing,
  membersOf,
  nestedName,
  nullable,
  ownMembers,
  packageOf,
  selfType,
  type Type,
} from "../../../semantics"
import { erased, type JvmMethod, jvmNamesakesOf, jvmSignaturesOf } from "../../names/jvm"
import { defineKind, forNodes, type Mistake, type Rule } from "../kind"
import { inputAnnotationsOf, isImplementedElsewhere, isLocal, isValueClass, memberNodes } from "./places"
import { visibilityModifierOf } from "./visibilities"

const code = "jvm-clash"

const say = {
  Accessor: "On the JVM, the property '$1' has a method '$2' of its own: remove the function, or rename one of them",
  Erased: "The JVM does not see type arguments or '?', so this '$1' is the same as another: rename one of them",
  Inherited: "On the JVM, '$1' would replace the method '$2' of $3 by accident: rename it",
}

/** A key that is the same for types with the same JVM descriptor. Undefined if we cannot tell the descriptor. */
function descriptorOf(type: Type): string | undefined {
  if (type.kind === "parameter") return directSupertypes(type.definition.element).length ? undefined : "kotlin.Any"
  if (type.kind === "function") return type.suspend || type.hasContext || type.reflected ? undefined : erased(type)
  if (type.kind !== "class" || isValueClass(type.definition.element) || isNothing(type)) return undefined
  const name = builtinName(type)
  if (name === "Array") {
    const item = type.args[0].variance === "in" ? undefined : descriptorOf(nullable(type.args[0]))
    return item && `[${item}`
  }
  if (isJavaPrimitive(name) || name === "Unit") return type.nullable ? `${name}?` : name
  return `${packageOf(type.definition.element.source)}.${name ? erased(type) : nestedName(type.definition)}`
}

function mayBeRenamed({ element, owner }: Definition): boolean {
  if (owner && (element.has("internal") || isValueClass(owner.element))) return true
  return !isJava(element) && [element, ...accessorsOf(element)].some(isAnnotated)
}

function mayTakeOtherTypes(element: Element): boolean {
  if (element.has("suspend") || contextListOf(element)) return true
  return parametersOf(element).some(each => each.has("vararg")) || inputAnnotationsOf(element).length > 0
}

/** Whether its JVM methods have the names and the parameters that the source shows. */
function compilesAsWritten(definition: Definition): boolean {
  const { element, isGenerated } = definition
  if (isGenerated || isFromLaterVersion(element)) return false
  return !mayBeRenamed(definition) && !mayTakeOtherTypes(element) && !isImplementedElsewhere(element)
}

function signatureKey(definition: Definition, { inputs, isSetter }: JvmMethod): string | undefined {
  const result = isSetter ? builtin("Unit") : declaredType(definition)
  // On the JVM, a getter of the type `Unit` returns that object, while such a function is `void`.
  const isUnitGetter = definition.kind === "property" && !isSetter && builtinName(result) === "Unit"
  const parts = [...inputs, result].map(descriptorOf)
  return isUnitGetter || parts.includes(undefined) ? undefined : parts.join()
}

/** The name of a JVM method that both declarations compile to. */
function sharedMethod(a: Definition, b: Definition): string | undefined {
  const erasureOf = ({ name, inputs }: JvmMethod): string => [name, ...inputs.map(erased)].join()
  const isShared = (method: JvmMethod): boolean =>
    jvmSignaturesOf(b).some(other => {
      if (erasureOf(other) !== erasureOf(method) || ![a, b].every(compilesAsWritten)) return false
      const key = signatureKey(a, method)
      return key !== undefined && key === signatureKey(b, other)
    })
  return jvmSignaturesOf(a).find(isShared)?.name
}

function withSibling(definition: Definition, names: readonly string[]): Mistake | undefined {
  const { element, owner } = definition
  const siblings = names.flatMap(name =>
    owner ? ownMembers(owner, name) : declaredIn(element.parent ?? undefined, name),
  )
  for (const other of siblings) {
    const method = other.element.from < element.from && sharedMethod(definition, other)
    if (!method) continue
    const property = [definition, other].find(({ kind }) => kind === "property")
    const fix = property && withoutAccessors(property)
    return error(code, headOf(element), property ? [say.Accessor, property.name, method] : [say.Erased, method], fix)
  }
  return undefined
}

/** Makes a property private, which leaves it without accessors. */
function withoutAccessors(property: Definition): Fix | undefined {
  return visibilityModifierOf(property.element) ? undefined : addModifier(property, "private", property.element)
}

function withInherited(definition: Definition, names: readonly string[]): Mistake | undefined {
  const { element, owner, kind } = definition
  if (!owner || !supertypeListOf(owner.element) || element.has("override") || element.has("private")) return undefined
  const inherited = names.flatMap(name => membersOf(selfType(owner), name)).map(member => member.definition)
  for (const other of inherited) {
    if (other.owner === owner || other.kind === kind || other.element.has("private")) continue
    const method = sharedMethod(definition, other)
    if (method) return error(code, headOf(element), [say.Inherited, definition.name, method, other.owner?.name ?? ""])
  }
  return undefined
}

const check: Rule = declaration => {
  if (!declaration.source.program.isForJvm || isLocal(declaration)) return undefined
  const definition = definitionOf(declaration)
  if (definition.kind === "parameter") return undefined
  const names = jvmNamesakesOf(definition)
  return withSibling(definition, names) ?? withInherited(definition, names)
}

export const jvmClash = defineKind({ code, phrases: say, structureRules: forNodes(memberNodes, check) })
