import { resolveAll } from "../../compiler/oracle"
import { sharesLine } from "../../support/meaning"
import { allErrors, open } from "../editor"
import { accepted, percent, placeOf } from "../tools"

export const about = "Files with no false error. Use it on code that compiles."

/** A file that is compiled alone lacks the names of other files, so errors about those prove nothing. */
const standsAlone = ([, , , name]) => /REDECLARATION|CONFLICTING_OVERLOADS|TYPE_MISMATCH/.test(name)

export function measure(sources, fail) {
  const files = Array.from(accepted(sources), ([source]) => ({ ...source, alarms: allErrors(open(source.text)) }))
  // Repositories hold some wrong code on purpose, as test data.
  const marked = resolveAll(files.filter(({ alarms }) => alarms.length))
  let wronged = 0
  for (const file of marked) {
    const alarm = file.alarms.find(each => !sharesLine(file, file.errors.filter(standsAlone), each))
    if (!alarm) continue
    wronged++
    fail(`${alarm.message} at ${placeOf(file, alarm.from)}`)
  }
  const rightlyMarked = marked.length - wronged
  return { files: files.length, quiet: percent(files.length - wronged, files.length), rightlyMarked }
}
