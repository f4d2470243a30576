// What an action leaves selected, for the user to type over.

import { occurrencesIn } from "../../edits"
import { textOf } from "../../syntax/readers"
import { covers } from "../../util/ranges"
import type { Proposal } from "./action"

/** Selects the declaration of `name` that the edit writes, and all its uses, so that typing renames it. */
export function selectNewName(name: string): Proposal["selection"] {
  return trial => {
    const names = trial.mapped(trial.edit).flatMap(range => occurrencesIn(trial.result, range, [name]))
    const declared = names.find(({ element, definition }) => element && definition?.nameElement === element)
    const uses = names.filter(each => each !== declared && each.definition === declared?.definition)
    return declared ? [declared, ...uses] : []
  }
}

/** Selects the last `text` that the edit writes: TODO() */
export function selectPlaceholder(text: string): Proposal["selection"] {
  return trial => {
    const places = trial.mapped(trial.edit).flatMap(range => {
      const from = range.from + textOf(trial.after.doc, range).lastIndexOf(text)
      const place = { from, to: from + text.length }
      return covers(range, place) ? place : []
    })
    return places.slice(-1)
  }
}
