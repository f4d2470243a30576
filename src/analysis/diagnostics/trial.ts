// A fix is tried before it is shown. One that leaves or makes an error is completed or withheld.

import { descendants, type Element, isName, ofKind, siteElementOf, writeTo } from "../../ast"
import { type Checker, isAccess, type NamePair, Trial } from "../../edits"
import { type Finding, type Fix, fixesOf } from "../../report/finding"
import { inEnglish } from "../../report/message"
import {
  type Definition,
  importedBy,
  importsOf,
  isFromLibrary,
  mentions,
  occurrenceAt,
  packageOf,
  selectionOf,
  type Snapshot,
  typeOf,
} from "../../semantics"
import { covers, type Range, touchesAny } from "../../util/ranges"
import { checkerFor } from "./checker"
import { phrases as imports } from "./fixes/imports"
import { isMereWarning } from "./kind"

/** How many further changes a fix may be completed with. */
const MaxCompletions = 8

/** A longer list of fixes would be harder to choose from than to mend by hand. */
const MaxFixes = 5

/** The errors that a changed declaration causes where it is used. */
const followUps = new Set(["type-mismatch", "unsafe-call", "illegal-suspend-call"])

function hasUnknownType(name: Element | undefined): boolean {
  return !!name && mentions(typeOf(siteElementOf(name)), ({ kind }) => kind === "unknown")
}

/** Whether a name in the statement of an error had no known type before the fix: val n = s.lenght; n.foo() */
function wasHidden(trial: Trial, error: Finding): boolean {
  const place = trial.source.root.innermostAt(trial.changes.invertedDesc.mapPos(error.from))
  const statement = place.closest(outer => outer.is("Statement") || outer.is("Declaration")) ?? place
  const names = descendants(statement, each => isName(each) && isAccess(siteElementOf(each)))
  return names.some(name => hasUnknownType(name) && !hasUnknownType(trial.counterpart(name)?.element))
}

const hasFailed = (site: Element): boolean => !!selectionOf(site).hasFailed

/** Whether an error was there before, and only hidden by the name or the call that the fix has mended. */
function isUncovered(error: Finding, trial: Trial, mistake: Finding, fix: Fix): boolean {
  const name = trial.counterpart(mistake)?.element
  const call = name && siteElementOf(name)
  if (call && hasFailed(call) && touchesAny(error, [call])) return false
  const changed = trial.mapped([mistake, ...trial.edit])
  // An import is right once its name resolves, even if the result is then wrong: val a: Int = sqrt(2.0)
  if (fix.completes) return !changed.some(range => covers(range, error))
  const wasUnresolved = trial.source.root.innermostAt(mistake.from).closest(each => each.is("Type") || hasFailed(each))
  return !!wasUnresolved && !touchesAny(error, changed) && wasHidden(trial, error)
}

const isChosenByTypes = ofKind("PropertyName", "InfixName", "ArgumentName")

/** A fix may change types, and with them the member or the overload that a name means: println(a) */
function followsTypes({ old, now }: NamePair): boolean {
  const [was, is] = [old.definition, now.definition]
  if (!was || !is || !old.element || !now.element) return true
  const isImported = importsOf(now.element.source).some(item => item.name && importedBy(item).includes(is))
  if (isChosenByTypes(old.element) && !isImported) return true
  const scopeOf = ({ owner, element }: Definition): string => `${packageOf(element.source)} ${owner?.name}`
  const isOverload = was.kind === "function" && is.kind === "function" && scopeOf(was) === scopeOf(is)
  return isOverload || hasFailed(siteElementOf(old.element))
}

/** Whether a name has come to mean another declaration. A fix may hide a read-only variable on purpose: var a = a */
function capturesName(trial: Trial, mistake: Finding): boolean {
  const marked = occurrenceAt(trial.source, mistake.from)
  const replaced = marked?.element && writeTo(marked.element) && marked.definition
  return trial.changedNames().some(pair => pair.old.definition !== replaced && !followsTypes(pair))
}

const haveSameName = (a: Fix, b: Fix): boolean => inEnglish(a.name) === inEnglish(b.name)

