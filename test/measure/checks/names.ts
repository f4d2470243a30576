import { compareLibraryNames, compareNames } from "../../support/meaning"
import { percent, programs } from "../tools"

export const about = "Uses of a name that lead to the compiler's declaration, in files that compile alone."

export function measure(sources, fail, { jars, extension }) {
  const all = programs(sources, jars)
  const results = all.flatMap(program => compareNames(program, extension))
  const foreign = all.flatMap(program => compareLibraryNames(program, extension))
  for (const { fault } of [...results, ...foreign]) if (fault) fail(fault)
  const own = results.filter(({ isOwn }) => isOwn)
  return {
    names: results.length,
    found: percent(own.filter(({ fault }) => !fault).length, own.length),
    wrong: percent(results.filter(({ isWrong }) => isWrong).length, results.length),
    libraryKnown: percent(foreign.filter(({ fault }) => !fault).length, foreign.length),
  }
}
