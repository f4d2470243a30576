import { allExtensions, likelyMistakes, open } from "../editor"
import { accepted, percent, placeOf } from "../tools"

export const about = "Files, each alone, that get a warning of a likely mistake. Use it on code that compiles."

export function measure(sources, fail, { extension }) {
  let files = 0
  let hinted = 0
  for (const [source] of accepted(sources)) {
    const [warning] = likelyMistakes(open(source.text, [allExtensions, extension]))
    files++
    if (!warning) continue
    hinted++
    fail(`${warning.message} at ${placeOf(source, warning.from)}`)
  }
  return { files, hinted: percent(hinted, files) }
}
