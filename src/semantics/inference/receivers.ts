// What `this` and `super` mean.

import { type Element, isClassLike, labelNames, labelReferenceOf, labelText, typeArgumentListOf } from "../../ast"
import { definitionOf } from "../names/definitions"
import { type ImplicitReceiver, scopesAt } from "../names/scopes"
import { directSupertypes } from "../types/hierarchy"
import { type Type, typeOfAll } from "../types/type"
import { builtinAt, typeArgumentsIn } from "../types/written"
import { unknown } from "../unsure"
import { isInterface, isSameClass } from "./subtyping"

function answersTo({ owner }: ImplicitReceiver, label: Element): boolean {
  const name = labelText(label)
  return isClassLike(owner) ? definitionOf(owner).name === name : labelNames(owner).includes(name)
}

/** The receiver that a `this` or a `super` refers to. */
export function receiverMeantBy(element: Element): ImplicitReceiver | undefined {
  const label = labelReferenceOf(element)
  for (const scope of scopesAt(element)) {
    if (scope.kind !== "receiver" || (element.kind === "SuperExpression" && !isClassLike(scope.owner))) continue
    if ((!label || answersTo(scope, label)) && scope.type()) return scope
  }
  return undefined
}

export function superType(element: Element): Type {
  const owner = receiverMeantBy(element)?.owner
  if (!owner) return unknown
  const supertypes = directSupertypes(owner)
  const [named] = typeArgumentsIn(typeArgumentListOf(element))
  if (named) return supertypes.find(type => isSameClass(type, named)) ?? unknown
  if (supertypes.length < 2) return supertypes[0] ?? builtinAt(element, "Any")
  // The superclass goes first, since it is the one most likely to have a body to call.
  const classes = supertypes.filter(type => !isInterface(type))
  return typeOfAll([...classes, ...supertypes.filter(isInterface)])
}
