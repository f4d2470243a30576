import { resolveAll } from "../../compiler/oracle"
import { sharesLine } from "../../support/meaning"
import { allErrors, allExtensions, likelyMistakes, open } from "../editor"
import { parses, withSlips } from "../slips"
import { percent, placeOf, programs } from "../tools"

export const about =
  "The slips of `mistakes` that get an error or a warning on the compiler's line, with no option set."

export function measure(sources, fail, { jars, extension }) {
  const slips = resolveAll(withSlips(programs(sources, jars)), jars).filter(slip => parses(slip) && slip.errors.length)
  let errors = 0
  let warnings = 0
  for (const slip of slips) {
    const state = open(slip.text, [allExtensions, extension])
    const isOnItsLine = mark => sharesLine(slip, slip.errors, mark)
    if (allErrors(state).some(isOnItsLine)) errors++
    else if (likelyMistakes(state).some(isOnItsLine)) warnings++
    else fail(`missed ${slip.kind} at ${placeOf(slip, slip.errors[0][0])}`)
  }
  return {
    slips: slips.length,
    marked: percent(errors + warnings, slips.length),
    asError: percent(errors, slips.length),
  }
}
