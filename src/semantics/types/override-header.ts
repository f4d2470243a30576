import type { Element } from "../model/element"
import { annotatedType, contextParametersOf, parametersOf, typeParametersOf } from "../model/parts"
import { definitionOf } from "../names/definitions"
import type { Member } from "../names/members"
import { spell } from "./render"
import { argumentsOf, substitute, type Type } from "./type"
import { declaredType, parameterType, receiverType, writtenType } from "./written"

/** With its backticks, if it has any. */
function writtenName(declaration: Element): string {
  const { nameElement, name } = definitionOf(declaration)
  return nameElement?.text ?? name
}

function listed(open: string, items: readonly string[], close = ""): string {
  return items.length ? open + items.join(", ") + close : ""
}

/** How an override of an inherited member starts: `override fun compareTo(other: A): Int` */
export function overrideHeader({ definition, owner }: Member): string {
  const { element, kind } = definition
  const inHeir = (type: Type): string => spell(substitute(type, argumentsOf(owner)))
  const bounded = (name: string, holder: Element): string => {
    const bound = annotatedType(holder)
    return bound ? `${name} : ${inHeir(writtenType(bound))}` : name
  }
  const parameter = (each: Element): string =>
    `${each.has("vararg") ? "vararg " : ""}${writtenName(each)}: ${inHeir(parameterType(each))}`

  const context = listed("context(", contextParametersOf(element).map(parameter), ") ")
  const generics = listed(
    "<",
    typeParametersOf(element).map(each => bounded(writtenName(each), each)),
    "> ",
  )
  const constraints = element.child("TypeConstraints")?.all("TypeConstraint") ?? []
  const where = listed(
    " where ",
    constraints.map(each => bounded(each.child("TypeName")?.text ?? "", each)),
  )
  const receiver = receiverType(element)
  const extended = receiver && (receiver.kind === "function" ? `(${inHeir(receiver)}).` : `${inHeir(receiver)}.`)
  const name = `${generics}${extended ?? ""}${definition.nameElement?.text ?? definition.name}`
  const result = `: ${inHeir(declaredType(definition))}${where}`

  if (kind !== "function") return `${context}override ${element.child("var") ? "var" : "val"} ${name}${result}`
  const keyword = element.has("suspend") ? "suspend fun" : "fun"
  return `${context}override ${keyword} ${name}(${parametersOf(element).map(parameter).join(", ")})${result}`
}
