// Text for people, kept apart from its values until it is translated.

import type { EditorState } from "@codemirror/state"

/** A phrase, alone or with the values for its `$1`, `$2` and so on. */
export type Message = string | readonly [phrase: string, ...values: (string | number | bigint)[]]

export function translate(state: EditorState, message: Message): string {
  return typeof message === "string" ? state.phrase(message) : state.phrase(...message)
}

export function isTranslated(state: EditorState, message: Message): boolean {
  const phrase = typeof message === "string" ? message : message[0]
  return state.phrase(phrase) !== phrase
}

/** For where there is no editor to ask. */
export function inEnglish(message: Message): string {
  if (typeof message === "string") return message
  return message[0].replace(/\$(\d)/g, (_, index: string) => String(message[Number(index)]))
}

const MaxExcerpt = 24

/** Source text as it stands in a message: on one line, and short. */
export function excerpt(text: string): string {
  const [line] = text.split("\n", 1)
  return line.length > MaxExcerpt ? line.slice(0, MaxExcerpt - 1) + "…" : line
}
