import { resolveAll } from "../../compiler/oracle"
import { sharesLine } from "../../support/meaning"
import { allErrors, allExtensions, open } from "../editor"
import { parses, withSlips } from "../slips"
import { percent, placeOf, programs } from "../tools"

export const about = "Learners' slips that get an error on the compiler's line, and errors on any other line."

export function measure(sources, fail, { jars, extension }) {
  const originals = programs(sources, jars)
  const all = [...originals, ...resolveAll(withSlips(originals), jars).filter(parses)]
  const rejected = []
  let invented = 0
  for (const program of all) {
    const own = allErrors(open(program.text, [allExtensions, extension]), { wholeProgram: true })
    const extra = own.find(error => !sharesLine(program, program.errors, error))
    if (extra) {
      invented++
      fail(`invented "${extra.message}" at ${placeOf(program, extra.from)}`)
    }
    if (!program.errors.length) continue
    const isCaught = own.some(error => sharesLine(program, program.errors, error))
    rejected.push({ kind: program.kind, isCaught })
    if (!isCaught) fail(`missed ${program.errors[0][3]} at ${placeOf(program, program.errors[0][0])}`)
  }
  const caught = slips => percent(slips.filter(({ isCaught }) => isCaught).length, slips.length)
  const kinds = [...new Set(rejected.map(({ kind }) => kind))]
  return {
    programs: originals.length,
    rejected: rejected.length,
    caught: caught(rejected),
    invented: percent(invented, all.length),
    byKind: Object.fromEntries(kinds.map(kind => [kind, caught(rejected.filter(slip => slip.kind === kind))])),
  }
}
