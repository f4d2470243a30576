// The parameters of a lambda that has none yet: xs.fold(0) { acc, i ->

import { annotatedType, declaredNameOf, type Element, hasArrow, parameterTypesOf } from "../ast"
import { freeName } from "../edits"
import type { Place } from "../language/completion/place"
import {
  attemptsAt,
  bindingOf,
  destinationOf,
  isFromLibrary,
  lambdaTypeFor,
  type Parameter,
  shapeOf,
  sitesOf,
  solved,
  type Type,
} from "../semantics"
import { is } from "../syntax/nodes"
import { spellInferred } from "./details"
import { AddedRank, type List } from "./list"
import { space } from "./suffixes"

export function startsLambda({ previous, region, from }: Place): boolean {
  return (
    !!previous && is(previous, "{") && is(previous.parent, "LambdaExpression") && previous.to > region.lineStart(from)
  )
}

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

interface Expected {
  readonly types: readonly Type[]
  /** The parameter that takes the lambda. */
  readonly parameter?: Parameter
}

/** A lambda without parameters suits no overload that needs two, so the call's candidates are asked one by one. */
function expectedOf(lambda: Element): Expected | undefined {
  const types = shapeOf(lambda).parameters
  if (types) return { types, parameter: destinationOf(lambda)?.binding.parameter }
  const call = lambda.parent?.kind === "CallExpression" ? lambda.parent : undefined
  for (const attempt of (call ? sitesOf(call) : []).flatMap(site => attemptsAt(site))) {
    const binding = bindingOf(attempt, lambda)
    const type = binding && lambdaTypeFor(binding.expected)
    const fitsOtherwise = attempt.problems.every(problem => problem.kind === "mismatch" && problem.value === lambda)
    if (!type || !fitsOtherwise) continue
    return { types: type.parameters.slice(Number(!!type.hasReceiver)).map(solved), parameter: binding.parameter }
  }
  return undefined
}

/** The names come from the function type where it has them: `(acc: R, T) -> R` */
function parameterNames(lambda: Element, { types, parameter }: Expected): string[] {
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

export function addLambdaParameters(list: List): void {
  const { request } = list
  const lambda = startsLambda(request) && request.element.closest(({ kind }) => kind === "LambdaExpression")
  const expected = lambda && !hasArrow(lambda) && expectedOf(lambda)
  if (!expected || !expected.types.length) return
  const { types } = expected
  const label = `${parameterNames(lambda, expected).join(", ")} ->`
  const detail = ` ${types.map(type => spellInferred(type) ?? "…").join(", ")}`
  // A single parameter is mostly left as `it`.
  const isNeeded = types.length > 1
  const boost = isNeeded ? AddedRank.Expected + 1 : AddedRank.Other
  list.add({ label, detail, type: "text", boost, write: text => ({ text, suffix: space }) }, !isNeeded)
}
