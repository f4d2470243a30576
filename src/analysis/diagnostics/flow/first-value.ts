// Gives a declaration that has no value a first one.

import { annotatedType, declaredNameOf, parametersOf } from "../../../ast"
import { type Fix, insertAt } from "../../../report/finding"
import { declaredType, type Definition, isVar } from "../../../semantics"
import { emptyValueOf } from "../fixes/nullable"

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
