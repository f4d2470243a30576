// Walks the code in some ranges, and applies the rules where it can be trusted.

import { type Element, isClassLike, isMemberList, memo, ofKind } from "../../ast"
import { checkSyntax } from "../../lint/check"
import type { Finding } from "../../report/finding"
import { MaxDiagnostics } from "../../report/limit"
import {
  fullEngine,
  isDamaged,
  type Mode,
  packageOf,
  seesUnknownCode,
  type Snapshot,
  type Source,
} from "../../semantics"
import { isComment } from "../../syntax/kinds"
import { Region } from "../../syntax/region"
import { covers, type Range, touchesAny } from "../../util/ranges"
import { allRules, type AnalysisDiagnosticCode, robustRules } from "./catalog"
import { redeclared, standsAlone, unless } from "./degree"
import { isMereWarning, type Mistake } from "./kind"
import { isSuppressed } from "./suppression"

/** The walk does not enter these. The names in them have rules of their own, or none. */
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

/** Beside a syntax error, indented code at the top level is more likely the rest of a broken declaration. */
function isUnindentedDeclaration(item: Element): boolean {
  const region = new Region(item.source.doc, item.source.root.node)
  return item.is("Declaration") && item.from - item.source.doc.lineAt(item.from).from <= region.prefix.length
}

/** The children to look at. Of damaged code, only the intact declarations in it count. */
function trustedChildren(parent: Element, ranges: readonly Range[], isIntact: boolean): readonly Element[] {
  if (isOpaque(parent)) return []
  if (isIntact && !isLongList(parent) && ranges.some(range => covers(range, parent))) return parent.children
  const children = childrenIn(parent, ranges).filter(child => touchesAny(child, ranges))
  if (isIntact || !isDamaged(parent)) return children
  const usable = children.filter(child => !isDamaged(child) || isClassLike(child) || isMemberList(child))
  if (parent.kind === "Script")
    return usable.filter(item => item.kind === "ImportDeclaration" || isUnindentedDeclaration(item))
  return usable.filter(child => child.is("Declaration") || isMemberList(child))
}

function mistakesAt(element: Element, isIntact: boolean): Mistake[] {
  const rules = (isIntact ? allRules : robustRules).get(element.kind)
  if (!rules || (!isIntact && isDamaged(element))) return []
  return rules.flatMap(rule => rule(element) ?? []).filter(mistake => !isSuppressed(mistake, element.source))
}

/** In characters. An element that is no longer, and has no syntax error, is checked whole in one step. */
const MaxStep = 200

function isOneStep(element: Element, isIntact: boolean): boolean {
  return element.to - element.from <= MaxStep && !isLongList(element) && (isIntact || !isDamaged(element))
}

function gather(element: Element, isIntact: boolean, mistakes: Mistake[] = []): Mistake[] {
  mistakes.push(...mistakesAt(element, isIntact))
  if (!isOpaque(element)) for (const child of element.children) gather(child, isIntact, mistakes)
  return mistakes
}

/** The mistakes of one step: in all of a short element, or in a long one without its children. */
const stepAt = memo<readonly Mistake[]>([], element => {
  const isIntact = !isDamaged(element.source.root)
  return isOneStep(element, isIntact) ? gather(element, isIntact) : mistakesAt(element, isIntact)
})

/** The element that stands for the same code in another analysis of its text. */
function sameElementIn(source: Source, element: Element): Element | undefined {
  return element.parent ? sameElementIn(source, element.parent)?.childAt(element.from) : source.root
}

const needsNoRecheck = ({ isExcusable, isCertain }: Mistake): boolean => !!(isExcusable || isCertain)

/** Whether another analysis of the text finds the same mistake in a step, with no excuse. */
function recursIn(source: Source, step: Element, { code, from }: Mistake): boolean {
  const same = sameElementIn(source, step)
  return !!same && stepAt(same).some(other => !other.isExcusable && other.code === code && other.from === from)
}

/** Analyses of one text that assume less about the code that is not at hand. */
interface Rechecks {
  /** Here such code may overload the file's functions, and redeclare the library's classes. */
  readonly cautious: Source
  /** Here it may redeclare the library's functions too. It is used only for a file that seems part of a project. */
  readonly doubtful: Source
}

/**
 * A step's mistakes are found optimistically, as if no unseen code overloaded or shadowed a name that resolves.
 * If there are any, the step is checked again with less assumed. Those that are then gone rest on that guess.
 */
function confirmed(step: Element, { cautious, doubtful }: Rechecks): readonly Mistake[] {
  const mistakes = stepAt(step)
  if (mistakes.every(needsNoRecheck) || !seesUnknownCode(cautious)) return mistakes
  return mistakes.flatMap(mistake => {
    if (needsNoRecheck(mistake)) return mistake
    const isLikely = recursIn(cautious, step, mistake)
    if (isLikely && (standsAlone(step) || recursIn(doubtful, step, mistake))) return mistake
    const excusable: Mistake = isLikely ? mistake : { ...mistake, evidence: "weak" }
    return (mistake.severity === "error" && unless(redeclared(step), () => excusable)) || []
  })
}

/** Yields the mistakes of one step at a time. */
function* checkSource(source: Source, rechecks: Rechecks, ranges: readonly Range[]): Generator<readonly Mistake[]> {
  // A file in these packages is part of the standard library, perhaps of another version or platform than ours.
  if (/^kotlin(\.|$)/.test(packageOf(source))) return
  const { root } = source
  const isIntact = !isDamaged(root)
  const pending = [root]
  let errors = 0
  for (let element; errors < MaxDiagnostics && (element = pending.pop());) {
    const mistakes = confirmed(element, rechecks)
    errors += mistakes.filter(({ severity }) => severity === "error").length
    yield mistakes
    if (isOneStep(element, isIntact)) continue
    const children = trustedChildren(element, ranges, isIntact)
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

/** Drops the warnings on code that has an error, or that is never reached. */
function withoutNeedlessWarnings(mistakes: readonly Mistake[]): Mistake[] {
  const errors = mistakes.filter(mistake => !isMereWarning(mistake))
  const unreachable = mistakes.filter(({ code }) => code === "unreachable-code")
  const isNeedless = (warning: Mistake): boolean =>
    touchesAny(warning, errors) || unreachable.some(other => other !== warning && covers(other, warning))
  return mistakes.filter(mistake => !isMereWarning(mistake) || !isNeedless(mistake))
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
  return withoutRepeats(snapshot, withoutNeedlessWarnings(mistakes), ranges) as Finding<AnalysisDiagnosticCode>[]
}
