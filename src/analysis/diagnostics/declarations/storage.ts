// Whether a property stores its value.

import type { Element } from "../../../semantics/model/element"
import { descendants } from "../../../semantics/model/expressions"
import { accessorOf } from "../../../semantics/model/parts"
import { definitionOf } from "../../../semantics/names/definitions"
import { isAbstract } from "../../../semantics/names/overrides"
import { hasBody } from "./places"

function usesField(accessor: Element): boolean {
  return descendants(accessor, ({ kind }) => kind === "VariableName").some(({ name }) => name === "field")
}

/** Whether an accessor is left to the compiler, or names `field`. Abstract and delegated properties have none. */
export function hasBackingField(property: Element): boolean {
  if (property.child("Delegate") || isAbstract(definitionOf(property))) return false
  const accessors = [accessorOf(property, "get"), ...(property.child("var") ? [accessorOf(property, "set")] : [])]
  return accessors.some(accessor => !accessor || !hasBody(accessor) || usesField(accessor))
}
