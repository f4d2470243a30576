// Tries an edit on a copy of the text. Is there a new error, and does each name still mean the same declaration?

import { ChangeSet } from "@codemirror/state"
import { declaredNameOf } from "../../ast"
import type { Change, Finding } from "../../report/finding"
import { changeSetOf } from "../../report/fixes"
import { MaxDiagnostics } from "../../report/limit"
import { type Mode, type Occurrence, occurrenceAt, type Snapshot, type Source } from "../../semantics"
import { textOf, withoutBackticks } from "../../syntax/readers"
import { type Range, touchesAny } from "../../util/ranges"
import { occurrencesIn } from "../uses"
import { changesIn, EditMap, mapRange } from "./edit-map"
import { reachOf } from "./reach"

/** What judges the text before and after. */
export interface Checker {
  readonly mode: Mode
  /** The errors that touch `ranges`, and perhaps others. */
  errorsIn(snapshot: Snapshot, ranges: readonly Range[]): readonly Finding[]
}

/** A name before an edit, and the one in its place afterwards. */
export interface NamePair {
  readonly old: Occurrence
  readonly now: Occurrence
}

/** The names that some code declares or imports. A name in an import has no element. */
function namesIntroduced(source: Source, range: Range): string[] {
  const names = occurrencesIn(source, range).filter(
    ({ element }) => !element || declaredNameOf(element.parent) === element,
  )
  return names.map(name => withoutBackticks(textOf(source.doc, name)))
}

export class Trial {
  /** All changes, in positions of `before`. */
  readonly edit: readonly Change[]

  /** `place` is what the edit is about. If that is a finding, the edit has to mend it. */
  constructor(
    private readonly checker: Checker,
    private readonly place: Range | Finding,
    readonly before: Snapshot,
    readonly after = before,
    readonly changes = ChangeSet.empty(before.doc.length),
  ) {
    this.edit = changesIn(changes)
  }

  /** The trial with further changes, which are in positions of `after`. */
  with(changes: readonly Change[]): Trial {
    const added = changeSetOf(this.after, { changes })
    return new Trial(this.checker, this.place, this.before, this.after.after(added), this.changes.compose(added))
  }

  /** Where some old ranges are afterwards, with all that is inserted at their ends. */
  mapped(ranges: readonly Range[]): Range[] {
    return ranges.map(({ from, to }) => mapRange({ from, to }, this.changes))
  }

  /** The errors that were not there before, and the mistake to mend if it still is. */
  newErrors(): Finding[] {
    const { checker, changes, mistake } = this
    const ranges = this.reach()
    const rangesNow = this.mapped(ranges)
    const errors = checker.errorsIn(this.after, rangesNow).filter(error => touchesAny(error, rangesNow))
    if (!errors.length) return errors
    const known = checker.errorsIn(this.before, ranges).map(error => ({ error, now: mapRange(error, changes) }))
    for (const { error, now } of known) {
      if (error.code === mistake?.code && error.from === mistake.from) continue
      const index = errors.findIndex(each => each.code === now.code && touchesAny(each, [now]))
      if (index >= 0) errors.splice(index, 1)
    }
    // A check stops at `MaxDiagnostics` errors. With one mended it gets further, and what it finds there is not new.
    const end = known.length < MaxDiagnostics ? Infinity : known[known.length - 1].now.to
    return errors.filter(({ from }) => from <= end)
  }

  /** The names that the edit leaves as they are written, and that no longer mean the declaration that they did. */
  changedNames(): NamePair[] {
    const { source, result, changes } = this
    const map = new EditMap(source, result, new Map([[source, changes]]))
    // Further away, a name can only be captured by a declaration of its spelling that the edit adds or removes.
    const spellings = this.edit.flatMap(change => [
      ...namesIntroduced(source, change),
      ...namesIntroduced(result, mapRange(change, changes)),
    ])
    const namesakes = spellings.length ? occurrencesIn(source, source.root, spellings) : []
    const names = [...this.reach().flatMap(range => occurrencesIn(source, range)), ...namesakes]
    return names.flatMap(old => {
      const isRewritten = this.edit.some(({ from, to }) => from < old.to && old.from < to)
      const now = old.definition && !isRewritten && (this.counterpart(old) ?? { from: old.from, to: old.to })
      return now && !map.isSame(old.definition, now.definition) ? { old, now } : []
    })
  }

  /** The name that stands in the place of an old one. */
  counterpart({ from }: Range): Occurrence | undefined {
    return occurrenceAt(this.result, this.changes.mapPos(from, 1))
  }

  /** The Kotlin that is edited, as it was. A Markdown text has one source for each fence. */
  get source(): Source {
    return this.before.sourceAt(this.place.from, this.checker.mode) as Source
  }

  get result(): Source {
    return this.after.sourceAt(this.changes.mapPos(this.source.root.from, -1), this.checker.mode) as Source
  }

  /** The old code whose meaning the edit may change. */
  reach(): Range[] {
    const { source, place, mistake } = this
    return [{ ...place, insert: "" }, ...this.edit].flatMap(change => reachOf(source, change, mistake))
  }

  private get mistake(): Finding | undefined {
    return "code" in this.place ? this.place : undefined
  }
}
