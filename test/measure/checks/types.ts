import { compareTypes } from "../../support/meaning"
import { percent, programs } from "../tools"

export const about = "Variables without a written type that get the compiler's, in files that compile alone."

export function measure(sources, fail, { jars, extension }) {
  const results = programs(sources, jars).flatMap(program => compareTypes(program, extension))
  for (const { fault } of results) if (fault) fail(fault)
  return {
    variables: results.length,
    right: percent(results.filter(({ fault }) => !fault).length, results.length),
    wrong: percent(results.filter(({ isWrong }) => isWrong).length, results.length),
  }
}
