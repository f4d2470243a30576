// Two declarations of one name that nothing tells apart.

import { error } from "../../../report/finding"
import type { Element } from "../../../semantics/model/element"
import { bodyOf, isScript, parametersOf, typeParametersOf } from "../../../semantics/model/parts"
import { declaredIn } from "../../../semantics/names/declarations"
import {
  type Definition,
  definitionsOf,
  isClassifier,
  isExtension,
  isValue,
} from "../../../semantics/names/definitions"
import { ownMembers } from "../../../semantics/names/members"
import { render } from "../../../semantics/types/render"
import { parameterType, receiverType } from "../../../semantics/types/written"
import type { Rule } from "../codes"
import * as say from "../phrases"

/** A context, or an annotation that hides one of them, may tell two namesakes apart. */
function mayBeSetApart(declaration: Element): boolean {
  return !!(declaration.child("Annotation") ?? declaration.child("ContextParameters"))
}

/** What tells a function from its overloads, or undefined where that is subtle. */
function overloadKey({ element }: Definition): string | undefined {
  if (typeParametersOf(element).length || mayBeSetApart(element)) return undefined
  const receiver = receiverType(element)
  const parameters = parametersOf(element)
  const types = [...(receiver ? [receiver] : []), ...parameters.map(parameterType)]
  const isPlain = !parameters.some(parameter => parameter.has("vararg")) && types.every(({ kind }) => kind === "class")
  const spelled = types.map(render)
  return isPlain && !spelled.includes(null) ? [!!receiver, ...spelled].join() : undefined
}

function isPlainValue(definition: Definition): boolean {
  return isValue(definition) && !isExtension(definition) && !mayBeSetApart(definition.element)
}

function clash(a: Definition, b: Definition): boolean {
  if ([a, b].some(({ element }) => element.has("expect") || element.has("actual"))) return false
  if (a.kind === "function" && b.kind === "function") return !!overloadKey(a) && overloadKey(a) === overloadKey(b)
  if (isClassifier(a) && isClassifier(b)) return true
  return isPlainValue(a) && isPlainValue(b) && (a.kind === "enumEntry") === (b.kind === "enumEntry")
}

function namesakesOf({ name, owner }: Definition, declaration: Element): Definition[] {
  const { parent } = declaration
  if (declaration.kind === "Parameter") {
    const parameters = parent?.all("Parameter") ?? []
    return parameters.flatMap(definitionsOf).filter(each => each.name === name)
  }
  if (!owner) return declaredIn(parent ?? undefined, name)
  const written = ownMembers(owner, name).filter(({ isGenerated }) => !isGenerated)
  return [...written, ...declaredIn(bodyOf(owner.element), name)]
}

/** The second declaration gets the error. */
export const checkRedeclaration: Rule = declaration => {
  const inFunctionType = declaration.parent?.kind === "ParameterTypes"
  const definitions = inFunctionType ? [] : definitionsOf(declaration)
  const repeated = definitions.find(definition => {
    const earlier = namesakesOf(definition, declaration).filter(({ element }) => element.from < definition.element.from)
    return earlier.some(other => clash(other, definition))
  })
  // The top of a script may repeat a name. It is the uses that the compiler objects to, or else its back end.
  if (repeated && declaration.parent?.kind === "Script" && isScript(declaration.source)) return undefined
  const name = repeated?.nameElement
  return name && error("redeclaration", name, [say.DeclaredTwice, name.name])
}
