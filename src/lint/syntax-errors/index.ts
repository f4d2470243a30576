// Turns the error nodes of a tree into one finding for each mistake.
//
// Recovery leaves several error nodes for one mistake. So causes are taken in order of certainty, and
// each claims the stretch of code that it has damaged. What lies in a claimed stretch is not reported.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { tokenBefore } from "../../syntax/navigation"
import type { Region } from "../../syntax/region"
import { touchesAny } from "../../util/ranges"
import type { LintFinding } from "../codes"
import { findHabit } from "../habits"
import { describeUnclosed } from "../literals/unclosed"
import type { Survey } from "../survey"
import { Balance } from "./balance"
import { Claims } from "./claims"
import { damageOfError, damageOfLiteral, itemAround, itemMarkedBy, replacesBrace } from "./damage"
import { describeError } from "./describe"
import { foreignCharacter } from "./foreign-characters"

// Looking into an error node costs as much as the tree is deep, and text that is not Kotlin has thousands.
const MaxPerLine = 8
const MaxExamined = 400

/** `complete` is false if the tree stops before the code does. */
export function syntaxErrors(region: Region, survey: Survey, complete: boolean): LintFinding[] {
  const { doc, top } = region
  // Where parsing paused, all that is open ends in an error node.
  const end = complete ? Infinity : doc.lineAt(Math.max(top.from, top.to - 1)).from - 1
  const errors = worthExamining(doc, survey.errors, end)
  const misuses = survey.misuseFindings
    .slice(0, MaxExamined)
    .filter(finding => finding.to < end && !isMisread(top, finding, errors))
  const balance = new Balance(region, errors.length ? survey.brackets : [], complete)
  const claims = new Claims()
  const claimLine = (finding: LintFinding): void => claims.add(finding.from, doc.lineAt(finding.from), () => finding)

  for (const node of worthExamining(doc, survey.unclosed, end)) {
    claims.add(node.from, damageOfLiteral(doc, node), () => describeUnclosed(region, node))
  }
  for (const { from, to } of errors) {
    const finding = to > from && foreignCharacter(region, from)
    if (finding) claimLine(finding)
  }
  claimImbalances(doc, balance, claims)
  misuses.filter(({ fixes }) => fixes.length).forEach(claimLine)
  for (const error of errors) {
    if (!claims.isFull) claimError(region, error, balance, claims)
  }
  // A misuse without a fix comes last, since recovery may have made it out of another mistake.
  misuses.filter(({ fixes }) => !fixes.length).forEach(claimLine)
  return claims.findings
}

function worthExamining(doc: Text, nodes: readonly SyntaxNode[], end: number): SyntaxNode[] {
  const isOnCrowdedLine = (i: number): boolean =>
    i >= MaxPerLine && doc.lineAt(nodes[i - MaxPerLine].from).to >= nodes[i].from
  return nodes.filter((node, i) => node.to < end && !isOnCrowdedLine(i)).slice(0, MaxExamined)
}

/** In a broken statement, what seems to stand in an expression may only have been put there by recovery. */
function isMisread(top: SyntaxNode, { code, from }: LintFinding, errors: readonly SyntaxNode[]): boolean {
  return code === "expression-expected" && touchesAny(itemAround(top.resolve(from, 1)), errors)
}

function claimImbalances(doc: Text, { imbalances }: Balance, claims: Claims): void {
  // An unclosed string swallows brackets, and so causes the imbalance after it.
  const causes = claims.damaged.map(({ from }) => doc.lineAt(from))
  for (const { finding, damage } of imbalances) {
    const cause = causes.find(line => damage.from <= line.to && line.from <= damage.to)
    claims.add(cause?.from ?? finding.from, damage, () => finding)
  }
}

function claimError(region: Region, error: SyntaxNode, balance: Balance, claims: Claims): void {
  const { doc, top } = region
  // A missing brace has been reported, so one that only the tree lacks was lost in recovery.
  // Older releases of Lezer then add a second error node to the top node.
  const isLostBrace = error.from === top.to && (replacesBrace(error) || error.parent?.type.isTop)
  if (isLostBrace && claims.findings.length) return

  const previousEnd = tokenBefore(top, error.from)?.to ?? error.from
  const marksItem = itemMarkedBy(error) !== null
  const hasText = error.to > error.from
  const pos = hasText || marksItem ? error.from : previousEnd
  // An error between two lines counts as damaged if either is. So a run of statements in a class body is one mistake.
  const isAtOwnStart = claims.isDamaged(error.from) || (hasText && !marksItem)
  const describe = (): LintFinding => findHabit(region, pos) ?? describeError(region, error)
  claims.add(isAtOwnStart ? error.from : previousEnd, damageOfError(doc, error, pos, balance), describe)
}
