// A fix is tried on a copy of the text before it is shown. One that leaves or makes an error is completed or withheld.

import { syntaxTree } from "@codemirror/language"
import { ChangeSet, type ChangeDesc, type EditorState } from "@codemirror/state"
import { findMistakes } from "../../lint/check"
import { transactionOf } from "../../report/actions"
import { type Change, type Finding, type Fix, fixesOf } from "../../report/finding"
import { inEnglish } from "../../report/message"
import { parsedUpTo } from "../../report/parsed"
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
  readonly state: EditorState
  /** From the text that was checked to that of `state`. */
  readonly changes: ChangeSet
}

function after({ state, changes }: Outcome, fix: Fix): Outcome {
  // The host's filters have their say, so a fix that they would cut short fails.
  const transaction = state.update(transactionOf(state, fix))
  const parsedLength = transaction.changes.mapPos(syntaxTree(state).length, 1)
  return { state: parsedUpTo(transaction.state, parsedLength), changes: changes.compose(transaction.changes) }
}

function mapped<T extends Range>(range: T, changes: ChangeDesc): T {
  return { ...range, from: changes.mapPos(range.from, -1), to: changes.mapPos(range.to, 1) }
}

/** No fix should count on what another file may declare, so the program is taken to be whole. */
function errorsIn(state: EditorState, ranges: readonly Range[]): Finding[] {
  const findings = [...findMistakes(state, ranges), ...findSemanticMistakes(state, ranges, { isWhole: true })]
  return findings.filter(finding => finding.severity === "error" && touchesAny(finding, ranges))
}

function isSameMistake(a: Finding, b: Finding): boolean {
  return a.code === b.code && touchesAny(a, [b])
}

/** The errors of an outcome, but for one in the place of each of `others`. */
function newErrors({ state, changes }: Outcome, ranges: readonly Range[], others: readonly Finding[]): Finding[] {
  const rangesNow = ranges.map(range => mapped(range, changes))
  const errors = errorsIn(state, rangesNow)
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

function linesOf(places: readonly Range[], { state, changes }: Outcome): Range[] {
  return places.map(place => state.doc.lineAt(changes.mapPos(place.from, 1)))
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
function tryFix(state: EditorState, finding: Finding, fix: Fix): Fix | undefined {
  const places = [finding, ...fix.changes]
  const ranges = places.map(({ from, to }) => ({
    from: Math.max(0, from - Reach),
    to: Math.min(state.doc.length, to + Reach),
  }))
  const others = errorsIn(state, ranges).filter(({ code, from }) => code !== finding.code || from !== finding.from)
  let outcome = after({ state, changes: ChangeSet.empty(state.doc.length) }, fix)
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
export function triedFixes(state: EditorState, finding: Finding): Fix[] {
  const passed: Fix[] = []
  for (const fix of fixesOf(finding)) {
    const isRepeat = passed.some(other => haveSameName(other, fix))
    const tried = !isRepeat && passed.length < MaxFixes && tryFix(state, finding, fix)
    if (tried) passed.push(tried)
  }
  return passed.sort((a, b) => Number(!!a.mayMoveError) - Number(!!b.mayMoveError))
}
