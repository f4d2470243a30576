// Says what is wrong with a bracket that has no partner.

import type { SyntaxNode } from "@lezer/common"
import { error, type Fix, insertAt, missing, remove, replaceWith } from "../../report/finding"
import type { Message } from "../../report/message"
import { isNumber, isQuoted } from "../../syntax/kinds"
import { tokenBefore } from "../../syntax/navigation"
import { anyOf, byKind, is } from "../../syntax/nodes"
import type { Region } from "../../syntax/region"
import type { Range } from "../../util/ranges"
import type { LintFinding } from "../codes"
import { type CodeLine, indentOf, isBeyondReading, lineAt } from "../lines"
import * as say from "../phrases"
import { headerLine, lastIndentedUnder } from "./indentation"

export interface Bracket {
  readonly text: string
  readonly pos: number
}

export interface Imbalance {
  readonly finding: LintFinding
  /** Other syntax errors in this range are consequences of it. */
  readonly damage: Range
}

const unclosedPhraseFor = byKind({
  ArgumentList: say.UnclosedArguments,
  ParameterList: say.UnclosedParameters,
  ParameterTypes: say.UnclosedParameters,
  ContextParameters: say.UnclosedParameters,
  Condition: say.UnclosedCondition,
  WhenSubject: say.UnclosedSubject,
  ForClause: say.UnclosedLoopHeader,
  IndexExpression: say.UnclosedIndex,
  CollectionLiteral: say.UnclosedList,
  Destructuring: say.UnclosedNames,
  TypeArguments: say.UnclosedTypeArguments,
  TypeParameters: say.UnclosedTypeParameters,
  Block: say.UnclosedBlock,
  LambdaExpression: say.UnclosedLambda,
  ClassBody: say.UnclosedClassBody,
  EnumBody: say.UnclosedEnumBody,
  WhenBody: say.UnclosedWhen,
})

const precedesBody = anyOf("Condition", "WhenSubject", "ForClause", "ParameterList")

const mayBeEmpty = anyOf("ArgumentList", "ParameterList")

const isNameOrCloser = anyOf(
  "VariableName",
  "PropertyName",
  "TypeName",
  "AnnotationName",
  "ArgumentName",
  "InfixName",
  "VariableDefinition",
  "TypeDefinition",
  "BooleanLiteral",
  "NullLiteral",
  "this",
  ")",
  "]",
  "}",
)

function rangeOf({ pos }: Bracket): Range {
  return { from: pos, to: pos + 1 }
}

export function expectedCloser(node: SyntaxNode, closer: string): Message {
  const plain = closer === ")" ? say.UnclosedParenthesis : say.UnclosedBracket
  return [unclosedPhraseFor(node) ?? plain, closer]
}

function nodeOpenedBy({ top }: Region, { pos }: Bracket): SyntaxNode {
  return top.resolve(pos, 1).parent ?? top
}

/** There is a fix only if the brace is `alone`, with no other bracket left open. */
export function unclosedBrace(region: Region, brace: Bracket, alone: boolean): Imbalance {
  const line = lineAt(region, brace.pos)
  const message = expectedCloser(nodeOpenedBy(region, brace), "}")
  const fix = alone ? closeBrace(region, line, brace) : undefined
  return {
    finding: error("unbalanced-bracket", rangeOf(brace), message, fix),
    damage: { from: line.from, to: region.top.to },
  }
}

function closeBrace(region: Region, line: CodeLine, brace: Bracket): Fix | undefined {
  const last = lastIndentedUnder(region, line, region.top.to)
  if (isBeyondReading(line, last)) return undefined
  const isOneLiner = last === line && line.to > brace.pos + 1 && !line.text.includes("//")
  return insertAt(last.to, isOneLiner ? " }" : `\n${line.text.slice(0, indentOf(line))}}`)
}

/** For round and square brackets, innermost first, whose closers should have come before `limit`. */
export function unclosedRound(region: Region, unclosed: readonly Bracket[], limit: number): Imbalance {
  const [innermost] = unclosed
  const outermost = unclosed[unclosed.length - 1]
  const node = nodeOpenedBy(region, innermost)
  const end = contentEnd(region, node, innermost.pos, limit)
  const last = tokenBefore(region.top, end) ?? node
  const closer = innermost.text === "(" ? ")" : "]"

  const endsOperand = isNameOrCloser(last) || isNumber(last) || isQuoted(last)
  const lacksOnlyCloser = (unclosed.length === 1 && endsOperand) || (is(last, "(") && mayBeEmpty(node))
  const fix = lacksOnlyCloser ? closer : undefined
  return {
    finding: missing("unbalanced-bracket", Math.min(last.to, end), expectedCloser(node, closer), fix),
    damage: { from: lineAt(region, outermost.pos).from, to: limit + 1 },
  }
}

function contentEnd(region: Region, node: SyntaxNode, opener: number, limit: number): number {
  let end = Math.min(lastIndentedUnder(region, lineAt(region, opener), limit).to, limit)
  // The body's brace shows where a header ends: if (a {
  const brace = precedesBody(node) ? region.doc.sliceString(opener, end).indexOf("{") : -1
  if (brace >= 0) end = opener + brace
  return is(node, "ParameterList") && node.to > opener + 1 ? Math.min(end, node.to) : end
}

export function wrongCloser(region: Region, closer: Bracket, expected: string): Imbalance {
  const range = rangeOf(closer)
  const fix = replaceWith(range, expected)
  return {
    finding: error("unbalanced-bracket", range, [say.WrongCloser, expected, closer.text], fix),
    damage: lineAt(region, closer.pos),
  }
}

export function strayCloser(region: Region, closer: Bracket): Imbalance {
  return {
    finding: error("unbalanced-bracket", rangeOf(closer), [say.StrayCloser, closer.text]),
    damage: { from: headerLine(region, closer.pos).from, to: lineAt(region, closer.pos).to },
  }
}

/** `culprit` closed a body too early, so that nothing was open for `leftover`. */
export function extraBrace(region: Region, culprit: Bracket, leftover: Bracket): Imbalance {
  const header = headerLine(region, culprit.pos)
  const line = lineAt(region, culprit.pos)
  const damage = { from: header.from, to: leftover.pos + 1 }

  const endsBody = header.number + 1 < line.number && indentOf(header) === indentOf(line)
  if (endsBody && !/[{}]/.test(header.text)) {
    const code = header.text.trimEnd()
    const fix = code.endsWith(")") ? " {" : undefined
    const message: Message = [say.NoOpeningBrace, line.number]
    return { finding: missing("unbalanced-bracket", header.from + code.length, message, fix), damage }
  }
  const range = rangeOf(culprit)
  return { finding: error("unbalanced-bracket", range, [say.StrayCloser, "}"], remove(range)), damage }
}
