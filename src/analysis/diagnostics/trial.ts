// A fix is tried on a copy of the text before it is shown. One that leaves or makes an error is completed or withheld.

import { ChangeSet, type ChangeDesc } from "@codemirror/state"
import { checkSyntax } from "../../lint/check"
import { changeSetOf } from "../../report/fixes"
import { type Change, type Finding, type Fix, fixesOf } from "../../report/finding"
import { inEnglish } from "../../report/message"
import type { Snapshot } from "../../semantics/snapshot"
import { touchesAny } from "../../report/ranges"
import type { Range } from "../../syntax/readers"
import { findSemanticMistakes } from "./check"

/** How many characters before and after each change are checked. */
const Reach = 4000

/** How many further changes a fix may be completed with. */
const MaxCompletions = 8

/** More than these are no longer a help. */
const MaxFixes = 5

/** The errors that a changed declaration causes where it is used. */
const followUps = new Set(["type-mismatch", "unsafe-call", "illegal-suspend-call"])

interface Outcome {
  readonly snapshot: Snapshot
  /** From the text that was checked to that of `snapshot`. */
  readonly changes: ChangeSet
}

function after({ snapshot, changes }: Outcome, fix: Fix): Outcome {
  const added = changeSetOf(snapshot, fix)
  return { snapshot: snapshot.after(added), changes: changes.compose(added) }
}

function mapped<T extends Range>(range: T, changes: ChangeDesc): T {
  return { ...range, from: changes.mapPos(range.from, -1), to: changes.mapPos(range.to, 1) }
}

/** No fix should count on what another file may declare, so the program is taken to be whole. */
function errorsIn(snapshot: Snapshot, ranges: readonly Range[]): Finding[] {
  const findings = [...checkSyntax(snapshot, ranges), ...findSemanticMistakes(snapshot, ranges, { isWhole: true })]
  return findings.filter(finding => finding.severity === "error" && touchesAny(finding, ranges))
}

function isSameMistake(a: Finding, b: Finding): boolean {
  return a.code === b.code && touchesAny(a, [b])
}

/** The errors of an outcome, but for one in the place of each of `others`. */
function newErrors({ snapshot, changes }: Outcome, ranges: readonly Range[], others: readonly Finding[]): Finding[] {
  const rangesNow = ranges.map(range => mapped(range, changes))
  const errors = errorsIn(snapshot, rangesNow)
  for (const other of others) {
    const index = errors.findIndex(error => isSameMistake(error, mapped(other, changes)))
    if (index >= 0) errors.splice(index, 1)
  }
  return errors
}

function changesIn({ changes }: Outcome): Change[] {
  const list: Change[] = []
  changes.iterChanges((from, to, _fromAfter, _toAfter, insert) => list.push({ from, to, insert }))
  return list
}

function linesOf(places: readonly Range[], { snapshot, changes }: Outcome): Range[] {
  return places.map(place => snapshot.doc.lineAt(changes.mapPos(place.from, 1)))
}

/** Whether all errors are in code that uses what was changed, and none on the lines of the mistake or the change. */
function haveMoved(errors: readonly Finding[], lines: readonly Range[]): boolean {
  return errors.every(error => followUps.has(error.code) && !touchesAny(error, lines))
}

const haveSameName = (a: Fix, b: Fix): boolean => inEnglish(a.name) === inEnglish(b.name)

/** What leaves nothing to decide, or the same fix once more on its own line: a!! + b!! */
function completionOf(fix: Fix, errors: readonly Finding[], lines: readonly Range[]): Fix | undefined {
  for (const error of errors) {
    const completion = fixesOf(error).find(
      each => each.completes || (haveSameName(each, fix) && touchesAny(error, lines)),
    )
    if (completion) return completion
  }
  return undefined
}

/** The fix as it is to be shown, if at all. */
function tryFix(snapshot: Snapshot, finding: Finding, fix: Fix): Fix | undefined {
  const places = [finding, ...fix.changes]
  const ranges = places.map(({ from, to }) => ({
    from: Math.max(0, from - Reach),
    to: Math.min(snapshot.doc.length, to + Reach),
  }))
  const others = errorsIn(snapshot, ranges).filter(({ code, from }) => code !== finding.code || from !== finding.from)
  let outcome = after({ snapshot, changes: ChangeSet.empty(snapshot.doc.length) }, fix)
  for (let round = 0; round <= MaxCompletions; round++) {
    const errors = newErrors(outcome, ranges, others)
    const lines = linesOf(places, outcome)
    const mayMoveError = errors.length > 0 && fix.mayMoveError && haveMoved(errors, lines)
    if (!errors.length || mayMoveError) return { name: fix.name, changes: changesIn(outcome), mayMoveError }
    const completion = completionOf(fix, errors, lines)
    if (!completion) break
    outcome = after(outcome, completion)
  }
  return undefined
}

/** The fixes that work, and after them those that move the error. */
export function triedFixes(snapshot: Snapshot, finding: Finding): Fix[] {
  const passed: Fix[] = []
  for (const fix of fixesOf(finding)) {
    const isRepeat = passed.some(other => haveSameName(other, fix))
    const tried = !isRepeat && passed.length < MaxFixes && tryFix(snapshot, finding, fix)
    if (tried) passed.push(tried)
  }
  return passed.sort((a, b) => Number(!!a.mayMoveError) - Number(!!b.mayMoveError))
}
