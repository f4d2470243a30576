// How playground-modes.min.js hands its modes to playground.min.js, whichever of them loads first.

import type { StreamParser } from "@codemirror/language"

/** Stream parsers are plain objects, so the second script needs no CodeMirror of its own. */
type Modes = Readonly<Record<string, StreamParser<unknown>>>

/** The name of both a global and an event. */
const Key = "KotlinPlaygroundModes"

export function offerModes(modes: Modes): void {
  Reflect.set(window, Key, modes)
  dispatchEvent(new Event(Key))
}

/** Calls `listener` now if the modes are there, and otherwise when they come. */
export function whenModesOffered(listener: (modes: Modes) => void): void {
  const take = (): void => listener(Reflect.get(window, Key) as Modes)
  if (Key in window) take()
  else addEventListener(Key, take, { once: true })
}
