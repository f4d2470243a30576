// The call whose arguments are being typed, and what it could be a call of.

import { commasOf, type Element } from "../../ast"
import {
  type Argument,
  argumentsIn,
  type Attempt,
  attemptsAt,
  builtinName,
  chosenAt,
  fullEngine,
  isClassifier,
  ownerOfArguments,
  pairArguments,
  type Parameter,
  sitesOf,
  type Snapshot,
  unknownSignature,
} from "../../semantics"
import { isBody } from "../../syntax/kinds"
import { closest, openNodeAt } from "../../syntax/navigation"
import { is } from "../../syntax/nodes"
import { spellAnnotation, spellName, spellParameter } from "../../ui/declaration"
import { isDeprecated } from "../../ui/deprecation"
import { type Documentation, documentationOf } from "../../ui/kdoc/comments"
import { onReceiver } from "../../ui/receiver"

export interface Overload {
  readonly name: string
  readonly parameters: readonly string[]
  /** The colon and the type after the parameters. */
  readonly result: string
  /** The index of the parameter that the cursor's argument goes to, or -1. */
  readonly active: number
  readonly activeName?: string
  readonly isDeprecated: boolean
  readonly documentation: Documentation
}

export interface Call {
  /** The position of the opening parenthesis. */
  readonly from: number
  readonly overloads: readonly Overload[]
  /** The index of the overload that suits best. */
  readonly best: number
}

/** The code in a lambda or a body is not an argument, even if that stands in one. */
function argumentListAt(snapshot: Snapshot, pos: number): Element | undefined {
  const root = snapshot.sourceAt(pos, fullEngine)?.root
  const inner = root ? openNodeAt(root.node, pos) : null
  const list = closest(inner, node => is(node, "ArgumentList") || is(node, "LambdaExpression") || isBody(node))
  return list && is(list, "ArgumentList") ? (root?.innermostAt(list.from).parent ?? undefined) : undefined
}

/** The arguments up to the one at `pos`, which may be still to come. */
function argumentsUpTo(list: Element, pos: number): Argument[] {
  const commas = commasOf(list).filter(({ to }) => to <= pos)
  const given = argumentsIn(list)
  return [...given.slice(0, commas.length), given[commas.length] ?? {}]
}

function spellOverload(attempt: Attempt, typed: readonly Argument[]): Overload {
  const { definition } = attempt
  const signature = onReceiver(attempt.signature, attempt)
  const { pairs } = pairArguments(typed, signature.parameters)
  const active = pairs.get(typed[typed.length - 1])
  return {
    name: spellName(definition),
    parameters: signature.parameters.map(spellParameter),
    result: isClassifier(definition) ? "" : spellAnnotation(signature.result()),
    active: active ? signature.parameters.indexOf(active) : -1,
    activeName: active?.definition?.name,
    isDeprecated: isDeprecated(definition),
    documentation: documentationOf(definition),
  }
}

function isApplicable({ signature, problems }: Attempt): boolean {
  return signature !== unknownSignature && !problems.some(({ kind }) => kind === "receiver" || kind === "invisible")
}

/** From -1 to 1. It decides between overloads that suit alike, so that `println(` does not show the one for a Short. */
function commonness(parameter: Parameter | undefined): number {
  return ["Int", "Any"].indexOf(builtinName(parameter?.type))
}

export function callAt(snapshot: Snapshot, pos: number): Call | undefined {
  const list = argumentListAt(snapshot, pos)
  const [site] = list ? sitesOf(ownerOfArguments(list)) : []
  if (!list || !site) return undefined
  const typed = argumentsUpTo(list, pos)
  // Empty parentheses are about to get an argument, and say nothing yet.
  const chosen = site.arguments?.length ? chosenAt(site.element)?.signature : undefined

  // Overloads are keyed by their parameters, since several scopes can supply one function.
  const overloads = new Map<string, Overload & { cost: number }>()
  for (const each of attemptsAt(site).filter(isApplicable)) {
    const overload = spellOverload(each, typed)
    const faults = each.problems.filter(({ kind }) => kind !== "missing").length + Number(overload.active < 0)
    const cost =
      8 * faults + 4 * Number(each.signature !== chosen) - commonness(each.signature.parameters[overload.active])
    const key = overload.parameters.join()
    if (cost < (overloads.get(key)?.cost ?? Infinity)) overloads.set(key, { ...overload, cost })
  }
  const costs = [...overloads.values()].map(({ cost }) => cost)
  if (!costs.length) return undefined
  return { from: list.from, overloads: [...overloads.values()], best: costs.indexOf(Math.min(...costs)) }
}
