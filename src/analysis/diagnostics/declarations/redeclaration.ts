// Two declarations of one name that nothing tells apart.

import { error, explained } from "../../../report/finding"
import { constructorsOf } from "../../../semantics/calls/signatures"
import type { Element } from "../../../semantics/model/element"
import { bodyOf, isScript, parametersOf, receiverOf, typeParametersOf } from "../../../semantics/model/parts"
import { declaredIn } from "../../../semantics/names/declarations"
import {
  type Definition,
  definitionOf,
  definitionsOf,
  isClassifier,
  isExtension,
} from "../../../semantics/names/definitions"
import { ownMembers } from "../../../semantics/names/members"
import { directSupertypes } from "../../../semantics/types/hierarchy"
import { spell } from "../../../semantics/types/render"
import { mentions, type Type } from "../../../semantics/types/type"
import { parameterType, receiverType } from "../../../semantics/types/written"
import { defineKind, forNodes, type Rule } from "../kind"
import { isParameter } from "../types/relations"
import {
  classAround,
  headOf,
  isConstructor,
  isLocal,
  memberNodes,
  namedClasses,
  secondaryConstructorsOf,
} from "./places"

const code = "redeclaration"

const say = {
  DeclaredTwice: "'$1' is already declared here: rename or remove one of them",
  SameParameters: "Another '$1' here takes the same types: a result or a parameter's name does not tell them apart",
  SameConstructor: "Another constructor takes the same types: change or remove one of them",
  Generated: "A data class gets this '$1' by itself: rename or remove yours",
}

/** A context, or an annotation that hides one of them, may tell two namesakes apart. */
function mayBeSetApart(declaration: Element): boolean {
  return !!(declaration.child("Annotation") ?? declaration.child("ContextParameters"))
}

/** What tells a function, a constructor or an extension from its overloads, or undefined where that is subtle. */
function overloadKey(element: Element): string | undefined {
  const typeParameters = isConstructor(element) ? [] : typeParametersOf(element)
  if (mayBeSetApart(element) || typeParameters.some(each => directSupertypes(each).length)) return undefined
  const parameters = parametersOf(element)
  const types = [receiverType(element), ...parameters.map(parameterType)]
  if (types.some(type => type && mentions(type, ({ kind }) => kind === "unknown"))) return undefined
  const keyOf = (type: Type): string => {
    const index = typeParameters.findIndex(each => isParameter(type, definitionOf(each)))
    return index < 0
      ? `${spell(type)}@${"definition" in type ? type.definition.element.from : ""}`
      : `${index}${type.nullable}`
  }
  const varargs = parameters.map(parameter => parameter.has("vararg"))
  return [typeParameters.length, ...types.map(type => type && keyOf(type)), ...varargs].join()
}

function areTwins(a: Element, b: Element): boolean {
  const key = overloadKey(a)
  return key !== undefined && key === overloadKey(b)
}

function constructorElementsOf(definition: Definition): Element[] {
  if (definition.kind !== "class" || typeParametersOf(definition.element).length) return []
  const declared = constructorsOf(definition).map(({ element }) => element ?? definition.element)
  const isHidden = definition.element.has("abstract") || definition.element.has("sealed")
  return isHidden ? [] : declared.filter(each => !each.has("private") && !each.has("protected"))
}

function clash(a: Definition, b: Definition): boolean {
  if ([a, b].some(({ element }) => element.has("expect") || element.has("actual"))) return false
  if (a.kind === "function" && b.kind === "function") return areTwins(a.element, b.element)
  if (b.kind === "function") return clash(b, a)
  if (a.kind === "function") return constructorElementsOf(b).some(each => areTwins(a.element, each))
  if (isClassifier(a) && isClassifier(b)) return true
  if (isExtension(a) || isExtension(b)) return areTwins(a.element, b.element) && a.kind === b.kind
  const hasLocalNamespace = isClassifier(a) !== isClassifier(b) && isLocal(a.element)
  return !hasLocalNamespace && !mayBeSetApart(a.element) && !mayBeSetApart(b.element)
}

function namesakesOf({ name, owner }: Definition, declaration: Element): Definition[] {
  const { parent, kind } = declaration
  if (kind === "Parameter" || kind === "TypeParameter" || kind === "ForClause") {
    const siblings = kind === "ForClause" ? [declaration] : (parent?.all(kind) ?? [])
    return siblings.flatMap(definitionsOf).filter(each => each.name === name)
  }
  if (!owner) return declaredIn(parent ?? undefined, name)
  const written = ownMembers(owner, name).filter(({ isGenerated }) => !isGenerated)
  return [...written, ...declaredIn(bodyOf(owner.element), name)]
}

function earlierTwinOf(definition: Definition, declaration: Element): Definition | undefined {
  const earlier = namesakesOf(definition, declaration).filter(({ element }) => element.from < definition.element.from)
  return earlier.find(other => clash(other, definition))
}

/** The second declaration gets the error. */
const checkName: Rule = declaration => {
  const repeated = definitionsOf(declaration).find(definition => earlierTwinOf(definition, declaration))
  if (!repeated?.nameElement) return undefined
  // The top of a script may repeat a name. It is the uses that the compiler objects to, or else its back end.
  if (declaration.parent?.kind === "Script" && isScript(declaration.source)) return undefined
  const mistake = error(code, repeated.nameElement, [say.DeclaredTwice, repeated.name])
  return explained(mistake, repeated.kind === "function" ? [say.SameParameters, repeated.name] : undefined)
}

const checkConstructor: Rule = constructor => {
  const owner = classAround(constructor)
  const all = owner ? [...owner.all("PrimaryConstructor"), ...secondaryConstructorsOf(owner)] : []
  const isRepeated = all.some(other => other.from < constructor.from && areTwins(other, constructor))
  return isRepeated ? error(code, headOf(constructor), say.SameConstructor) : undefined
}

const checkComponent: Rule = method => {
  const { name, owner, nameElement } = definitionOf(method)
  if (!nameElement || !owner?.element.has("data") || !name.startsWith("component")) return undefined
  const isGenerated =
    !parametersOf(method).length && !receiverOf(method) && ownMembers(owner, name).some(each => each.isGenerated)
  return isGenerated ? error(code, nameElement, [say.Generated, name]) : undefined
}

const named = ["VariableDeclaration", "TypeAliasDeclaration", "EnumEntry", "TypeParameter", "ForClause"] as const

export const redeclaration = defineKind({
  code,
  phrases: say,
  structureRules: {
    ...forNodes([...namedClasses, ...memberNodes, ...named], checkName),
    FunctionDeclaration: [checkName, checkComponent],
    SecondaryConstructor: checkConstructor,
  },
})
