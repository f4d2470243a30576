import { parametersOf, typeParametersOf } from "../model/parts"
import type { Member } from "../names/members"
import { spell } from "./render"
import { argumentsOf, substitute, type Type } from "./type"
import { declaredType, parameterType, receiverType } from "./written"

/** How an override of an inherited member starts: `override fun compareTo(other: A): Int` */
export function overrideHeader({ definition, owner }: Member): string {
  const { element, nameElement, kind } = definition
  const inHeir = (type: Type): string => spell(substitute(type, argumentsOf(owner)))
  const typeParameters = typeParametersOf(element).map(({ text }) => text)
  const generics = typeParameters.length ? `<${typeParameters.join(", ")}> ` : ""
  const receiver = receiverType(element)
  const name = `${generics}${receiver ? `${inHeir(receiver)}.` : ""}${nameElement?.text ?? definition.name}`
  const result = inHeir(declaredType(definition))
  if (kind !== "function") return `override ${element.child("var") ? "var" : "val"} ${name}: ${result}`
  const parameters = parametersOf(element).map(parameter => {
    const modifier = parameter.has("vararg") ? "vararg " : ""
    return `${modifier}${parameter.child("VariableDefinition")?.text}: ${inHeir(parameterType(parameter))}`
  })
  return `override ${element.has("suspend") ? "suspend " : ""}fun ${name}(${parameters.join(", ")}): ${result}`
}
