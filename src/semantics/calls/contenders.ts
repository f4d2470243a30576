// The candidates to go on with, also where none suits.

import { mayGuess } from "../unsure"
import type { Attempt } from "./attempts"
import type { Selection } from "./selection"

/** An argument that is still to be typed is less of a fault than a wrong one. */
function costOf({ problems }: Attempt): number {
  const missing = problems.filter(({ kind }) => kind === "missing").length
  const wrong = problems.length - missing
  return missing + 3 * wrong
}

/** The failures that had a receiver to suit them, and so may be what was meant. */
export function nearMisses({ failures }: Selection): Attempt[] {
  return failures.filter(({ problems }) => problems[0].kind !== "receiver")
}

/** The candidates to go on with. In half-typed code none suits, and then the nearest miss is likely what is meant. */
export function contendersOf(selection: Selection): readonly Attempt[] {
  const { attempts, site } = selection
  if (attempts.length || !site || !mayGuess(site.element)) return attempts
  const ranked = nearMisses(selection).sort((a, b) => costOf(a) - costOf(b))
  return ranked.slice(0, 1)
}
