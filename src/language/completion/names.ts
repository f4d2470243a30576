// The rules for names that hold with and without the library.

import type { Element } from "../../ast"
import { type Definition, hierarchyOf, isClassifier, isValue, receiverType, type Type } from "../../semantics"
import { isCapitalized } from "../../syntax/readers"
import type { Request } from "./request"

/** Whether a definition is of a kind that may be named at the place. */
export function suitsPlace(definition: Definition, { kind }: Request): boolean {
  const isImport = definition.kind === "import"
  const mayBeClass = isImport && isCapitalized(definition.name)
  switch (kind) {
    case "type":
      return mayBeClass || isClassifier(definition)
    case "annotation":
      return mayBeClass || definition.kind === "typeAlias" || definition.element.has("annotation")
    case "template":
      return isImport || isValue(definition) || definition.kind === "object"
    default:
      return true
  }
}

export function className(type: Type | undefined): string | undefined {
  if (type?.kind === "class") return type.definition.name
  return type?.kind === "unknown" ? type.written?.split(/[<?]/)[0] : undefined
}

/** Whether an extension is for a class of the name that `type` or a supertype has. Neither needs to be at hand. */
export function extendsByName(extension: Element, type: Type): boolean {
  const name = className(receiverType(extension))
  return !!name && hierarchyOf(type).some(each => className(each) === name)
}
