// The last word on a site: which candidate it is, and what type it gives.

import { solved } from "../inference/variables"
import type { Element } from "../model/element"
import { memo } from "../model/memo"
import { spell } from "../types/render"
import { bounded, type Type } from "../types/type"
import { Fit, mayGuess, unknown } from "../unsure"
import { asOutput, type Attempt } from "./attempts"
import { contendersOf } from "./contenders"
import { resultOf } from "./outlook"
import { finishArguments } from "./postponed"
import { select, selectionOf } from "./selection"
import { mostSpecific } from "./specificity"

export interface Resolution {
  readonly attempt?: Attempt
  readonly type: Type
}

const unresolved: Resolution = { type: unknown }

/** The attempts that are left once the lambdas have had their say. */
function finalists(attempts: readonly Attempt[], place: Element): readonly Attempt[] {
  if (attempts.length === 1 && attempts[0].lateFit !== Fit.No) return attempts
  const suitable = attempts.filter(({ lateFit }) => lateFit !== Fit.No)
  if (!suitable.length) return mayGuess(place) ? attempts : []
  const isDecided = suitable.every(({ fit, lateFit }) => fit === Fit.Yes && lateFit === Fit.Yes)
  return isDecided ? mostSpecific(suitable) : suitable
}

function conclude(attempts: readonly Attempt[], place: Element): Resolution {
  const [attempt, ...rivals] = finalists(attempts, place)
  if (!attempt || (rivals.length && !mayGuess(place))) return unresolved
  const typeOf = (each: Attempt): Type => bounded(asOutput(solved(resultOf(each))))
  const type = typeOf(attempt)
  return { attempt, type: rivals.every(rival => spell(typeOf(rival)) === spell(type)) ? type : unknown }
}

export const resolve = memo<Resolution>(unresolved, element => {
  const attempts = contendersOf(selectionOf(element))
  const hasPostponed = attempts[0]?.bindings.some(({ isPostponed }) => isPostponed)
  if (hasPostponed && !finishArguments(element)) return unresolved
  return conclude(attempts, element)
})

/** The candidate that a site means. Unlike `resolve`, this infers nothing unless overloads make it necessary. */
export function chosenAt(element: Element): Attempt | undefined {
  const attempts = contendersOf(selectionOf(element))
  return attempts.length > 1 ? resolve(element).attempt : attempts[0]
}

/** Resolves a call that the compiler makes on the code's behalf, such as `iterator()` for a loop. */
export function resolveImplied(element: Element, receiver: Type, name: string, ...types: Type[]): Resolution {
  const { attempts } = select({ element, name, wants: "call", receiver, arguments: types.map(type => ({ type })) })
  return conclude(attempts, element)
}
