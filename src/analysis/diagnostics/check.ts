// Walks the code in some ranges, and applies the rules where it can be trusted.

import { type Element, isClassLike, isMemberList, ofKind } from "../../ast"
import { checkSyntax } from "../../lint/check"
import type { Finding } from "../../report/finding"
import { MaxDiagnostics } from "../../report/limit"
import { covers, touchesAny } from "../../report/ranges"
import {
  fullEngine,
  isDamaged,
  memo,
  type Mode,
  packageOf,
  seesUnknownCode,
  type Snapshot,
  type Source,
} from "../../semantics"
import { isComment } from "../../syntax/kinds"
import type { Range } from "../../syntax/readers"
import { Region } from "../../syntax/region"
import { allRules, type AnalysisDiagnosticCode, robustRules } from "./catalog"
import { redeclared, standsAlone, unless } from "./degree"
import { isMereWarning, type Mistake } from "./kind"
import { isSuppressed } from "./suppression"

/** The names in these are looked up by rules of their own. */
const isOpaque = ofKind("Annotation", "FileAnnotation", "Contract", "StatementExpression")

const isLongList = ofKind("Script", "ClassBody", "EnumBody")

function childrenIn(parent: Element, ranges: readonly Range[]): readonly Element[] {
  if (!isLongList(parent)) return parent.children
  // A long list is not read further than it is asked about.
  const items = new Set<Element>()
  for (const { from, to } of ranges) {
    for (let node = parent.node.childAfter(from - 1); node && node.from <= to; node = node.nextSibling) {
      const item = !isComment(node) && parent.childAt(node.from)
      if (item) items.add(item)
    }
  }
  return [...items]
}

/** Beside a syntax error, indented code at the top level is more likely a piece that recovery has set loose. */
function isUnindentedDeclaration(item: Element): boolean {
  const region = new Region(item.source.doc, item.source.root.node)
  return item.is("Declaration") && item.from - item.source.doc.lineAt(item.from).from <= region.prefix.length
}

/** The children to look at. Of damaged code, only the intact declarations in it count. */
function trustedChildren(parent: Element, ranges: readonly Range[], isSound: boolean): readonly Element[] {
  if (isOpaque(parent)) return []
  if (isSound && !isLongList(parent) && ranges.some(range => covers(range, parent))) return parent.children
  const children = childrenIn(parent, ranges).filter(child => touchesAny(child, ranges))
  if (isSound || !isDamaged(parent)) return children
  const usable = children.filter(child => !isDamaged(child) || isClassLike(child) || isMemberList(child))
  if (parent.kind === "Script")
    return usable.filter(item => item.kind === "ImportDeclaration" || isUnindentedDeclaration(item))
  return usable.filter(child => child.is("Declaration") || isMemberList(child))
}

function mistakesAt(element: Element, isSound: boolean): Mistake[] {
  const rules = (isSound ? allRules : robustRules).get(element.kind)
  if (!rules || (!isSound && isDamaged(element))) return []
  return rules.flatMap(rule => rule(element) ?? []).filter(mistake => !isSuppressed(mistake, element))
}

/** In characters. An element that is no longer, and has no syntax error, is checked whole in one step. */
const MaxStep = 200

function isOneStep(element: Element, isSound: boolean): boolean {
  return element.to - element.from <= MaxStep && !isLongList(element) && (isSound || !isDamaged(element))
}

function gather(element: Element, isSound: boolean, mistakes: Mistake[] = []): Mistake[] {
  mistakes.push(...mistakesAt(element, isSound))
  if (!isOpaque(element)) for (const child of element.children) gather(child, isSound, mistakes)
  return mistakes
}

const stepAt = memo<readonly Mistake[]>([], element => {
  const isSound = !isDamaged(element.source.root)
  return isOneStep(element, isSound) ? gather(element, isSound) : mistakesAt(element, isSound)
})

/** The element that stands for the same code in another analysis of its text. */
function counterpartIn(source: Source, element: Element): Element | undefined {
  return element.parent ? counterpartIn(source, element.parent)?.childAt(element.from) : source.root
}

const isSettled = ({ isExcusable, isCertain }: Mistake): boolean => !!(isExcusable || isCertain)

/** Whether another analysis of the text finds the same mistake in a step, with no excuse. */
function recursIn(source: Source, step: Element, { code, from }: Mistake): boolean {
  const counterpart = counterpartIn(source, step)
  return (
    !!counterpart && stepAt(counterpart).some(other => !other.isExcusable && other.code === code && other.from === from)
  )
}

/** Analyses of one text that assume less about the code that is not at hand. */
interface Rechecks {
  /** It may overload the file's functions, and redeclare the library's classes. */
  readonly cautious: Source
  /** It may redeclare the library's functions too. Only a file that shows a project around it is checked for that. */
  readonly doubtful: Source
}

