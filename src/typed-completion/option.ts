// An option of the list, and what picking it writes.

import { addImports } from "../edits"
import type { NameOption } from "../language/completion/options"
import type { Request } from "../language/completion/request"
import type { Change } from "../report/finding"
import type { Definition } from "../semantics"
import type { Facts } from "./relevance/score"
import type { Suffix } from "./suffixes"

/** What takes the place of the word. Its positions are those of the request. */
export interface Insertion {
  readonly text: string
  /** Where it starts, if it also replaces code before the word. */
  readonly from?: number
  /** The part of the text to select. */
  readonly selected?: string
  /** Where in the text the cursor goes, if not into the suffix. */
  readonly cursor?: number
  /** What follows the text. By default that depends on the option: a function gets its brackets. */
  readonly suffix?: Suffix
  /** Changes elsewhere, such as imports. */
  readonly additions?: readonly Change[]
}

export interface Option extends NameOption {
  readonly definition?: Definition
  /** What it is ranked by, unless it has a `boost` of its own. */
  facts?: Facts
  /** The package that it needs an import from. */
  readonly importFrom?: string
  /** The definitions that it stands for. They decide the brackets of a call. */
  readonly overloads?: () => readonly Definition[]
  readonly write?: (name: string) => Insertion
}

/** Whether an import can be added. An editor may guard that part of the text, as the playground does its frame. */
export function mayImport({ context: { state }, element }: Request, path = "kotlin"): boolean {
  const [{ from }] = addImports(element.source, [path])
  const { changes } = state.update({ changes: { from, insert: " " } })
  return changes.newLength > changes.length && !!changes.touchesRange(from)
}

/** What follows the cursor on its line. */
export function restOfLine({ context: { state, pos } }: Request): string {
  return state.sliceDoc(pos, state.doc.lineAt(pos).to)
}
