// How many findings are shown, and which.

import type { Range } from "../util/ranges"
import type { Finding } from "./finding"

export const MaxDiagnostics = 100

const byPosition = (a: Range, b: Range): number => a.from - b.from

const rank = ({ severity }: Finding): number => (severity === "error" ? 0 : 1)

/** In document order. Where there are too many, errors are kept before warnings. */
export function shownFindings<T extends Finding>(findings: readonly T[]): T[] {
  const byImportance = [...findings].sort((a, b) => rank(a) - rank(b) || byPosition(a, b))
  return byImportance.slice(0, MaxDiagnostics).sort(byPosition)
}
