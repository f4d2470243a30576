// A fix is tried before it is shown. One that leaves or makes an error is completed or withheld.

import { descendants, type Element, ofKind } from "../../ast"
import { type Checker, isAccess, mapRange, type NamePair, Trial } from "../../edits"
import { checkSyntax } from "../../lint/check"
import { type Finding, type Fix, fixesOf } from "../../report/finding"
import { inEnglish } from "../../report/message"
import { covers, touchesAny } from "../../report/ranges"
import { selectionOf } from "../../semantics/calls/selection"
import { writeTo } from "../../semantics/flow/uses"
import { fullEngine } from "../../semantics/inference"
import { typeOf } from "../../semantics/inference/expressions"
import type { Definition } from "../../semantics/names/definitions"
import { packageOf } from "../../semantics/names/imports"
import { isName, occurrenceAt, siteElementOf } from "../../semantics/references"
import type { Snapshot } from "../../semantics/snapshot"
import { mentions } from "../../semantics/types/type"
import type { Range } from "../../syntax/readers"
import { findSemanticMistakes } from "./check"

/** How many further changes a fix may be completed with. */
const MaxCompletions = 8

/** More than these are no longer a help. */
const MaxFixes = 5

/** The errors that a changed declaration causes where it is used. */
const followUps = new Set(["type-mismatch", "unsafe-call", "illegal-suspend-call"])

/** No fix should count on what another file may declare, so the program is taken to be whole. */
function checkerFor(mistake: Finding): Checker {
  const mode = { inference: fullEngine.inference, certainOnly: true, isWhole: true }
  const counts = ({ severity, code }: Finding): boolean => severity === "error" || code === mistake.code
  return {
    mode,
    errorsIn: (snapshot, ranges) =>
      [...checkSyntax(snapshot, ranges), ...findSemanticMistakes(snapshot, ranges, mode)].filter(counts),
  }
}

function hasUnknownType(name: Element | undefined): boolean {
  return !!name && mentions(typeOf(siteElementOf(name)), ({ kind }) => kind === "unknown")
}

/** Whether a name in the statement of an error had no known type before the fix: val n = s.lenght; n.foo() */
function wasHidden(trial: Trial, error: Finding): boolean {
  const start = trial.changes.invertedDesc.mapPos(error.from)
  const statement = trial.source.root
    .innermostAt(start)
    .closest(outer => outer.is("Statement") || outer.is("Declaration"))
  const names = statement ? descendants(statement, each => isName(each) && isAccess(siteElementOf(each))) : []
  return names.some(name => hasUnknownType(name) && !hasUnknownType(trial.counterpart(name)?.element))
}

/** The errors that a fix has to answer for. It only uncovers the others, which an unknown name had hidden. */
function causedErrors(trial: Trial, mistake: Finding, fix: Fix, errors: readonly Finding[]): Finding[] {
  const mark = mapRange(mistake, trial.changes)
  const changed = [mark, ...trial.edit.map(change => mapRange(change, trial.changes))]
  const name = trial.counterpart(mistake)?.element
  const call = name && siteElementOf(name)
  const isUncovered = (error: Finding): boolean => {
    if (call && selectionOf(call).hasFailed && touchesAny(error, [call])) return false
    // An import is right once its name resolves, even if the result is then wrong: val a: Int = sqrt(2.0)
    if (fix.completes) return !changed.some(range => covers(range, error))
    return !touchesAny(error, changed) && wasHidden(trial, error)
  }
  return errors.filter(error => !isUncovered(error))
}

const isChosenByTypes = ofKind("PropertyName", "InfixName", "ArgumentName")

/** A fix may change types, and with them the member or the overload that a name means: println(a) */
function followsTypes({ old, now }: NamePair): boolean {
  const [was, is] = [old.definition, now.definition]
  if (!was || !is || !old.element || isChosenByTypes(old.element)) return true
  const scopeOf = ({ owner, element }: Definition): string => `${packageOf(element.source)} ${owner?.name}`
  const isOverload = was.kind === "function" && is.kind === "function" && scopeOf(was) === scopeOf(is)
  return isOverload || !!selectionOf(siteElementOf(old.element)).hasFailed
}

/** Whether a name has come to mean another declaration. A variable that cannot be written may give way: var a = a */
function capturesName(trial: Trial, mistake: Finding): boolean {
  const marked = occurrenceAt(trial.source, mistake.from)
  const replaced = marked?.element && writeTo(marked.element) && marked.definition
  return trial.changedNames().some(pair => pair.old.definition !== replaced && !followsTypes(pair))
}

const haveSameName = (a: Fix, b: Fix): boolean => inEnglish(a.name) === inEnglish(b.name)

/** A fix that leaves nothing to decide, or the same fix once more on its own line: a!! + b!! */
function completionOf(fix: Fix, errors: readonly Finding[], lines: readonly Range[]): Fix | undefined {
  for (const error of errors) {
    const completion = fixesOf(error).find(
      each => each.completes || (haveSameName(each, fix) && touchesAny(error, lines)),
    )
    if (completion) return completion
  }
  return undefined
}

interface Passed extends Fix {
  /** How many errors show once the fix is made. */
  readonly uncovered: number
}

/** The fix as it is to be shown, if at all. */
function tryFix(snapshot: Snapshot, mistake: Finding, fix: Fix): Passed | undefined {
  let trial = new Trial(checkerFor(mistake), mistake, snapshot).with(fix.changes)
  for (let round = 0; round <= MaxCompletions; round++) {
    const errors = trial.newErrors()
    const caused = errors.length ? causedErrors(trial, mistake, fix, errors) : errors
    const lines = [mistake, ...fix.changes].map(({ from }) => trial.after.doc.lineAt(trial.changes.mapPos(from, 1)))
    const hasMoved = (error: Finding): boolean =>
      !!fix.mayMoveError && followUps.has(error.code) && !touchesAny(error, lines)
    if (caused.every(hasMoved)) {
      if (capturesName(trial, mistake)) return undefined
      return { ...fix, changes: trial.edit, mayMoveError: caused.length > 0, uncovered: errors.length - caused.length }
    }
    const completion = completionOf(fix, caused, lines)
    if (!completion) break
    trial = trial.with(completion.changes)
  }
  return undefined
}

/** The fixes that work, and after them those that move the error. */
export function triedFixes(snapshot: Snapshot, mistake: Finding): Fix[] {
  const passed: Passed[] = []
  for (const fix of fixesOf(mistake)) {
    const isRepeat = passed.some(other => haveSameName(other, fix))
    const tried = !isRepeat && passed.length < MaxFixes && tryFix(snapshot, mistake, fix)
    if (tried) passed.push(tried)
  }
  // If another fix shows fewer errors, the rest are this one's doing. A guess does not count against an import.
  const isBeaten = (fix: Passed): boolean =>
    passed.some(other => other.uncovered < fix.uncovered && !other.mayMoveError && (other.completes || !fix.completes))
  return passed.filter(fix => !isBeaten(fix)).sort((a, b) => Number(a.mayMoveError) - Number(b.mayMoveError))
}
