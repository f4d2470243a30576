import type { Element } from "../model/element"
import { annotatedType, contextParametersOf, parametersOf, typeParametersOf } from "../model/parts"
import { type Definition, definitionOf, renamed } from "../names/definitions"
import type { Member } from "../names/members"
import { listed, spell } from "./render"
import { argumentsOf, mentions, substitute, type Type, typeOfParameter } from "./type"
import { declaredType, parameterType, receiverType, writtenType } from "./written"

/** With its backticks, if it has any. */
function writtenName(declaration: Element): string {
  const { nameElement, name } = definitionOf(declaration)
  return nameElement?.text ?? name
}

/** New names for a member's type parameters, where its heir passes on others of those names: class A<U> : I<U> */
function renamedIn({ definition, owner }: Member): Map<Definition, Type> {
  const isTaken = (name: string): boolean =>
    mentions(owner, part => part.kind === "parameter" && part.definition.name === name)
  const clashing = typeParametersOf(definition.element)
    .map(definitionOf)
    .filter(({ name }) => isTaken(name))
  return new Map(clashing.map(each => [each, typeOfParameter(renamed(each, `${each.name}2`))]))
}

/** How an override of an inherited member starts: `override fun compareTo(other: A): Int` */
export function overrideHeader(member: Member): string {
  const { definition, owner } = member
  const { element, kind } = definition
  const substitution = new Map([...argumentsOf(owner), ...renamedIn(member)])
  const inHeir = (type: Type): string => spell(substitute(type, substitution))
  const bounded = (holder: Element): string => {
    const subject = holder.child("TypeDefinition") ? undefined : holder.child("TypeName")
    const name = inHeir(subject ? writtenType(subject) : typeOfParameter(definitionOf(holder)))
    const bound = annotatedType(holder)
    return bound ? `${name} : ${inHeir(writtenType(bound))}` : name
  }
  const parameter = (each: Element): string =>
    `${each.has("vararg") ? "vararg " : ""}${writtenName(each)}: ${inHeir(parameterType(each))}`

  const context = listed("context(", contextParametersOf(element).map(parameter), ") ")
  const generics = listed("<", typeParametersOf(element).map(bounded), "> ")
  const constraints = element.child("TypeConstraints")?.all("TypeConstraint") ?? []
  const where = listed(" where ", constraints.map(bounded))
  const receiver = receiverType(element)
  const extended = receiver && (receiver.kind === "function" ? `(${inHeir(receiver)}).` : `${inHeir(receiver)}.`)
  const name = `${generics}${extended ?? ""}${definition.nameElement?.text ?? definition.name}`
  const result = `: ${inHeir(declaredType(definition))}${where}`

  if (kind !== "function") return `${context}override ${element.child("var") ? "var" : "val"} ${name}${result}`
  const keyword = element.has("suspend") ? "suspend fun" : "fun"
  return `${context}override ${keyword} ${name}(${parametersOf(element).map(parameter).join(", ")})${result}`
}
