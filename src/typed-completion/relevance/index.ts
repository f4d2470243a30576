// Puts the options of a list in order, by giving each a boost.

import type { Completion } from "@codemirror/autocomplete"
import type { Request } from "../../language/completion/request"
import { factsAt } from "./facts"
import { boostFor, type Facts } from "./score"
import type { Definition } from "../../semantics"

/** An option with what is known of it. One that has a `boost` keeps it. */
export interface Rankable extends Completion {
  readonly definition?: Definition
  facts?: Facts
}

export function asKeyword(option: Completion): Rankable {
  return { ...option, boost: undefined, facts: { isSnippet: option.type === "text" } }
}

/** Gives a function that completes an option's facts, and sets its boost by them. */
export function rankerAt(request: Request): <T extends Rankable>(option: T) => T {
  let factsOf: ReturnType<typeof factsAt> | undefined
  return option => {
    if (option.boost !== undefined) return option
    factsOf ??= factsAt(request)
    // A named argument's label ends in its sign.
    option.facts = { ...factsOf(option.label.replace(/ =$/, ""), option.definition), ...option.facts }
    option.boost = boostFor(option.facts, request.kind === "member")
    return option
  }
}
