// The candidates that inference continues with, even where none is applicable.

import { mayGuess } from "../unsure"
import type { Attempt } from "./attempts"
import type { Selection } from "./selection"

/** A missing argument costs less than a wrong one, since it may not have been typed yet. */
function costOf({ problems }: Attempt): number {
  const missing = problems.filter(({ kind }) => kind === "missing").length
  const wrong = problems.length - missing
  return missing + 3 * wrong
}

/** The failed candidates whose receiver fits. One of them is likely the one that the author means. */
export function nearMisses({ failures }: Selection): Attempt[] {
  return failures.filter(({ problems }) => problems[0].kind !== "receiver")
}

/** The selected candidates. If there are none and guessing is allowed, it gives the failed one that came closest. */
export function contendersOf(selection: Selection): readonly Attempt[] {
  const { attempts, site } = selection
  if (attempts.length || !site || !mayGuess(site.element)) return attempts
  const ranked = nearMisses(selection).sort((a, b) => costOf(a) - costOf(b))
  return ranked.slice(0, 1)
}
