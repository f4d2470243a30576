// Completes the file's own names with the resolver's core, which needs no library.

import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete"
import { type Element, memberNameOf } from "../../ast"
import {
  companionOf,
  type Definition,
  hierarchyOf,
  ownMembers,
  plainInference,
  scopesAt,
  selfType,
  staticMembers,
  type Type,
} from "../../semantics"
import { is } from "../../syntax/nodes"
import { className, extendsByName, suitsPlace } from "./names"
import { optionFor } from "./options"
import { type Place, takesNames } from "./place"
import { operandOf, type Request, requestAt } from "./request"
import { complete, type Offer } from "./source"
import { typedCompletion } from "./typed"

/** Definitions with the same claim on their names. */
type Group = readonly Definition[]

/** One group for each class, so that an override hides what it overrides. */
function membersIn(type: Type | null): Group[] {
  return type ? hierarchyOf(type).map(each => (each.kind === "class" ? ownMembers(each.definition) : [])) : []
}

function inScope({ element, from }: Request): Group[] {
  const scopes = scopesAt(element, from)
  return scopes.flatMap(scope => (scope.kind === "receiver" ? membersIn(scope.type()) : [scope.find()]))
}

function onValue(type: Type, request: Request): Group[] {
  const applies = (definition: Definition): boolean => definition.isExtension && extendsByName(definition.element, type)
  return [...membersIn(type), ...inScope(request).map(group => group.filter(applies))]
}

function afterDot(operand: Element, request: Request): Group[] {
  const type = plainInference.typeOf(operand)
  const namesClass = type.kind === "class" && type.definition.name === (memberNameOf(operand) ?? operand).name
  if (!namesClass || is(request.previous, "::")) return onValue(type, request)
  const { definition } = type
  const object = definition.kind === "object" ? definition : companionOf(definition)
  return [staticMembers(definition), ...(object ? onValue(selfType(object), request) : [])]
}

function plainOffer(place: Place, context: CompletionContext): Offer | null {
  if (!takesNames(place)) return null
  const request = requestAt(place, context, { inference: plainInference })
  const operand = place.kind === "member" && operandOf(request)
  const hidden = new Set<string>()
  const definitions = (operand ? afterDot(operand, request) : inScope(request)).flatMap(group => {
    const shown = group.filter(each => !hidden.has(each.name) && isWritten(each) && suitsPlace(each, request))
    for (const { name } of shown) hidden.add(name)
    return shown
  })
  return { options: definitions.map(each => optionFor(each, className)), covers: request.covers }
}

/** A companion without a name is hardly ever named. */
function isWritten({ kind, nameElement }: Definition): boolean {
  return kind !== "object" || !!nameElement
}

/** Completes the names in scope, and after a dot the members of the classes in this file. */
export function localCompletionSource(context: CompletionContext): CompletionResult | null {
  return complete(context, context.state.facet(typedCompletion)?.ownNames ?? plainOffer)
}
