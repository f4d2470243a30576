// The shape of an action. Each one is a file in this folder, which opens with a before and an after.

import type { Element } from "../../ast"
import type { Trial } from "../../edits"
import type { Finding, Fix } from "../../report/finding"
import type { Snapshot } from "../../semantics"
import type { Range } from "../../util/ranges"

/** Where the user asks. The Kotlin there has no syntax error. */
export interface Place {
  readonly snapshot: Snapshot
  /** The cursor, or the selection without the white space at its ends. */
  readonly range: Range
  /** The innermost element that covers the selection. For a cursor it is a token beside it, if possible a word. */
  readonly element: Element
  /** Whether the program has no files but those at hand. */
  readonly isWhole: boolean
}

/** What an action would do. It is shown only if it makes no new error, and each name still means what it did. */
export interface Proposal extends Pick<Fix, "name" | "changes"> {
  /** A further condition on the outcome, such as that an expression has kept its type. */
  readonly holds?: (trial: Trial) => boolean
  /** Whether a new error is not the fault of the edit, because an unknown name that it mends was hiding the error. */
  readonly uncovers?: (error: Finding, trial: Trial) => boolean
  /** What to select afterwards, in positions of `trial.after`. The first range is the main one. */
  readonly selection?: (trial: Trial) => readonly Range[]
}

export interface Action {
  /** Hosts see it, so it stays the same in every release: "extract-variable" */
  readonly id: string
  /** The English texts of its titles. */
  readonly phrases: Readonly<Record<string, string>>
  /** Of several proposals with the same title, the first that passes the trial is shown. */
  propose(place: Place): Proposal | readonly Proposal[] | undefined
}
