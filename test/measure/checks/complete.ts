import { CompletionContext } from "@codemirror/autocomplete"
import { allExtensions, open } from "../editor"
import { percent, placeOf, programs } from "../tools"

export const about =
  "Names that are offered when cut to a letter, or after a dot to nothing, in files that compile alone."

/** Every so many names are tried. */
const Step = 3

function labelsAt(text, pos, extension) {
  const state = open(text, [allExtensions, extension])
  const results = state
    .languageDataAt("autocomplete", pos)
    .map(source => source(new CompletionContext(state, pos, true)))
  return new Set(results.flatMap(result => result?.options ?? []).map(({ label }) => label.replace(/ =$/, "")))
}

function attempt(program, [from, to], fail, extension) {
  const { text } = program
  const isAfterDot = text[from - 1] === "."
  const pos = isAfterDot ? from : from + 1
  const labels = labelsAt(text.slice(0, pos) + text.slice(to), pos, extension)
  const isOffered = labels.has(text.slice(from, to).replaceAll("`", ""))
  if (!isOffered) fail(`not offered: ${placeOf(program, from)}`)
  return { isAfterDot, isOffered, listed: labels.size }
}

const share = results => percent(results.filter(({ isOffered }) => isOffered).length, results.length)

export function measure(sources, fail, { jars, extension }) {
  const results = programs(sources, jars).flatMap(program => {
    const names = program.refs.filter(([from, to], index) => to - from > 1 && index % Step === 0)
    return names.map(name => attempt(program, name, fail, extension))
  })
  const afterDot = results.filter(({ isAfterDot }) => isAfterDot)
  const listed = afterDot.reduce((sum, result) => sum + result.listed, 0)
  return {
    names: results.length,
    offered: share(results.filter(({ isAfterDot }) => !isAfterDot)),
    offeredAfterDot: share(afterDot),
    listedAfterDot: Math.round(listed / afterDot.length),
  }
}
