// A fix as it is shown and applied.

import { ChangeSet, Text } from "@codemirror/state"
import type { ParsedText } from "../syntax/parsed-text"
import { regionAt } from "../syntax/region"
import type { Change, Fix } from "./finding"
import type { Message } from "./message"
import * as say from "./phrases"

export function withHostPrefix(text: ParsedText, { from, insert }: Change): Text {
  if (typeof insert !== "string") return insert
  const prefix = regionAt(text, from)?.prefix ?? ""
  const [first, ...rest] = insert.split("\n")
  // The last line runs on into the document's text, so it is not blank even if nothing is inserted on it.
  const prefixed = rest.map((line, i) => (line || i === rest.length - 1 ? prefix + line : prefix.trimEnd()))
  return Text.of([first, ...prefixed])
}

/** The changes in the document, where each new line starts as the host's lines do: with `> ` in a block quote. */
export function changeSetOf(text: ParsedText, { changes }: Pick<Fix, "changes">): ChangeSet {
  const inHost = changes.map(change => ({ from: change.from, to: change.to, insert: withHostPrefix(text, change) }))
  return ChangeSet.of(inHost, text.doc.length)
}

export function titleOf({ name, mayMoveError }: Fix, translate: (message: Message) => string): string {
  return mayMoveError ? translate([say.MovesError, translate(name)]) : translate(name)
}
