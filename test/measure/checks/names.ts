import { compareNames } from "../../support/meaning"
import { percent, programs } from "../tools"

export const about = "Uses of a name that lead to the compiler's declaration, in files that compile alone."

export function measure(sources, fail) {
  const results = programs(sources).flatMap(compareNames)
  for (const { fault } of results) if (fault) fail(fault)
  const own = results.filter(({ isOwn }) => isOwn)
  return {
    names: results.length,
    found: percent(own.filter(({ fault }) => !fault).length, own.length),
    wrong: percent(results.filter(({ isWrong }) => isWrong).length, results.length),
  }
}
