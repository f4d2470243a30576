// Whether the context parameters of a candidate can be filled: context(log: Log) fun save()

import { contextListOf, contextParametersOf, type Element } from "../../ast"
import { fit } from "../inference/subtyping"
import { scopesAt } from "../names/scopes"
import { expectedType, receiverAt } from "../recursion"
import { mentions, type Type } from "../types/type"
import { parameterType } from "../types/written"
import { allOf, Fit, unknown } from "../unsure"
import type { Signature } from "./signatures"

/** The types of the context parameters that an element brings into scope. Those of a lambda are unknown. */
function contextsOf(element: Element): Type[] {
  if (element.kind !== "LambdaExpression") return contextParametersOf(element).map(parameterType)
  const expected = expectedType(element)
  return expected?.kind === "function" && expected.hasContext ? [unknown] : []
}

/** The types of the implicit receivers and context parameters that are in scope. */
function implicitValuesAt(place: Element): Type[] {
  const types = scopesAt(place).flatMap(scope => (scope.kind === "receiver" && receiverAt(scope, place)) || [])
  for (let outer = place.parent; outer; outer = outer.parent) types.push(...contextsOf(outer))
  return types
}

export function fitContext({ element }: Signature, place: Element): Fit {
  if (!contextListOf(element)) return Fit.Yes
  const given = implicitValuesAt(place)
  const fits = contextParametersOf(element)
    .map(parameterType)
    .map(wanted => {
      const isGeneric = mentions(wanted, ({ kind }) => kind === "parameter")
      return given.length && isGeneric ? Fit.Maybe : Math.max(Fit.No, ...given.map(type => fit(type, wanted)))
    })
  return allOf(fits)
}
