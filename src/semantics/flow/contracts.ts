// What a function promises about its arguments: contract { returns() implies (value != null) }

import type { Attempt } from "../calls/attempts"
import type { Element } from "../model/element"
import { calledName, statementsOf } from "../model/expressions"
import { cached } from "../model/memo"
import { unwrap } from "../model/parts"

export interface Effect {
  /** `true`, `false`, `null`, `notNull`, or empty for any normal return. */
  readonly outcome: string
  /** Written in terms of the function's parameters. */
  readonly condition: Element
}

const clausesOf = cached((declaration: Element): Element[] => {
  const listed = declaration.child("Contract")
  if (listed) return listed.operands
  const body = declaration.child("Block")
  const first = body?.text.includes("contract") ? statementsOf(body)[0] : undefined
  const call = first && unwrap(first)
  if (!call || calledName(call)?.name !== "contract") return []
  const lambda = call.child("LambdaExpression")
  return lambda ? statementsOf(lambda).map(unwrap) : []
})

function clausesFor({ signature: { element } }: Attempt): Element[] {
  return element ? clausesOf(element) : []
}

function promisedOutcome(returns: Element): string {
  if (returns.text.startsWith("returnsNotNull")) return "notNull"
  return returns.child("ArgumentList")?.operands[0]?.text ?? ""
}

export function effectsOf(attempt: Attempt): Effect[] {
  return clausesFor(attempt).flatMap(clause => {
    const [returns, condition] = clause.operands
    if (clause.child("InfixName")?.name !== "implies" || !condition) return []
    return { outcome: promisedOutcome(returns), condition: unwrap(condition) }
  })
}

/** Whether the function runs its lambda before it returns. */
export function callsInPlace(attempt: Attempt): boolean {
  return clausesFor(attempt).some(({ text }) => text.startsWith("callsInPlace"))
}
