// A function's contract, in the parser's syntax for one in a signature: contract[returns() implies (a!=null)]

import type { Condition, Effect, KotlinFunction } from "../facts"
import type { TypeScope } from "./kotlin-types"
import { identifier } from "./spelling"

export function contractOf({ effects, parameters }: KotlinFunction, scope: TypeScope): string {
  function subject({ parameter, constant }: Condition): string | undefined {
    if (parameter === undefined) return constant
    return parameter ? identifier(parameters[parameter - 1]?.name ?? "_") : "this"
  }

  function test(condition: Condition): string | undefined {
    const { isNegated, isNullCheck, instanceOf } = condition
    const value = subject(condition)
    const not = isNegated ? "!" : ""
    if (value === undefined) return undefined
    if (instanceOf) return `${value} ${not}is ${scope.type(instanceOf)}`
    return isNullCheck ? `${value}${isNegated ? "!=" : "=="}null` : not + value
  }

  function expression(condition: Condition): string {
    const all = [test(condition), ...condition.and.map(expression)].filter(Boolean).join(" && ")
    return `(${[all, ...condition.or.map(expression)].filter(Boolean).join(" || ")})`
  }

  function clause({ kind, invocation = "UNKNOWN", arguments: [first], conclusion }: Effect): string[] {
    if (kind === "CALLS") return [`callsInPlace(${subject(first)},${invocation})`]
    if (!conclusion || (kind !== "RETURNS_CONSTANT" && kind !== "RETURNS_NOT_NULL")) return []
    const outcome = kind === "RETURNS_NOT_NULL" ? "returnsNotNull()" : `returns(${first?.constant ?? ""})`
    return [`${outcome} implies ${expression(conclusion)}`]
  }

  const clauses = effects.flatMap(clause)
  return clauses.length ? ` contract[${clauses.join()}]` : ""
}
