// What a function promises about its arguments: contract { returns() implies (value != null) }

import {
  blockOf,
  cached,
  calledName,
  callWithLambda,
  contractClauseOf,
  type Element,
  explicitReceiverOf,
  expressionsIn,
  firstStatementOf,
  functionArgumentsOf,
  infixNameOf,
  positionalArgumentsOf,
  statementsOf,
  unwrap,
} from "../../ast"
import type { Attempt } from "../calls/attempts"
import { contendersOf } from "../calls/contenders"
import { selectionOf } from "../calls/selection"
import { unknownSignature } from "../calls/signatures"
import { isFromLibrary } from "../names/definitions"
import { Fit } from "../unsure"

const clausesOf = cached((declaration: Element): readonly Element[] => {
  const listed = contractClauseOf(declaration)
  if (listed) return expressionsIn(listed)
  const first = firstStatementOf(blockOf(declaration))
  const call = first && unwrap(first)
  if (!call || calledName(call)?.name !== "contract") return []
  const [lambda] = functionArgumentsOf(call)
  return lambda ? statementsOf(lambda).map(unwrap) : []
})

export const hasContract = (declaration: Element): boolean => clausesOf(declaration).length > 0

function clausesFor({ signature: { element } }: Attempt): readonly Element[] {
  return element ? clausesOf(element) : []
}

export interface ContractEffect {
  /** `true`, `false`, `null`, `notNull`, or empty for any normal return. */
  readonly outcome: string
  /** Written in terms of the function's parameters. */
  readonly condition: Element
}

export function contractEffectsOf(attempt: Attempt): ContractEffect[] {
  return clausesFor(attempt).flatMap(clause => {
    const [written, condition] = infixNameOf(clause)
      ? expressionsIn(clause)
      : [explicitReceiverOf(clause), positionalArgumentsOf(clause)[0]]
    if (calledName(clause)?.name !== "implies" || !written || !condition) return []
    const returns = unwrap(written)
    const outcome =
      calledName(returns)?.name === "returnsNotNull" ? "notNull" : (positionalArgumentsOf(returns)[0]?.text ?? "")
    return { outcome, condition }
  })
}

export interface Invocation {
  /** Whether the closure runs only before the call returns. */
  readonly isInPlace: Fit
  /** Whether the closure is inlined, so that a `return` in it can leave the function around it. */
  readonly isInlined: Fit
  readonly maySkip?: boolean
  readonly mayRepeat?: boolean
}

const anyTime: Invocation = { isInPlace: Fit.No, isInlined: Fit.No }

const unknownInvocation: Invocation = { isInPlace: Fit.Maybe, isInlined: Fit.Maybe }

function isInline({ definition, signature }: Attempt): boolean {
  // The constructors of arrays are inlined too: IntArray(3) { it }
  const isArray = definition.kind === "class" && isFromLibrary(definition) && definition.name.endsWith("Array")
  return isArray || !!signature.element?.has("inline")
}

function invocationUnder(attempt: Attempt, lambda: Element): Invocation {
  const parameter = attempt.bindings.find(({ argument: { value } }) => value && unwrap(value) === lambda)?.parameter
  if (!parameter || attempt.signature === unknownSignature) return unknownInvocation
  const { definition, type, isVararg } = parameter
  const optsOut = definition?.element.has("noinline") || definition?.element.has("crossinline")
  const isInlined = isInline(attempt) && type.kind === "function" && !isVararg && !optsOut
  const clause = clausesFor(attempt).find(
    each => calledName(each)?.name === "callsInPlace" && positionalArgumentsOf(each)[0]?.text === definition?.name,
  )
  if (!clause && !isInlined) return anyTime
  const count = clause?.text.split(",")[1] ?? ""
  return {
    isInPlace: Fit.Yes,
    isInlined: isInlined ? Fit.Yes : Fit.No,
    maySkip: !/(EXACTLY|AT_LEAST)_ONCE/.test(count),
    mayRepeat: !/(EXACTLY|AT_MOST)_ONCE/.test(count),
  }
}

/**
 * When and how often a closure runs. If overloads differ only in its result, as those of `sumOf` do, all must agree.
 */
export const invocationOf = cached((closure: Element): Invocation => {
  const call = callWithLambda(closure)
  if (!call) return anyTime
  const [first, ...others] = contendersOf(selectionOf(call)).map(attempt => invocationUnder(attempt, closure))
  return first && others.every(other => JSON.stringify(other) === JSON.stringify(first)) ? first : unknownInvocation
})
