// Whether the context parameters of a candidate can be filled: context(log: Log) fun save()

import { contextListOf, contextParametersOf, type Element } from "../../ast"
import { fit } from "../inference/subtyping"
import { levelsAt } from "../names/scopes"
import { expectedType, receiverAt } from "../recursion"
import { mentions, type Type } from "../types/type"
import { parameterType } from "../types/written"
import { allOf, Fit, unknown } from "../unsure"
import type { Signature } from "./signatures"

/** A lambda's context parameters come from its place, and their types are not kept. */
function contextsOf(element: Element): Type[] {
  if (element.kind !== "LambdaExpression") return contextParametersOf(element).map(parameterType)
  const expected = expectedType(element)
  return expected?.kind === "function" && expected.hasContext ? [unknown] : []
}

/** The types of the values that can be passed without being written. */
function implicitValuesAt(place: Element): Type[] {
  const types = levelsAt(place).flatMap(level => (level.kind === "receiver" && receiverAt(level, place)) || [])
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
