// What can be done at a place, as plain data. Nothing here knows an editor.

import { Trial } from "../../edits"
import type { Fix } from "../../report/finding"
import { inEnglish } from "../../report/message"
import { isDamaged, type Snapshot } from "../../semantics"
import { covers, type Range } from "../../util/ranges"
import type { CheckMode } from "../diagnostics/check"
import { checkerFor } from "../diagnostics/checker"
import type { Action, Place, Proposal } from "./action"
import { actions } from "./catalog"
import { elementFor, trimmed } from "./place"

/** An action that has passed its trial. */
export interface Offer extends Fix {
  readonly id: string
  /** In positions of the text after the changes. It is empty if the cursor is to stay. */
  readonly selection: readonly Range[]
}

export interface ActionSettings extends CheckMode {
  /** Whether the host lets an edit through. If it does not, the action may propose another. */
  readonly isAllowed?: (offer: Offer) => boolean
}

const checker = checkerFor()

function tried(
  id: string,
  { name, changes, holds, uncovers, selection }: Proposal,
  { snapshot, range }: Place,
): Offer | undefined {
  const trial = new Trial(checker, range, snapshot).with(changes)
  if (trial.after.doc.eq(snapshot.doc) || trial.newErrors().some(error => !uncovers?.(error, trial))) return undefined
  if (trial.changedNames().length || (holds && !holds(trial))) return undefined
  return { id, name, changes: trial.edit, selection: selection?.(trial).map(({ from, to }) => ({ from, to })) ?? [] }
}

function offersOf(action: Action, place: Place, { isAllowed }: ActionSettings): Offer[] {
  const byTitle = new Map<string, Offer>()
  for (const proposal of [action.propose(place) ?? []].flat()) {
    const title = inEnglish(proposal.name)
    const offer = !byTitle.has(title) && tried(action.id, proposal, place)
    if (offer && (isAllowed?.(offer) ?? true)) byTitle.set(title, offer)
  }
  return [...byTitle.values()]
}

/** The actions at a cursor or for a selection. Code with a syntax error has none, since its meaning is not sure. */
export function actionsIn(
  snapshot: Snapshot,
  selected: Range,
  settings: ActionSettings = {},
  among = actions,
): Offer[] {
  const source = snapshot.sourceAt(selected.from, checker.mode)
  const range = source && trimmed(source, selected)
  if (!range || !covers(source.root, range) || isDamaged(source.root)) return []
  const place = { snapshot, range, element: elementFor(source, range), isWhole: !!settings.isWhole }
  return among.flatMap(action => offersOf(action, place, settings))
}

/** Whether a syntax error is why there are no actions at `pos`. */
export function awaitsSyntaxFix(snapshot: Snapshot, pos: number): boolean {
  const source = snapshot.sourceAt(pos, checker.mode)
  return !!source && isDamaged(source.root)
}
