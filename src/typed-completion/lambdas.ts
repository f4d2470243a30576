// The parameters of a lambda that has none yet: xs.fold(0) { acc, i ->

import {
  annotatedType,
  calledName,
  declaredNameOf,
  type Element,
  explicitReceiverOf,
  hasArrow,
  isLambda,
  parameterTypesOf,
} from "../ast"
import { freeName } from "../edits"
import type { Place } from "../language/completion/place"
import type { Request } from "../language/completion/request"
import type { Offer } from "../language/completion/source"
import { expectedParametersOf, isFromLibrary, type Parameter, type Type } from "../semantics"
import { is } from "../syntax/nodes"
import { renderInferred } from "./details"
import { FixedRank, type List } from "./list"
import { space } from "./suffixes"

export function startsLambda({ previous, region, from }: Place): boolean {
  return (
    !!previous && is(previous, "{") && is(previous.parent, "LambdaExpression") && previous.to > region.lineStart(from)
  )
}

const Arrow = " ->"

const hasShortName = /^(?:Int|Long|Double|Float|Char|String|Boolean|Byte|Short)$/

/** `Int` gives `i`, and `OrderLine` gives `line`. */
function nameByType(type: Type): string {
  if (type.kind !== "class" && type.kind !== "parameter") return "value"
  const { name } = type.definition
  const lastWord = /\p{Lu}+[^\p{Lu}]*$/u.exec(name)?.[0] ?? name
  return (hasShortName.test(name) ? name[0] : lastWord).toLowerCase() || "value"
}

function isMapEntry(type: Type): boolean {
  return type.kind === "class" && type.definition.name.endsWith("Entry") && isFromLibrary(type.definition)
}

/** The names come from the function type where it has them: `(acc: R, T) -> R` */
function parameterNames(lambda: Element, types: readonly Type[], parameter: Parameter | undefined): string[] {
  const declared = parameterTypesOf(annotatedType(parameter?.definition?.element))
  const taken: string[] = []
  const free = (name: string): string => {
    const candidates = [name, ...[2, 3, 4, 5].map(number => name + number)].filter(each => !taken.includes(each))
    taken.push(freeName(lambda, candidates) ?? "_")
    return taken[taken.length - 1]
  }
  return types.map((type, index) => {
    if (isMapEntry(type)) return `(${free("key")}, ${free("value")})`
    return free(declaredNameOf(declared[index])?.name ?? nameByType(type))
  })
}

/** The lambda whose first word is at the place, unless it has its parameters. */
function lambdaStartedAt(request: Request): Element | undefined {
  const lambda = startsLambda(request) ? request.element.closest(isLambda) : undefined
  return hasArrow(lambda) ? undefined : lambda
}

/** Most names of parameters are told from a statement by so many letters. */
const MinStatementPrefix = 3

/**
 * A lambda's first word may be a parameter that is being named, so a list that opens by itself there is sparing. For
 * `books.forEach { book` it is empty, and for `books.forEach { pri` it has `println`. Gives undefined elsewhere.
 */
export function matcherInLambda(request: Request): Offer["matcher"] {
  const lambda = request.context.explicit ? undefined : lambdaStartedAt(request)
  const count = lambda && (expectedParametersOf(lambda)?.types.length ?? 1)
  if (!count) return undefined
  if (count > 1) return word => label => label.startsWith(word) && label.endsWith(Arrow)
  const receiver = calledName(explicitReceiverOf(lambda.parent))?.name
  return word => label => word.length >= MinStatementPrefix && label.startsWith(word) && label !== receiver
}

export function addLambdaParameters(list: List): void {
  const lambda = lambdaStartedAt(list.request)
  const expected = lambda && expectedParametersOf(lambda)
  if (!expected || !expected.types.length) return
  const { types, parameter } = expected
  const label = parameterNames(lambda, types, parameter).join(", ") + Arrow
  const detail = ` ${types.map(type => renderInferred(type) ?? "…").join(", ")}`
  // A single parameter is mostly left as `it`.
  const isNeeded = types.length > 1
  const boost = isNeeded ? FixedRank.Expected + 1 : FixedRank.Other
  list.add({ label, detail, type: "text", boost, write: text => ({ text, suffix: space }) }, !isNeeded)
}
