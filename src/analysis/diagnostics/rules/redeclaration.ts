import { error } from "../../../lint/report/finding"
import type { Element } from "../../../semantics/model/element"
import { bodyOf, parametersOf, typeParametersOf } from "../../../semantics/model/parts"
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

/** What tells a function from its overloads, or undefined where that is subtle. */
function overloadKey({ element }: Definition): string | undefined {
  if (typeParametersOf(element).length || element.child("Annotation") || element.child("ContextParameters"))
    return undefined
  const receiver = receiverType(element)
  const parameters = parametersOf(element)
  const types = [...(receiver ? [receiver] : []), ...parameters.map(parameterType)]
  const isPlain = !parameters.some(parameter => parameter.has("vararg")) && types.every(({ kind }) => kind === "class")
  const spelled = types.map(render)
  return isPlain && !spelled.includes(null) ? [!!receiver, ...spelled].join() : undefined
}

function clash(a: Definition, b: Definition): boolean {
  if ([a, b].some(({ element }) => element.has("expect") || element.has("actual"))) return false
  if (a.kind === "function" && b.kind === "function") return !!overloadKey(a) && overloadKey(a) === overloadKey(b)
  if (isClassifier(a) && isClassifier(b)) return true
  const isPlain = (each: Definition): boolean => {
    return (
      isValue(each) &&
      !isExtension(each) &&
      !each.element.child("ContextParameters") &&
      !each.element.child("Annotation")
    )
  }
  return isPlain(a) && isPlain(b) && (a.kind === "enumEntry") === (b.kind === "enumEntry")
}

function namesakesOf({ name, owner }: Definition, declaration: Element): Definition[] {
  const { parent } = declaration
  if (declaration.kind === "Parameter")
    return (
      parent
        ?.all("Parameter")
        .flatMap(definitionsOf)
        .filter(each => each.name === name) ?? []
    )
  if (!owner) return declaredIn(parent ?? undefined, name)
  return [
    ...ownMembers(owner, name).filter(({ isGenerated }) => !isGenerated),
    ...declaredIn(bodyOf(owner.element), name),
  ]
}

/** The second declaration gets the error. */
export const checkRedeclaration: Rule = declaration => {
  const inFunctionType = declaration.parent?.kind === "ParameterTypes"
  const definitions = inFunctionType ? [] : definitionsOf(declaration)
  const repeated = definitions.find(definition => {
    const earlier = namesakesOf(definition, declaration).filter(({ element }) => element.from < definition.element.from)
    return earlier.some(other => clash(other, definition))
  })
  const name = repeated?.nameElement
  return name && error("redeclaration", name, [say.DeclaredTwice, name.name])
}
