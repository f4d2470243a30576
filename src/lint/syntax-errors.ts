// Turns the error nodes of a tree into one finding for each mistake.
//
// Recovery leaves several error nodes for one mistake. So causes are taken in order of certainty, and
// each claims the stretch of code that it has damaged. What lies in a claimed stretch is not reported.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { closerOf, closest, tokenBefore } from "../syntax/navigation"
import { balance, type Balance } from "./brackets"
import { describeError } from "./describe-error"
import type { Finding, Range } from "./finding"
import { findHabit } from "./habits"
import { checkCharacter, foreignCharacter, unclosedLiteral } from "./quoted"
import type { Survey } from "./survey"

// Looking into an error node costs as much as the tree is deep, and text that is not Kotlin has thousands.
const MaxPerLine = 8,
  MaxExamined = 400

/** `complete` is false if the tree stops before the code does. */
export function syntaxErrors(doc: Text, top: SyntaxNode, survey: Survey, complete: boolean, limit: number): Finding[] {
  const findings: Finding[] = [],
    damaged: Range[] = []
  // Where parsing paused, all that is open ends in an error node.
  const end = complete ? Infinity : doc.lineAt(Math.max(top.from, top.to - 1)).from - 1
  const examined = (nodes: SyntaxNode[]): SyntaxNode[] =>
    nodes
      .filter((node, i) => node.to < end && (i < MaxPerLine || doc.lineAt(nodes[i - MaxPerLine].from).to < node.from))
      .slice(0, MaxExamined)
  const errors = examined(survey.errors),
    unclosed = examined(survey.unclosed)
  const brackets = balance(doc, top, errors.length ? survey.brackets : [], complete, limit)

  const isDamaged = (pos: number): boolean => damaged.some(({ from, to }) => from <= pos && pos <= to)
  /** Says whether `pos` is in undamaged code, and claims `damage` either way. */
  const claim = (pos: number, damage: Range): boolean => {
    const earlier = damaged.findIndex(({ from, to }) => from <= pos && pos <= to)
    if (earlier < 0) damaged.push(damage)
    else
      damaged[earlier] = {
        from: Math.min(damaged[earlier].from, damage.from),
        to: Math.max(damaged[earlier].to, damage.to),
      }
    return earlier < 0
  }
  const report = (pos: number, damage: Range, make: () => Finding): void => {
    if (findings.length < limit && claim(pos, damage)) findings.push(make())
  }

  for (const node of unclosed) {
    report(node.from, { from: doc.lineAt(node.from).from, to: Math.max(node.to, statementEnd(doc, node)) }, () =>
      node.name === "CharacterLiteral" ? checkCharacter(doc, node)! : unclosedLiteral(doc, node),
    )
  }
  for (const error of errors) {
    const finding = error.to > error.from && findings.length < limit && foreignCharacter(doc, error.from)
    if (finding) report(error.from, doc.lineAt(error.from), () => finding)
  }
  // A string that runs on swallows brackets, so the imbalance that follows is its doing.
  const causes = damaged.map(({ from }) => from)
  for (const { finding, damage } of brackets.imbalances) {
    const cause = causes.find(pos => damage.from <= doc.lineAt(pos).to && pos <= damage.to)
    report(cause ?? finding.from, damage, () => finding)
  }
  const misuses = survey.misuseFindings.filter(finding => finding.to < end)
  const reportMisuse = (finding: Finding): void => report(finding.from, doc.lineAt(finding.from), () => finding)
  misuses.filter(({ fixes }) => fixes?.length).forEach(reportMisuse)
  for (const error of errors) {
    if (findings.length >= limit) break
    const previousEnd = tokenBefore(top, error.from)?.to ?? error.from
    const pos = error.to > error.from || startsItem(error) ? error.from : previousEnd
    // A missing brace has been reported, so one that only the tree lacks was lost in recovery.
    const lacksBrace = closerOf(error.parent!) === "}" && !error.nextSibling && error.from === error.to
    if (lacksBrace && findings.length && error.from === top.to) continue
    // An error between two lines belongs to either's damage. So a run of statements in a class body is one mistake.
    report(
      isDamaged(error.from) ? error.from : startsItem(error) ? previousEnd : pos,
      damageOf(doc, error, pos, brackets),
      () => findHabit(doc, pos) ?? describeError(doc, top, error),
    )
  }
  // One with no sure fix may be what recovery made of another mistake.
  misuses.filter(({ fixes }) => !fixes?.length).forEach(reportMisuse)
  return findings
}

/** Whether an error node marks the start of the item behind it, as before a statement in a class body. */
function startsItem(error: SyntaxNode): boolean {
  return (
    /Body$/.test(error.parent!.name) && error.nextSibling?.from === error.from && error.nextSibling.type.is("Statement")
  )
}

const isItemList = ({ name }: SyntaxNode): boolean =>
  /^(Script|Block|LambdaExpression|(Class|Enum|When)Body)$/.test(name)

/** The end of the statement that holds `node`, or of its header if it has a body. */
function statementEnd(doc: Text, node: SyntaxNode): number {
  const item = closest(node, ({ parent }) => !parent || isItemList(parent))!
  const body = item.lastChild && isItemList(item.lastChild) && item.lastChild.from > node.from ? item.lastChild : null
  return doc.lineAt(body ? body.from : item.to).to
}

function damageOf(doc: Text, error: SyntaxNode, pos: number, { pairs, outermostBraces }: Balance): Range {
  const line = doc.lineAt(pos)
  let to = Math.max(line.to, statementEnd(doc, startsItem(error) ? error.nextSibling! : error))
  // Recovery may leave a wrapped list early, and then stumbles over the rest of it.
  const blockStart = closest(error.parent, isItemList)!.from
  for (const pair of pairs)
    if (pair.from > blockStart && pair.from <= line.to && pair.to > to) to = doc.lineAt(pair.to).to
  // Once recovery has dropped or invented a brace, all that follows is read at the wrong depth.
  const upsetsBraces =
    error.getChild("{") ?? error.getChild("}") ?? (closerOf(error.parent!) === "}" && !error.nextSibling)
  const braces = upsetsBraces && outermostBraces.find(range => range.to >= error.from)
  return { from: line.from, to: braces ? Math.max(to, braces.to) : to }
}
