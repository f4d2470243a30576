// What a function promises about its arguments: contract { returns() implies (value != null) }

import type { Attempt } from "../calls/attempts"
import { contendersOf } from "../calls/contenders"
import { selectionOf } from "../calls/selection"
import { unknownSignature } from "../calls/signatures"
import { type Element, ofKind } from "../model/element"
import { calledName, isFunctionValue, statementsOf } from "../model/expressions"
import { cached } from "../model/memo"
import { unwrap, wrapped } from "../model/parts"
import { isFromLibrary } from "../names/definitions"
import { Fit } from "../unsure"

const clausesOf = cached((declaration: Element): readonly Element[] => {
  const listed = declaration.child("Contract")
  if (listed) return listed.operands
  const body = declaration.child("Block")
  const first = body?.child("Statement")
  const call = first && unwrap(first)
  if (!call || calledName(call)?.name !== "contract") return []
  const [lambda] = functionArgumentsOf(call)
  return lambda ? statementsOf(lambda).map(unwrap) : []
})

export const hasContract = (declaration: Element): boolean => clausesOf(declaration).length > 0

function clausesFor({ signature: { element } }: Attempt): readonly Element[] {
  return element ? clausesOf(element) : []
}

const argumentsOf = (call: Element): readonly Element[] => call.child("ArgumentList")?.operands ?? []

export interface Effect {
  /** `true`, `false`, `null`, `notNull`, or empty for any normal return. */
  readonly outcome: string
  /** Written in terms of the function's parameters. */
  readonly condition: Element
}

export function effectsOf(attempt: Attempt): Effect[] {
  return clausesFor(attempt).flatMap(clause => {
    const [first, second] = clause.operands
    const [written, condition] = second ? [first, second] : [first?.operands[0], argumentsOf(clause)[0]]
    if (calledName(clause)?.name !== "implies" || !written || !condition) return []
    const returns = unwrap(written)
    const outcome = calledName(returns)?.name === "returnsNotNull" ? "notNull" : (argumentsOf(returns)[0]?.text ?? "")
    return { outcome, condition }
  })
}

const takesArguments = ofKind("CallExpression", "BinaryExpression", "IndexExpression", "ConstructorCall", "EnumEntry")

/** The lambdas and anonymous functions among the arguments of a call or an operator. */
export function functionArgumentsOf(call: Element): readonly Element[] {
  if (!takesArguments(call) || call.child("ElvisOp")) return []
  const listed = call.child("ArgumentList")?.children ?? []
  const values = listed.flatMap(each => (each.kind === "NamedArgument" ? each.operands : each))
  return [...values, ...call.operands.slice(1)].map(unwrap).filter(isFunctionValue)
}

const isArgumentHolder = ofKind("NamedArgument", "ArgumentList")

/** The call that a lambda is an argument of. */
export function callOf(lambda: Element): Element | undefined {
  const call = isFunctionValue(lambda) ? wrapped(lambda).parent?.closest(outer => !isArgumentHolder(outer)) : undefined
  return call && functionArgumentsOf(call).includes(lambda) ? call : undefined
}

export interface Runs {
  /** Whether it runs only before the call returns. */
  readonly isInPlace: Fit
  /** Whether its code becomes part of the caller's, so that a `return` can leave through it. */
  readonly isInlined: Fit
  readonly maySkip?: boolean
  readonly mayRepeat?: boolean
}

const anyTime: Runs = { isInPlace: Fit.No, isInlined: Fit.No }

const unknownRuns: Runs = { isInPlace: Fit.Maybe, isInlined: Fit.Maybe }

function isInline({ definition, signature }: Attempt): boolean {
  // The constructors of arrays are inlined too: IntArray(3) { it }
  const isArray = definition.kind === "class" && isFromLibrary(definition) && definition.name.endsWith("Array")
  return isArray || !!signature.element?.has("inline")
}

function runsUnder(attempt: Attempt, lambda: Element): Runs {
  const parameter = attempt.bindings.find(({ argument: { value } }) => value && unwrap(value) === lambda)?.parameter
  if (!parameter || attempt.signature === unknownSignature) return unknownRuns
  const { definition, type, isVararg } = parameter
  const optsOut = definition?.element.has("noinline") || definition?.element.has("crossinline")
  const isInlined = isInline(attempt) && type.kind === "function" && !isVararg && !optsOut
  const clause = clausesFor(attempt).find(
    each => calledName(each)?.name === "callsInPlace" && argumentsOf(each)[0]?.text === definition?.name,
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

/** How a closure is run. Overloads that only its body can decide between have to agree: sumOf { } */
export const runsOf = cached((closure: Element): Runs => {
  const call = callOf(closure)
  if (!call) return anyTime
  const [first, ...others] = contendersOf(selectionOf(call)).map(attempt => runsUnder(attempt, closure))
  return first && others.every(other => JSON.stringify(other) === JSON.stringify(first)) ? first : unknownRuns
})
