// The values that stand for uncertainty. No error is reported on the strength of one. See "Being unsure" in
// docs/resolver.md.

import type { Element } from "../ast"
import type { Type, UnknownType } from "./types/type"

/** A type that depends on something that is not at hand. */
export const unknown: UnknownType = { kind: "unknown", reason: "notAtHand" }

/** A type that the resolver has given up on. */
export const pastLimit: UnknownType = { kind: "unknown", reason: "limit" }

/** The type of what is worked out from `cause`, and is unknown for the same reason. */
export function unknownFrom(cause: Type | undefined): UnknownType {
  return cause?.kind === "unknown" ? { kind: "unknown", reason: cause.reason } : unknown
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

/** Marks the point in a list of candidates where a declaration that is not at hand could go before the rest. */
export const Gap = "gap"

/** Whether a likely answer is good enough, as it is for completion and hover, but not for errors or renaming. */
export function mayGuess(place: Element): boolean {
  return !place.source.program.certainOnly
}
