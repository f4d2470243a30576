import { kotlinStdlib } from "../../../src/typed-completion"
import { orderedOptions } from "../../support/completion"
import { listsIn } from "../lists"
import { percent, placeOf } from "../tools"

export const about = "Names that come first, or among the first five, after a dot, a dot and a letter, or one letter."

const within = (ranks, top) => percent(ranks.filter(rank => rank <= top).length, ranks.length)

export function measure(sources, fail, { extension }) {
  const ranks = { Dot: [], DotLetter: [], Letter: [] }
  for (const { source, from, kind, wanted, code } of listsIn(sources)) {
    const labels = orderedOptions(code, [kotlinStdlib(), extension]).map(({ label }) => label.replace(/ =$/, ""))
    const rank = labels.indexOf(wanted) + 1 || Infinity
    ranks[kind].push(rank)
    if (rank > 5) fail(`${placeOf(source, from)} is at ${rank}, after ${labels.slice(0, 5).join(" ")}`)
  }
  const figures = Object.entries(ranks).flatMap(([kind, all]) => [
    [`first${kind}`, within(all, 1)],
    [`five${kind}`, within(all, 5)],
  ])
  return { lists: Object.values(ranks).flat().length, ...Object.fromEntries(figures) }
}
