// Puts the options of a list in order, by giving each a boost.

import type { Request } from "../../language/completion/request"
import type { Option } from "../option"
import { factsAt } from "./facts"
import { boostFor } from "./score"

/** Completes the facts of each option that has no boost yet, and sets its boost by them. */
export function rank(options: readonly Omit<Option, "apply">[], request: Request): void {
  const unranked = options.filter(({ boost }) => boost === undefined)
  if (!unranked.length) return
  const factsOf = factsAt(request)
  for (const option of unranked) {
    // A named argument's label ends in its sign.
    option.facts = Object.assign(factsOf(option.label.replace(/ =$/, ""), option.definition), option.facts)
    option.boost = boostFor(option.facts, request.kind === "member")
  }
}
