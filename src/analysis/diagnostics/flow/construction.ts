// Which code runs while the properties of an instance or a file get their first values.

import {
  accessorOf,
  calledName,
  declarationsIn,
  delegateOf,
  descendants,
  type Element,
  expressionIn,
  hasInitializer,
  initializerOf,
  isWrite,
  ofKind,
  parameterListOf,
} from "../../../ast"
import { type Definition, Fit, isOwnValue, mayRunLater, type Value } from "../../../semantics"
import { isOverridable } from "../declarations/places"

const isInitializer = ofKind("InitBlock", "SecondaryConstructor", "PropertyDeclaration")

/** Whether an assignment has to give a variable its first value: val a: Int */
export function lacksInitializer(declaration: Element): boolean {
  return !hasInitializer(declaration) && !delegateOf(declaration) && !declaration.has("lateinit")
}

/** The `init` block, constructor or property declaration that holds `place` and is a sibling of the property. */
export function initializerAround({ element }: Definition, place: Element): Element | undefined {
  const item = place.closest(outer => outer.parent === element.parent)
  return isInitializer(item) ? item : undefined
}

/** Whether `place` runs while the property's instance or file is set up, and `value` is that instance's property. */
export function isInConstruction(property: Definition, place: Element, value: Value | undefined): Fit {
  const initializer = initializerAround(property, place)
  if (!initializer || !isOwnValue(property, value)) return Fit.No
  return Fit.Yes - mayRunLater(place, initializer)
}

/** The assignments, `++` and `--` to the name of a property in the `init` blocks and initializers of its class. */
export function writesInInitializers({ element, name }: Definition): Element[] {
  const code = declarationsIn(element.parent).flatMap(item =>
    item.kind === "PropertyDeclaration" ? (initializerOf(item) ?? []) : item.kind === "InitBlock" ? item : [],
  )
  const writes = code.flatMap(part => descendants(part, isWrite))
  return writes.filter(write => calledName(expressionIn(write))?.name === name)
}

/** Why an assignment cannot give a property its first value: its setter is custom, or may be overridden. */
export function assignsIndirectly(property: Definition): "setter" | "open" | undefined {
  if (parameterListOf(accessorOf(property.element, "set"))) return "setter"
  return isOverridable(property) ? "open" : undefined
}
