// Where a property is still being given its value.

import { closuresBetween, mayRunAnyTime } from "../../../semantics/flow/closures"
import { ownValue } from "../../../semantics/flow/initialization"
import { isSameValue, type Value } from "../../../semantics/flow/values"
import { type Element, ofKind } from "../../../semantics/model/element"
import { accessorOf } from "../../../semantics/model/parts"
import type { Definition } from "../../../semantics/names/definitions"
import { isOpenClass, isOpenMember } from "../../../semantics/names/overrides"
import { Fit } from "../../../semantics/unsure"

const isInitializer = ofKind("InitBlock", "SecondaryConstructor", "PropertyDeclaration")

/** Whether a declaration gives no value itself: val a: Int */
export function isBlank(declaration: Element): boolean {
  return !declaration.child("Equals") && !declaration.child("Delegate") && !declaration.has("lateinit")
}

/** The initializer or constructor beside a property that `place` lies in. */
export function initializerAround({ element }: Definition, place: Element): Element | undefined {
  const item = place.closest(outer => outer.parent === element.parent)
  return isInitializer(item) ? item : undefined
}

/** Whether `place` runs while the property's own instance, or its file, is set up. `value` is what it names there. */
export function isInConstruction(property: Definition, place: Element, value: Value | undefined): Fit {
  const initializer = initializerAround(property, place)
  if (!initializer || !isSameValue(ownValue(property), value)) return Fit.No
  return Fit.Yes - mayRunAnyTime(closuresBetween(place, initializer))
}

/** Whether an assignment may run other code than that which stores the value, and so cannot give the first one. */
export function assignsIndirectly(property: Definition): "setter" | "open" | undefined {
  if (accessorOf(property.element, "set")?.child("ParameterList")) return "setter"
  return property.owner && isOpenMember(property) && isOpenClass(property.owner) ? "open" : undefined
}