/**
 * A step's mistakes are found optimistically, as if no unseen code overloaded or shadowed a name that resolves.
 * If there are any, the step is checked again with less assumed. Those that are then gone rest on that guess.
 */
function confirmed(step: Element, { cautious, doubtful }: Rechecks): readonly Mistake[] {
  const mistakes = stepAt(step)
  if (mistakes.every(isSettled) || !seesUnknownCode(cautious)) return mistakes
  return mistakes.flatMap(mistake => {
    if (isSettled(mistake)) return mistake
    const isLikely = recursIn(cautious, step, mistake)
    if (isLikely && (standsAlone(step) || recursIn(doubtful, step, mistake))) return mistake
    const excusable: Mistake = isLikely ? mistake : { ...mistake, evidence: "weak" }
    return (mistake.severity === "error" && unless(redeclared(step), () => excusable)) || []
  })
}

/** Yields the mistakes of one step at a time. */
function* checkSource(source: Source, rechecks: Rechecks, ranges: readonly Range[]): Generator<readonly Mistake[]> {
  // Only the library itself may be in these packages, and our copy of it need not be of its version or platform.
  if (/^kotlin(\.|$)/.test(packageOf(source))) return
  const { root } = source
  const isSound = !isDamaged(root)
  const pending = [root]
  let errors = 0
  for (let element; errors < MaxDiagnostics && (element = pending.pop());) {
    const mistakes = confirmed(element, rechecks)
    errors += mistakes.filter(({ severity }) => severity === "error").length
    yield mistakes
    if (isOneStep(element, isSound)) continue
    const children = trustedChildren(element, ranges, isSound)
    for (let index = children.length; index--;) pending.push(children[index])
  }
}

export type CheckMode = Pick<Mode, "isWhole">

/** The check in small steps. What a step finds is remembered for as long as the tree lasts. */
export function* checkInSteps(
  snapshot: Snapshot,
  ranges: readonly Range[],
  { isWhole }: CheckMode,
): Generator<readonly Mistake[]> {
  const mode = { inference: fullEngine.inference, certainOnly: true, isWhole }
  const cautious = snapshot.sources(mode)
  const doubtful = snapshot.sources({ ...mode, doubtsLibrary: true })
  const sources = snapshot.sources({ ...mode, isOptimistic: true })
  for (const [index, source] of sources.entries()) {
    yield* checkSource(source, { cautious: cautious[index], doubtful: doubtful[index] }, ranges)
  }
}

/** Code that is wrong gets no advice besides, and nor does code that is never reached. */
function withoutIdleWarnings(mistakes: readonly Mistake[]): Mistake[] {
  const graver = mistakes.filter(mistake => !isMereWarning(mistake))
  const unreachable = mistakes.filter(({ code }) => code === "unreachable-code")
  const isIdle = (warning: Mistake): boolean =>
    touchesAny(warning, graver) || unreachable.some(other => other !== warning && covers(other, warning))
  return mistakes.filter(mistake => !isMereWarning(mistake) || !isIdle(mistake))
}

/** A place gets one message, an error before a warning, and a line with a syntax error gets none. */
function withoutRepeats(snapshot: Snapshot, mistakes: Mistake[], ranges: readonly Range[]): Mistake[] {
  if (!mistakes.length) return []
  const lineOf = ({ from }: Range): number => snapshot.doc.lineAt(from).number
  const syntaxErrors = checkSyntax(snapshot, ranges).filter(({ severity }) => severity === "error")
  const brokenLines = new Set(syntaxErrors.map(lineOf))
  // A line that is half typed may parse, and still be meant to declare or import a name.
  const mayLackNames = syntaxErrors.some(({ code }) => !code.includes("number"))
  const starts = new Set<number>()
  mistakes.sort((a, b) => Number(b.severity === "error") - Number(a.severity === "error"))
  return mistakes.filter(mistake => {
    const mayBeDeclared = mayLackNames && mistake.code === "unresolved-name"
    const isRepeat = brokenLines.has(lineOf(mistake)) || starts.has(mistake.from) || mayBeDeclared
    starts.add(mistake.from)
    return !isRepeat
  })
}

export function findSemanticMistakes(
  snapshot: Snapshot,
  ranges: readonly Range[],
  mode: CheckMode,
): Finding<AnalysisDiagnosticCode>[] {
  const mistakes = [...checkInSteps(snapshot, ranges, mode)].flat()
  return withoutRepeats(snapshot, withoutIdleWarnings(mistakes), ranges) as Finding<AnalysisDiagnosticCode>[]
}
