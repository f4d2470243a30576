// Whether a property stores its value.

import { accessorOf, delegateOf, descendants, type Element, hasVar, receiverTypeOf } from "../../../ast"
import { chosenAt, definitionOf, isAbstract } from "../../../semantics"
import { hasBody } from "./places"

export function fieldNamesIn(accessor: Element): Element[] {
  return descendants(accessor, each => each.kind === "VariableName" && each.name === "field")
}

/** A variable called `field` hides the backing field, and an extension property has none. */
function usesField(accessor: Element, property: Element): boolean {
  const mayBeField = (name: Element): boolean => {
    const definition = chosenAt(name)?.definition
    return !definition || (!!definition.isGenerated && definition.element === property)
  }
  return !receiverTypeOf(property) && fieldNamesIn(accessor).some(mayBeField)
}

/** A property has one if an accessor is the default one or uses `field`, unless it is abstract or delegated. */
export function hasBackingField(property: Element): boolean {
  if (delegateOf(property) || isAbstract(definitionOf(property))) return false
  const accessors = [accessorOf(property, "get"), ...(hasVar(property) ? [accessorOf(property, "set")] : [])]
  return accessors.some(accessor => !accessor || !hasBody(accessor) || usesField(accessor, property))
}
