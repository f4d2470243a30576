// The ways of being unsure. An error needs certainty, so each of them spreads in silence.
//
// | What is not known       | Is          | What follows from it                                        |
// |-------------------------|-------------|-------------------------------------------------------------|
// | A type                  | `unknown`   | Whatever is worked out from it is unknown too.              |
// | Whether something holds | `Fit.Maybe` | It is neither relied on nor reported.                       |
// | What else a name means  | `Gap`       | No candidate after it is certain, nor is it that none fits. |
// | Which answer is right   | `mayGuess`  | The editor's aids take the likely one, and errors none.     |
//
// `inference/certainty.ts` knows where the gaps are.

import type { Element } from "../ast"
import { makeType } from "./types/shape"
import type { Type, UnknownType } from "./types/type"

/** A type that depends on something that is not at hand. */
export const unknown: UnknownType = makeType({ kind: "unknown", reason: "notAtHand" })

/** A type that the resolver has given up on. */
export const pastLimit: UnknownType = makeType({ kind: "unknown", reason: "limit" })

/** The type of what is worked out from `cause`, and is unknown for the same reason. */
export function unknownFrom(cause: Type | undefined): UnknownType {
  return cause?.kind === "unknown" ? makeType({ kind: "unknown", reason: cause.reason }) : unknown
}

/** Whether something holds. Ordered, so that the least of several is their conjunction. */
export enum Fit {
  No,
  Maybe,
  Yes,
}

export function allOf(fits: readonly Fit[]): Fit {
  let least = Fit.Yes
  for (const each of fits) if (each < least) least = each
  return least
}

/** Stands among candidates where something that is not at hand may have a stronger claim than all that follow. */
export const Gap = "gap"

/** Whether an answer that is only likely will do. For errors and renaming it counts as unknown. */
export function mayGuess(place: Element): boolean {
  return !place.source.program.certainOnly
}
