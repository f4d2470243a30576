// A property that stores a value, and is not given one: class A { val b: Int }

import { error } from "../../../report/finding"
import { isLeftUnset, isSetSomewhere } from "../../../semantics/flow/initialization"
import type { Element } from "../../../semantics/model/element"
import { annotatedType, isScript, receiverOf } from "../../../semantics/model/parts"
import { type Definition, definitionOf, isVar } from "../../../semantics/names/definitions"
import { hasBackingField } from "../declarations/storage"
import { addModifier } from "../fixes/edits"
import { defineKind, type Rule } from "../kind"
import { assignsIndirectly, isBlank } from "./construction"
import { giveFirstValue, takeFromParameter } from "./first-value"

const code = "uninitialized-property"

const say = {
  NoValue: "'$1' needs a value: give it one with '='",
  MemberWithoutValue: "'$1' needs a value: give it one with '=', or assign it in an 'init' block",
  SetOnSomeWays: "'$1' gets a value on only some ways through the construction: assign it on all of them",
  BehindSetter: "'$1' has a setter of its own, so an assignment cannot give its first value: give it one with '='",
  Open: "'$1' can be overridden, so an assignment cannot give its first value: give it one with '=', or make it final",
}

/** Whether its value is the business of another platform or language. */
function isSuppliedElsewhere(property: Element): boolean {
  const isElsewhere = (outer: Element): boolean => outer.has("expect") || outer.has("external")
  return !!property.closest(isElsewhere) || property.all("Accessor").some(isElsewhere)
}

function causeOf(property: Definition): string | undefined {
  const indirection = assignsIndirectly(property)
  if (!indirection && !isLeftUnset(property)) return undefined
  if (!isSetSomewhere(property)) return property.owner && !indirection ? say.MemberWithoutValue : say.NoValue
  if (!indirection) return say.SetOnSomeWays
  return indirection === "open" ? say.Open : say.BehindSetter
}

const check: Rule = element => {
  if (!isBlank(element) || !annotatedType(element) || receiverOf(element) || element.child("BackingField"))
    return undefined
  const property = definitionOf(element)
  const { owner, nameElement, name } = property
  if (!nameElement || owner?.element.child("interface") || (!owner && isScript(element.source))) return undefined
  const cause = hasBackingField(element) && !isSuppliedElsewhere(element) && causeOf(property)
  if (!cause) return undefined
  return error(code, nameElement, [cause, name], () => [
    takeFromParameter(property) ?? giveFirstValue(property),
    isVar(property) ? addModifier(property, "lateinit", element) : undefined,
    owner?.element.has("abstract") ? addModifier(property, "abstract", element) : undefined,
  ])
}

export const uninitializedProperty = defineKind({ code, phrases: say, structureRules: { PropertyDeclaration: check } })
