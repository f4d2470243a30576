// What a function promises about its arguments: contract { returns() implies (value != null) }

import {
  argumentValueOf,
  blockOf,
  calledName,
  callWithArgument,
  contractClauseOf,
  type Element,
  explicitReceiverOf,
  expressionIn,
  expressionsIn,
  firstStatementOf,
  infixNameOf,
  isElvis,
  isFunctionLiteral,
  ofKind,
  positionalArgumentsOf,
  spreadOf,
  statementsOf,
  unwrap,
  valueArgumentsOf,
  wrapped,
} from "../../ast"
import type { Attempt } from "../calls/attempts"
import { contendersOf } from "../calls/contenders"
import { selectionOf } from "../calls/selection"
import { unknownSignature } from "../calls/signatures"
import { cached } from "../model/memo"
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

export interface Effect {
  /** `true`, `false`, `null`, `notNull`, or empty for any normal return. */
  readonly outcome: string
  /** Written in terms of the function's parameters. */
  readonly condition: Element
}

export function effectsOf(attempt: Attempt): Effect[] {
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

const isCallLike = ofKind("CallExpression", "BinaryExpression", "IndexExpression", "ConstructorCall", "EnumEntry")

const takesArguments = (element: Element): boolean => isCallLike(element) && !isElvis(element)

/** The lambdas and anonymous functions among the arguments of a call or an operator. */
export function functionArgumentsOf(call: Element): readonly Element[] {
  if (!takesArguments(call)) return []
  const listed = valueArgumentsOf(call).flatMap(each => (spreadOf(each) ? [] : (argumentValueOf(each) ?? [])))
  return [...listed, ...expressionsIn(call).slice(1)].map(unwrap).filter(isFunctionLiteral)
}

/** The call that a lambda is an argument of. */
export function callOf(lambda: Element): Element | undefined {
  if (!isFunctionLiteral(lambda)) return undefined
  const value = wrapped(lambda)
  const call = callWithArgument(value) ?? value.parent
  return call && takesArguments(call) && expressionIn(call) !== value ? call : undefined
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
  const call = callOf(closure)
  if (!call) return anyTime
  const [first, ...others] = contendersOf(selectionOf(call)).map(attempt => invocationUnder(attempt, closure))
  return first && others.every(other => JSON.stringify(other) === JSON.stringify(first)) ? first : unknownInvocation
})