const isImport = ({ name }: Fix): boolean => name[0] === imports.Import

function firstFix(errors: readonly Finding[], test: (fix: Fix, error: Finding) => boolean): Fix | undefined {
  for (const error of errors) {
    const found = fixesOf(error).find(fix => test(fix, error))
    if (found) return found
  }
  return undefined
}

interface Passed extends Fix {
  /** How many errors were hidden by the mistake, and show once the fix is made. */
  readonly uncovered: number
}

/** The check finds its mistakes in the optimistic mode. In that mode a trial reuses the names that it has resolved. */
function trialOf(fix: Fix, snapshot: Snapshot, place: Range | Finding, checker: Checker): Trial {
  return new Trial({ ...checker, mode: { ...checker.mode, isOptimistic: true } }, place, snapshot).with(fix.changes)
}

/** The fix as it is to be shown, if at all. */
function tryFix(snapshot: Snapshot, mistake: Finding, fix: Fix): Passed | undefined {
  let trial = trialOf(fix, snapshot, mistake, checkerFor(mistake))
  let passed: Passed | undefined
  for (let round = 0; round <= MaxCompletions; round++) {
    const errors = trial.newErrors()
    const caused = errors.filter(error => !isUncovered(error, trial, mistake, fix))
    const lines = [mistake, ...fix.changes].map(({ from }) => trial.after.doc.lineAt(trial.changes.mapPos(from, 1)))
    const hasMoved = (error: Finding): boolean =>
      !!fix.mayMoveError && followUps.has(error.code) && !touchesAny(error, lines)
    let completion: Fix | undefined
    if (caused.every(hasMoved)) {
      if (capturesName(trial, mistake)) break
      passed = {
        ...fix,
        changes: trial.edit,
        mayMoveError: caused.length > 0,
        uncovered: errors.length - caused.length,
      }
      // One import may show the need of the next: runBlocking { launch { } }
      if (isImport(fix)) completion = firstFix(errors, isImport)
    } else {
      // The same fix may be needed once more on its line: a!! + b!!
      completion = firstFix(
        caused,
        (each, error) => each.completes || (haveSameName(each, fix) && touchesAny(error, lines)),
      )
    }
    if (!completion) break
    trial = trial.with(completion.changes)
  }
  return passed
}

/** The overloads of the library's `println` all print the same, but for the one that takes a `CharArray`. */
function printsAlike({ old, now }: NamePair): boolean {
  const isPlainPrint = (definition: Definition | undefined): boolean =>
    !!definition &&
    isFromLibrary(definition) &&
    /^print(ln)?$/.test(definition.name) &&
    !definition.element.text.includes("CharArray")
  return isPlainPrint(old.definition) && isPlainPrint(now.definition)
}

/** A fix on code that compiles has to leave each name its meaning, down to the overload. */
function tryCleanUp(snapshot: Snapshot, { from, to }: Finding, fix: Fix): Passed | undefined {
  const trial = trialOf(fix, snapshot, { from, to }, checkerFor())
  if (trial.newErrors().length || !trial.changedNames().every(printsAlike)) return undefined
  return { ...fix, changes: trial.edit, uncovered: 0 }
}

/** The fixes that pass their trial. Those that leave an error in another place come last. */
export function triedFixes(snapshot: Snapshot, mistake: Finding): Fix[] {
  const passed: Passed[] = []
  const attempt = isMereWarning(mistake) ? tryCleanUp : tryFix
  for (const fix of fixesOf(mistake)) {
    const isRepeat = passed.some(other => haveSameName(other, fix))
    const tried = !isRepeat && passed.length < MaxFixes && attempt(snapshot, mistake, fix)
    if (tried) passed.push(tried)
  }
  // If another fix uncovers fewer errors, the extra ones are this fix's fault. An import yields only to another import.
  const isWorse = (fix: Passed): boolean =>
    passed.some(other => other.uncovered < fix.uncovered && !other.mayMoveError && (isImport(other) || !isImport(fix)))
  return passed.filter(fix => !isWorse(fix)).sort((a, b) => Number(a.mayMoveError) - Number(b.mayMoveError))
}
