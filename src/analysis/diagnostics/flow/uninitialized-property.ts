// A property that stores a value, and is not given one: class A { val b: Int }

import { accessorsOf, annotatedType, backingFieldOf, receiverTypeOf, tokenOf } from "../../../ast"
import { addModifier } from "../../../edits"
import { error } from "../../../report/finding"
import { type Definition, definitionOf, initializationOf, isScript, isVar } from "../../../semantics"
import { isImplementedElsewhere } from "../declarations/places"
import { hasBackingField } from "../declarations/storage"
import { defineKind, type Rule } from "../kind"
import { isRejected } from "../versions"
import { assignsIndirectly, giveFirstValue, lacksInitializer, takeFromParameter } from "./first-value"

const code = "uninitialized-property"

const say = {
  NoValue: "'$1' needs a value: give it one with '='",
  MemberWithoutValue: "'$1' needs a value: give it one with '=', or assign it in an 'init' block",
  SetOnSomeWays: "'$1' gets a value on only some ways through the construction: assign it on all of them",
  BehindSetter: "'$1' has a setter of its own, so an assignment cannot give its first value: give it one with '='",
  Open: "'$1' can be overridden, so an assignment cannot give its first value: give it one with '=', or make it final",
}

function causeOf(property: Definition): string | undefined {
  const indirection = assignsIndirectly(property)
  const { isAssigned, isIncomplete } = initializationOf(property)
  if (!indirection && !isIncomplete) return undefined
  if (!isAssigned) return property.owner && !indirection ? say.MemberWithoutValue : say.NoValue
  if (!indirection) return say.SetOnSomeWays
  if (indirection !== "open") return say.BehindSetter
  return isVar(property) || isRejected("deferredOpenVal", property.element) ? say.Open : undefined
}

const check: Rule = element => {
  if (!lacksInitializer(element) || !annotatedType(element) || receiverTypeOf(element)) return undefined
  if (backingFieldOf(element) || [element, ...accessorsOf(element)].some(isImplementedElsewhere)) return undefined
  const property = definitionOf(element)
  const { owner, nameElement, name } = property
  if (!nameElement || tokenOf(owner?.element, "interface") || (!owner && isScript(element.source))) return undefined
  const cause = hasBackingField(element) && causeOf(property)
  if (!cause) return undefined
  return error(code, nameElement, [cause, name], () => [
    takeFromParameter(property) ?? giveFirstValue(property),
    isVar(property) ? addModifier(property, "lateinit", element) : undefined,
    owner?.element.has("abstract") ? addModifier(property, "abstract", element) : undefined,
  ])
}

export const uninitializedProperty = defineKind({ code, phrases: say, structureRules: { PropertyDeclaration: check } })
