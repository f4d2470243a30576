// An outer implicit receiver that `@DslMarker` hides behind an inner one: html { head { head { } } }

import {
  annotatedType,
  annotationsOf,
  type Element,
  hasAnnotation,
  isLambda,
  receiverTypeOf,
  siteElementOf,
  typeIn,
} from "../../../ast"
import { surround } from "../../../edits"
import { error, type Fix } from "../../../report/finding"
import { excerpt } from "../../../report/message"
import { Add } from "../../../report/phrases"
import {
  asInstanceOf,
  chosenAt,
  type Definition,
  destinationOf,
  hierarchyOf,
  type ImplicitReceiver,
  resolveTypeName,
  scopesAt,
  unknown,
} from "../../../semantics"
import { labelFor } from "../flow/barriers"
import { defineKind, forNodes, type Rule } from "../kind"
import { annotationClassNamesOf } from "../types/annotation-targets"
import { worded } from "../wording"

const code = "outer-receiver"

const say = {
  Hidden:
    "'$1' belongs to the outer $2, which cannot be used inside $3: move it out, or name its receiver with 'this@…'",
}

function markersOn(holder: Element | undefined): Definition[] {
  const names = annotationsOf(holder).flatMap(annotationClassNamesOf)
  return names.flatMap(name => resolveTypeName(name) ?? []).filter(({ element }) => hasAnnotation(element, "DslMarker"))
}

function markersOf(scope: ImplicitReceiver): Definition[] {
  const classes = hierarchyOf(scope.type() ?? unknown).flatMap(type =>
    type.kind === "class" ? type.definition.element : [],
  )
  // A marker may also stand on the type of the parameter that takes the lambda, or on its receiver.
  const parameter = isLambda(scope.owner) ? destinationOf(scope.owner)?.binding.parameter : undefined
  const written = annotatedType(parameter?.definition?.element)
  const functionType = written?.kind === "ModifiedType" ? typeIn(written) : written
  const receiver = typeIn(receiverTypeOf(functionType))
  return [...classes, written, receiver].flatMap(markersOn)
}

/** The implicit receiver that a name is looked up on. For a member extension, that is its dispatch receiver. */
function receiverUsedAt(site: Element): ImplicitReceiver | undefined {
  const { implicit, owner, signature } = chosenAt(site) ?? {}
  if (implicit || !owner || !signature?.receiver) return implicit
  const receivers = scopesAt(site).filter(scope => scope.kind === "receiver")
  return receivers.find(scope => asInstanceOf(scope.type() ?? unknown, owner.definition))
}

const check: Rule = name => {
  const site = name.kind === "PrefixExpression" ? name : siteElementOf(name)
  const used = name.closest(isLambda) ? receiverUsedAt(site) : undefined
  const markers = used ? markersOf(used) : []
  if (!used || !markers.length) return undefined
  for (const scope of scopesAt(name)) {
    if (scope.kind !== "receiver") continue
    if (scope.owner === used.owner) break
    const [inner, outer] = [scope.type(), used.type()]
    if (!inner || !outer || !markersOf(scope).some(marker => markers.includes(marker))) continue
    return error(code, name, worded(say.Hidden, excerpt(name.text), outer, inner), qualify(name, used))
  }
  return undefined
}

function qualify(name: Element, { owner }: ImplicitReceiver): Fix | undefined {
  const label = name.kind === "VariableName" && labelFor(owner, name)
  return label ? surround(name, `this@${label}.`, "", [Add, `this@${label}.`]) : undefined
}

export const outerReceiver = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(["VariableName", "PropertyName", "PrefixExpression"], check),
})
