// Puts types into messages. Two different ones of the same name are told apart: "Expected shop.Item, but this is Item"

import { declaredNameOf, type Element } from "../../ast"
import type { Message } from "../../report/message"
import { type Definition, mapParts, nestedName, packageOf, partsOf, renderType, type Type } from "../../semantics"

function classifiersIn(type: Type): Definition[] {
  const own = type.kind === "class" || type.kind === "parameter" ? [type.definition] : []
  return [...own, ...partsOf(type).flatMap(classifiersIn)]
}

/** The package and the declarations around an element. */
function pathTo({ parent, source }: Element): string[] {
  if (!parent) return [packageOf(source)]
  return [...pathTo(parent), (parent.is("Declaration") && declaredNameOf(parent)?.name) || ""]
}

const fullName = ({ element, name }: Definition): string => [...pathTo(element), name].filter(Boolean).join(".")

/** For two local classes in one function, and for objects without a name: Item@12 */
const nameWithLine = ({ element, name }: Definition): string =>
  `${name || "object"}@${element.source.doc.lineAt(element.from).number}`

/** Renders any of `types`, with a longer name for each class or type parameter that has a namesake among them. */
export function rendererFor(types: readonly Type[]): (type: Type) => string {
  const all = types.flatMap(classifiersIn)
  const lengthened = (type: Type): Type => {
    const mapped = mapParts(type, lengthened)
    if (mapped.kind !== "class" && mapped.kind !== "parameter") return mapped
    const { definition } = mapped
    const clashes = (nameOf: (each: Definition) => string): boolean =>
      all.some(other => other.element !== definition.element && nameOf(other) === nameOf(definition))
    if (!clashes(each => (each.kind === "typeParameter" ? each.name : nestedName(each)))) return mapped
    const name = !definition.name || clashes(fullName) ? nameWithLine(definition) : fullName(definition)
    return { ...mapped, definition: { ...definition, name, owner: undefined } }
  }
  return type => renderType(lengthened(type))
}

/** A message whose values may be types. */
export function worded(phrase: string, ...values: (string | number | Type)[]): Message {
  const render = rendererFor(values.filter(value => typeof value === "object"))
  return [phrase, ...values.map(value => (typeof value === "object" ? render(value) : value))]
}
