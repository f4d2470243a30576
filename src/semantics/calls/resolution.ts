// The final resolution of a site: its candidate and its type.

import { type Element, memo, wrapped } from "../../ast"
import { solved } from "../inference/variables"
import { renderType } from "../types/render"
import { bounded, type Type } from "../types/type"
import { Fit, mayGuess, pastLimit, unknown, unknownFrom } from "../unsure"
import { asOutput, type Attempt, type Binding, bindingOf } from "./attempts"
import { contendersOf } from "./contenders"
import { hasPostponed, resultOf } from "./dependence"
import { finishArguments } from "./postponed"
import { cutShortSelection, select, selectionOf } from "./selection"
import { callTaking, type Site } from "./sites"
import { mostSpecific } from "./specificity"

export interface Resolution {
  readonly attempt?: Attempt
  readonly type: Type
}

const unresolved: Resolution = { type: unknown }

const cutShort: Resolution = { type: pastLimit }

/** The attempts that remain applicable after the postponed arguments are inferred. */
function remainingAttempts(attempts: readonly Attempt[], place: Element): readonly Attempt[] {
  if (attempts.length === 1 && attempts[0].lateFit !== Fit.No) return attempts
  const applicable = attempts.filter(({ lateFit }) => lateFit !== Fit.No)
  if (!applicable.length) return mayGuess(place) ? attempts : []
  const isDecided = applicable.every(({ fit, lateFit }) => fit === Fit.Yes && lateFit === Fit.Yes)
  return isDecided ? mostSpecific(applicable) : applicable
}

function conclude(attempts: readonly Attempt[], place: Element): Resolution {
  const [attempt, ...rivals] = remainingAttempts(attempts, place)
  if (!attempt || (rivals.length && !mayGuess(place))) return unresolved
  const typeOf = (each: Attempt): Type => bounded(asOutput(solved(resultOf(each))))
  const type = typeOf(attempt)
  return { attempt, type: rivals.every(rival => renderType(typeOf(rival)) === renderType(type)) ? type : unknown }
}

export const resolve = memo<Resolution>(cutShort, element => {
  const selection = selectionOf(element)
  if (selection === cutShortSelection) return cutShort
  const attempts = contendersOf(selection)
  if (hasPostponed(attempts[0]) && !finishArguments(element)) return cutShort
  // A member of an unknown receiver is unknown for the same reason.
  return attempts.length ? conclude(attempts, element) : { type: unknownFrom(selection.site?.receiver) }
})

/** The candidate that a site means. Unlike `resolve`, this infers nothing unless overloads make it necessary. */
export function chosenAt(element: Element): Attempt | undefined {
  const attempts = contendersOf(selectionOf(element))
  return attempts.length > 1 ? resolve(element).attempt : attempts[0]
}

/** The call that takes a value as an argument. */
export interface Destination {
  readonly call: Element
  readonly attempt: Attempt
  readonly binding: Binding
}

/** The call and the parameter that take an argument, a trailing lambda, an index or an operand. */
export function destinationOf(argument: Element): Destination | undefined {
  const value = wrapped(argument)
  const call = callTaking(value)
  const attempt = call && chosenAt(call)
  const binding = bindingOf(attempt, value)
  return call && attempt && binding ? { call, attempt, binding } : undefined
}

/** Resolves a site that is not written as it stands, such as the `iterator()` of a loop. No lambda is read. */
export function resolveSite(site: Site): Resolution {
  // On a receiver of unknown type, any extension of that name would match.
  return site.receiver?.kind === "unknown" ? unresolved : conclude(select(site).attempts, site.element)
}
