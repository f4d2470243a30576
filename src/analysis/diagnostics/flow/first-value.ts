// Declarations that get their first value from an assignment, and the fixes that give them one.

import {
  accessorOf,
  annotatedType,
  declaredNameOf,
  delegateOf,
  type Element,
  hasInitializer,
  parameterListOf,
  parametersOf,
} from "../../../ast"
import { type Fix, insertAt } from "../../../report/finding"
import { declaredType, type Definition, isOverridable, isVar } from "../../../semantics"
import { emptyValueOf } from "../fixes/nullable"

/** Whether an assignment has to give a variable its first value: val a: Int */
export function lacksInitializer(declaration: Element): boolean {
  return !hasInitializer(declaration) && !delegateOf(declaration) && !declaration.has("lateinit")
}

/** Why an assignment cannot give a property its first value: its setter is custom, or may be overridden. */
export function assignsIndirectly(property: Definition): "setter" | "open" | undefined {
  if (parameterListOf(accessorOf(property.element, "set"))) return "setter"
  return isOverridable(property) ? "open" : undefined
}

export function giveFirstValue(definition: Definition): Fix | undefined {
  const written = annotatedType(definition.element)
  const type = declaredType(definition)
  const value = type.nullable ? "null" : emptyValueOf(type)
  // A local `val` without a value is there to be assigned later, which a first value would forbid.
  const isLocalVal = !isVar(definition) && definition.kind !== "property"
  return written && value && !isLocalVal ? insertAt(written.to, ` = ${value}`) : undefined
}

/** class A(name: String) { val name: String } */
export function takeFromParameter({ element, owner, name }: Definition): Fix | undefined {
  const written = annotatedType(element)
  const names = owner ? parametersOf(owner.element).map(declaredNameOf) : []
  const namesake = names.find(each => each?.name === name)
  return written && namesake && insertAt(written.to, ` = ${namesake.text}`)
}
