// Calls, names and operators that no declaration suits.

import { error } from "../../../report/finding"
import type { Attempt } from "../../../semantics/calls/attempts"
import { qualifierOf } from "../../../semantics/calls/qualifiers"
import { select, selectionOf } from "../../../semantics/calls/selection"
import type { Argument, Site } from "../../../semantics/calls/sites"
import { destructuredName, destructuredType } from "../../../semantics/inference/bindings"
import { mayHaveMore } from "../../../semantics/inference/certainty"
import { typeOf } from "../../../semantics/inference/expressions"
import { settle } from "../../../semantics/inference/variables"
import type { Element } from "../../../semantics/model/element"
import { calledName } from "../../../semantics/model/expressions"
import { unwrap } from "../../../semantics/model/parts"
import { isExtension } from "../../../semantics/names/definitions"
import { siteElementOf } from "../../../semantics/references"
import { literalTypeName } from "../../../semantics/types/plain"
import { spell } from "../../../semantics/types/render"
import type { Type } from "../../../semantics/types/type"
import type { Rule } from "../codes"
import * as say from "../phrases"
import { explain, explainOverloads, missingOperator, Nearness, nearness } from "./failures"
import { unresolved } from "./unresolved"

/** No extension in another file is going to stand in for a member property: val String?.length */
function isUnsafePropertyAccess(site: Site, [failure]: readonly Attempt[]): boolean {
  const isMember = !!failure?.owner && !isExtension(failure.definition)
  return isMember && site.wants === "value" && !!site.receiver && failure.problems[0].kind === "nullableReceiver"
}

export const checkSite: Rule = element => {
  const name = calledName(element)
  const isPartOfCall = name && element.kind !== "CallExpression" && siteElementOf(name) !== element
  const namesType = element.kind === "CallExpression" && !!qualifierOf(element)
  if (isPartOfCall || namesType) return undefined
  const { site, failures, hasFailed } = selectionOf(element)
  if (!site || !hasFailed || qualifierOf(element)) return undefined
  const isOwnMatter = !!site.constructs || isUnsafePropertyAccess(site, failures)
  if (!isOwnMatter && mayHaveMore(element, site.receiver ? "" : site.name)) return undefined
  if (site.wants === "reference" && failures.length) return undefined

  const best: Nearness = Math.max(Nearness.None, ...failures.map(nearness))
  if (best === Nearness.None) {
    if (site.constructs) return undefined
    return name ? unresolved(site, name) : missingOperator(site)
  }
  const nearest = failures.filter(failure => nearness(failure) === best)
  return nearest.length === 1 ? explain(site, nearest[0]) : explainOverloads(site, nearest)
}

function isUnnamedLiteral({ value, name }: Argument): boolean {
  return !name && (value?.kind === "NullLiteral" || !!literalTypeName(value?.node))
}

/** The names in an annotation are looked up by rules of their own, so only literals are judged: @Suppress(1) */
export const checkAnnotation: Rule = annotation => {
  return annotation.all("ArgumentList").flatMap(list => {
    const { site, failures, hasFailed } = selectionOf(list)
    if (!hasFailed || failures.length !== 1 || !site?.arguments?.every(isUnnamedLiteral)) return []
    const [failure] = failures
    if (failure.problems.some(({ kind }) => kind !== "mismatch")) return []
    return explain(site, failure) ?? []
  })
}

/** The near misses, if it is sure that the operator `name` cannot be called on `receiver`. */
function missesOf(element: Element, receiver: Type, name: string): readonly Attempt[] | undefined {
  const { hasFailed, failures } = select({ element, name, wants: "call", receiver, arguments: [] })
  if (!hasFailed || mayHaveMore(element, "")) return undefined
  return failures.filter(failure => nearness(failure) !== Nearness.None)
}

export const checkLoopSource: Rule = clause => {
  const [source] = clause.operands
  if (!source) return undefined
  const type = settle(typeOf(unwrap(source)))
  const misses = missesOf(source, type, "iterator")
  if (!misses) return undefined
  if (misses.length && type.nullable) return error("unsafe-call", source, [say.UnsafeOperand, spell(type)])
  return error("missing-operator", source, [say.NotIterable, spell(type)])
}

export const checkDestructuring: Rule = destructuring => {
  for (const [index, entry] of destructuring.all("DestructuringEntry").entries()) {
    const type = destructuredType(entry)
    if (destructuredName(entry) || entry.text === "_") continue
    const misses = missesOf(entry, type, `component${index + 1}`)
    if (!misses) continue
    if (misses.length && type.nullable) return error("unsafe-call", destructuring, [say.UnsafeOperand, spell(type)])
    return error("missing-operator", entry, [say.NoComponent, spell(type), index + 1])
  }
  return undefined
}
