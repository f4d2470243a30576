// What some code in a function takes from the code around it, and what it hands on.

import {
  callWithCallee,
  descendants,
  type Element,
  isClassLike,
  isJump,
  targetOf,
  typeParametersOf,
  writeTo,
} from "../ast"
import { covers, span } from "../report/ranges"
import {
  chosenAt,
  closuresBetween,
  declaredType,
  type Definition,
  Fit,
  type ImplicitReceiver,
  invocationOf,
  isValue,
  receiverMeantBy,
  scopesAt,
  settle,
  sitesOf,
  type Type,
  typeOf,
} from "../semantics"
import type { Range } from "../syntax/readers"
import { Effect } from "./library-effects"
import { effectOf } from "./purity"
import { occurrencesIn, usesIn } from "./uses"
import { isWritable } from "./writer"

export interface Input {
  readonly variable: Definition
  /** With the smart cast that the code relies on. */
  readonly type: Type
}

export interface Fragment {
  /** The local variables and parameters from outside, in the order of their first use. */
  readonly inputs: readonly Input[]
  /** The variables that it assigns to from outside, or declares for the code after it. */
  readonly outputs: readonly Definition[]
  /** The receiver that it uses of a lambda or an extension around it. */
  readonly receiver?: { readonly type: Type }
  /** Its `return`s, `break`s and `continue`s that lead out of it. */
  readonly jumps: readonly Element[]
  readonly suspends: boolean
  /** All that it names. */
  readonly names: ReadonlySet<Definition>
  /** What declares its inputs, outputs, receiver and type parameters, and what its jumps lead to. */
  readonly surroundings: readonly Element[]
}

function inputOf(variable: Definition, uses: readonly Element[]): Input {
  const [first] = uses
  const narrowed = uses.some(writeTo) || callWithCallee(first) ? undefined : settle(typeOf(first))
  return { variable, type: narrowed && isWritable(narrowed) ? narrowed : declaredType(variable) }
}

function receiverUsedBy(expression: Element): ImplicitReceiver | undefined {
  return expression.kind === "ThisExpression" ? receiverMeantBy(expression) : chosenAt(expression)?.implicit
}

/** The receivers of the lambdas and extensions between some code and its class, the innermost first. */
function localReceiversAt(code: Element, host: Element): ImplicitReceiver[] {
  const receivers = [...scopesAt(code)].flatMap(scope => (scope.kind === "receiver" && scope.type() ? scope : []))
  return receivers.filter(({ owner }) => host.contains(owner) && !code.contains(owner))
}

function isSuspension(expression: Element, part: Element): boolean {
  if (!chosenAt(expression)?.signature.isSuspend || expression.kind === "CallableReference") return false
  const closures = closuresBetween(expression, part.parent ?? part)
  return closures.every(closure => invocationOf(closure).isInlined === Fit.Yes)
}

/** A `catch` or a `finally` would see what the code has assigned before it failed. */
function isGuarded(code: Element, { element }: Definition): boolean {
  return !!code.closest(outer => outer.kind === "TryExpression" && outer !== code && !outer.contains(element))
}

/**
 * `parts` are an expression, or statements that follow one another in `host`. There is no answer if the code is tied
 * to its place by more than can be passed: a variable that a closure shares, a delegate, or two receivers.
 */
export function fragmentOf(parts: readonly Element[], host: Element): Fragment | undefined {
  const [first] = parts
  const range: Range = span(first, parts[parts.length - 1])
  const isOutside = (element: Element): boolean => host.contains(element) && !covers(range, element)
  const occurrences = occurrencesIn(host.source, range)
  const expressions = parts.flatMap(part => descendants(part, each => each.is("Expression")))
  // A call that is not known may suspend, or belong to a receiver.
  if (expressions.some(each => each.kind === "CallExpression" && sitesOf(each).length && !chosenAt(each)))
    return undefined

  const names = new Set(occurrences.flatMap(({ definition }) => definition ?? []))
  const variables = [...names].filter(each => isValue(each) && !each.owner && host.contains(each.element))
  const usesOf = (variable: Definition): Element[] =>
    usesIn(host, variable).filter(({ kind }) => kind === "VariableName")
  const innerUsesOf = (variable: Definition): Element[] => usesOf(variable).filter(use => covers(range, use))
  const taken = variables.filter(variable => isOutside(variable.element) && innerUsesOf(variable).length)
  const assigned = taken.filter(variable => innerUsesOf(variable).some(writeTo))
  const declared = variables.filter(variable => !isOutside(variable.element) && usesOf(variable).some(isOutside))
  const isPlain = (variable: Definition): boolean => usesOf(variable).every(use => effectOf(use) === Effect.None)
  if (![...taken, ...declared].every(isPlain) || assigned.some(variable => isGuarded(first, variable))) return undefined

  // A member extension takes a second receiver, which its call does not show.
  const [nearest] = localReceiversAt(first, host)
  const used = expressions.flatMap(each => receiverUsedBy(each)?.owner ?? []).filter(isOutside)
  const hasMemberExtension = [...names].some(({ owner, isExtension }) => owner && isExtension)
  if (used.some(owner => owner !== nearest?.owner || isClassLike(owner)) || (hasMemberExtension && nearest))
    return undefined
  const receiverType = used.length ? nearest.type() : undefined

  const jumps = expressions.filter(
    each => isJump(each) && each.kind !== "ThrowExpression" && isOutside(targetOf(each) ?? host),
  )
  const outputs = [...assigned, ...declared]
  return {
    inputs: taken.map(variable => inputOf(variable, innerUsesOf(variable))),
    outputs,
    receiver: receiverType ? { type: receiverType } : undefined,
    jumps,
    suspends: parts.some(part => descendants(part, each => isSuspension(each, part)).length),
    names,
    surroundings: [...[...taken, ...declared].map(({ element }) => element), ...used, ...typeParametersOf(host), host],
  }
}
