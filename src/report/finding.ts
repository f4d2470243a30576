// What a check gives: plain data, which `toDiagnostics` makes fit for an editor.

import type { Text } from "@codemirror/state"
import { emptyAt, type Range } from "../util/ranges"
import { excerpt, type Message } from "./message"
import * as say from "./phrases"

export interface Change extends Range {
  /** A string is written as for a file of its own, and each `\n` gets the prefix of the host's lines. */
  readonly insert: string | Text
}

export interface Fix {
  readonly name: Message
  /** All in positions of the document that was checked. */
  readonly changes: readonly Change[]
  /** Whether it is worth offering though other code may then be wrong, as with making a type nullable. */
  readonly mayMoveError?: boolean
  /** Whether it needs no choice by the user, so that it may be added to another fix. An import is such a fix. */
  readonly completes?: boolean
}

/** Fixes that take some work are given as a function, which is called only if someone looks at them. */
export type FixOffer = Fix | (() => readonly (Fix | undefined)[])

export interface Finding<Code extends string = string> extends Range {
  readonly code: Code
  readonly message: Message
  readonly severity: "error" | "warning"
  readonly fixes: readonly FixOffer[]
  /** Whether it marks code that the program can do without, which an editor fades and does not underline. */
  readonly isFaded?: boolean
  /** Whether the code may be the start of a right statement, as `total` is of `total += 1`. */
  readonly mayBeUnfinished?: boolean
}

/** A fix that turned out not to apply may be passed as `undefined`. */
export function error<Code extends string>(
  code: Code,
  { from, to }: Range,
  message: Message,
  ...fixes: (FixOffer | undefined)[]
): Finding<Code> {
  return { code, from, to, message, severity: "error", fixes: fixes.filter(fix => fix !== undefined) }
}

export function warning<Code extends string>(
  code: Code,
  range: Range,
  message: Message,
  fix?: FixOffer,
): Finding<Code> {
  return { ...error(code, range, message, fix), severity: "warning" }
}

export function fixesOf({ fixes }: Finding): Fix[] {
  return fixes.flatMap(offer => (typeof offer === "function" ? offer() : offer)).filter(fix => fix !== undefined)
}

/** An error for something that is missing at `pos`, with a fix if it is sure to be `text`. */
export function missing<Code extends string>(code: Code, pos: number, message: Message, text?: string): Finding<Code> {
  return error(code, emptyAt(pos), message, text ? insertAt(pos, text) : undefined)
}

export function replaceWith({ from, to }: Range, insert: string, name: Message = [say.ChangeTo, excerpt(insert)]): Fix {
  return { name, changes: [{ from, to, insert }] }
}

export function insertAt(pos: number, insert: string): Fix {
  const visible = insert.trim()
  return replaceWith(emptyAt(pos), insert, visible ? [say.Add, excerpt(visible)] : say.AddSpace)
}

export function remove(range: Range, name: Message = say.RemoveIt): Fix {
  return replaceWith(range, "", name)
}
