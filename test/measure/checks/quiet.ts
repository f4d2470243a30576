import { lintErrors, open } from "../editor"
import { accepted, percent, placeOf } from "../tools"

export const about = "Files with no lint error. Use it on code that compiles."

export function measure(sources, fail) {
  let files = 0
  let quiet = 0
  for (const [source] of accepted(sources)) {
    const [alarm] = lintErrors(open(source.text))
    files++
    if (alarm) fail(`${alarm.message} at ${placeOf(source, alarm.from)}`)
    else quiet++
  }
  return { files, quiet: percent(quiet, files) }
}
