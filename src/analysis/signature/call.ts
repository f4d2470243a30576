// The call whose arguments are being typed, and what it could be a call of.

import { type Element, ownerOfArguments } from "../../ast"
import {
  builtinName,
  chosenAt,
  fullEngine,
  isClassifier,
  type Overload,
  overloadsAt,
  selectionOf,
  type Signature,
  signatureOn,
  type Snapshot,
} from "../../semantics"
import { isBody } from "../../syntax/kinds"
import { closest, openNodeAt } from "../../syntax/navigation"
import { is } from "../../syntax/nodes"
import { renderTypeAnnotation, renderName, renderParameter } from "../../ui/declaration"
import { isDeprecated } from "../../ui/deprecation"
import { type Documentation, documentationOf } from "../../ui/kdoc/comments"

export interface RenderedOverload {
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
  readonly overloads: readonly RenderedOverload[]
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

function renderOverload({ attempt, active }: Overload): RenderedOverload {
  const { definition } = attempt
  const { parameters, result } = signatureOn(attempt.signature, attempt)
  return {
    name: renderName(definition),
    parameters: parameters.map(renderParameter),
    result: isClassifier(definition) ? "" : renderTypeAnnotation(result()),
    active,
    activeName: parameters[active]?.definition?.name,
    isDeprecated: isDeprecated(definition),
    documentation: documentationOf(definition),
  }
}

/** The lower, the likelier. Faults count most, and then whether it is the overload that the compiler would choose. */
function costOf({ attempt: { problems, signature }, active }: Overload, chosen: Signature | undefined): number {
  const faults = problems.filter(({ kind }) => kind !== "missing").length + Number(active < 0)
  // Common types break a tie, so that `println(` does not show the overload for a Short.
  const commonness = ["Int", "Any"].indexOf(builtinName(signature.parameters[active]?.type))
  return 8 * faults + 4 * Number(signature !== chosen) - commonness
}

export function callAt(snapshot: Snapshot, pos: number): Call | undefined {
  const list = argumentListAt(snapshot, pos)
  if (!list) return undefined
  // Empty parentheses are about to get an argument, and choose nothing yet.
  const owner = ownerOfArguments(list)
  const chosen = selectionOf(owner).site?.arguments?.length ? chosenAt(owner)?.signature : undefined

  // Overloads are keyed by their parameters, since several scopes can supply one function.
  const overloads = new Map<string, RenderedOverload & { cost: number }>()
  for (const overload of overloadsAt(list, pos)) {
    const rendered = { ...renderOverload(overload), cost: costOf(overload, chosen) }
    const key = rendered.parameters.join()
    if (rendered.cost < (overloads.get(key)?.cost ?? Infinity)) overloads.set(key, rendered)
  }
  const costs = [...overloads.values()].map(({ cost }) => cost)
  if (!costs.length) return undefined
  return { from: list.from, overloads: [...overloads.values()], best: costs.indexOf(Math.min(...costs)) }
}
