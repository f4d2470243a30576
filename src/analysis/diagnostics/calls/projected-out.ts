// Nothing can be put into what may hold any subtype: fun f(a: MutableList<out Number>) = a.add(1)

import { error } from "../../../report/finding"
import { type Attempt, attempt, type Binding } from "../../../semantics/calls/attempts"
import { candidatesFor } from "../../../semantics/calls/candidates"
import { selectionOf } from "../../../semantics/calls/selection"
import { isFullyKnown, mayHaveExtension } from "../../../semantics/inference/certainty"
import { typeOf } from "../../../semantics/inference/expressions"
import { isNothing } from "../../../semantics/inference/subtyping"
import { spell } from "../../../semantics/types/render"
import { argumentsOf } from "../../../semantics/types/type"
import { Fit } from "../../../semantics/unsure"
import { defineKind, type Rule } from "../kind"
import { foundAt } from "../names/suggestions"
import { markOf } from "./marks"

const code = "type-mismatch"

const say = {
  ProjectedOut: "$1 may be meant for a narrower type, so nothing can be put into it: give it an exact type",
}

function isProjectedOut(
  { parameter: { type, definition }, argument: { value } }: Binding,
  { owner }: Attempt,
): boolean {
  if (!owner || !value || type.kind !== "parameter" || type.nullable || type.platform) return false
  const variance = argumentsOf(owner).get(type.definition)?.variance
  // A class that only gives may take its type all the same: contains(element: @UnsafeVariance E)
  const isInvariant = !type.definition.element.child("out") && !definition?.element.text.includes("@")
  const given = typeOf(value)
  return (variance === "out" || variance === "*") && isInvariant && given.kind === "class" && !isNothing(given)
}

const check: Rule = call => {
  const { site } = selectionOf(call)
  const receiver = site?.receiver
  if (!site || receiver?.kind !== "class" || !receiver.args.some(({ variance }) => variance)) return undefined
  if (mayHaveExtension(call, site.name) || !isFullyKnown(receiver)) return undefined
  const candidates = foundAt(site, site.name).flatMap(found => candidatesFor(found, site))
  const possible = candidates.map(candidate => attempt(candidate, site)).filter(({ fit }) => fit !== Fit.No)
  const areRuledOut = possible.every(each => each.bindings.some(binding => isProjectedOut(binding, each)))
  return possible.length && areRuledOut ? error(code, markOf(call), [say.ProjectedOut, spell(receiver)]) : undefined
}

export const projectedOut = defineKind({ code, phrases: say, rules: { CallExpression: check } })
