// What the checks share.

import { judge, programsAmong } from "../compiler/oracle"
import { requireJdk } from "../support/require"

/** Rounded down, so that 100 means all. Null if there was nothing to count. */
export const percent = (part, whole) => (whole ? Math.floor((1e5 * part) / whole) / 1e3 : null)

/** Where in a source something went wrong, and the text there. */
export function placeOf({ name, text }, pos) {
  const line = text.slice(0, pos).split("\n").length
  return `${name}:${line} ${JSON.stringify(text.slice(pos, pos + 50))}`
}

/** Gives `pick(limit)`, a whole number below `limit`. The same seed gives the same numbers. */
export function randomPicker(seed) {
  return limit => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
    return Math.floor((seed / 2 ** 32) * limit)
  }
}

/** Yields `[source, verdict]` for each source that the compiler's parser accepts. Psi.java describes a verdict. */
export function* accepted(sources) {
  requireJdk()
  for (const [source, verdict] of judge(sources)) {
    if (!verdict.errors.length) yield [source, verdict]
  }
}

/** The sources that compile by themselves, with the compiler's references, types and diagnostics. */
export function programs(sources, jars) {
  requireJdk()
  return programsAmong(sources, jars)
}
