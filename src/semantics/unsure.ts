// The ways of being unsure.

import type { Element } from "./model/element"

/** Whether an answer that is only likely will do. For errors and renaming it counts as unknown. */
export function mayGuess(place: Element): boolean {
  return !place.source.program.certainOnly
}
