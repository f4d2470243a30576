// Says what is missing or unexpected at an error node.

import type { SyntaxNode } from "@lezer/common"
import { error, missing, replaceWith } from "../../report/finding"
import { excerpt, type Message } from "../../report/message"
import { isClassBody } from "../../syntax/kinds"
import { lookup } from "../../syntax/lookup"
import { closerOf, closest, codeChildAfter, tokenBefore } from "../../syntax/navigation"
import { anyOf, child, inGroup, is } from "../../syntax/nodes"
import { textOf } from "../../syntax/readers"
import type { Region } from "../../syntax/region"
import { emptyAt } from "../../util/ranges"
import type { LintFinding } from "../codes"
import { unclosedTemplate } from "../literals/unclosed"
import * as say from "../phrases"
import { contextOf, type ErrorContext, type Token, tokenAfter } from "./context"
import { nameRequiredAfter, requiredAfter, requiredIn } from "./expectations"
import { expectedCloser } from "./imbalances"

const isCommaList = anyOf(
  "ArgumentList",
  "ParameterList",
  "ParameterTypes",
  "TypeArguments",
  "TypeParameters",
  "CollectionLiteral",
  "Destructuring",
  "EnumBody",
)

const firstBranches = lookup({ else: "if", catch: "try" })

/** The first explanation that fits is taken. */
export function describeError(region: Region, node: SyntaxNode): LintFinding {
  const context = contextOf(region, node)
  if (!context) return unexpected(tokenAfter(region, node.from), node.from)
  return (
    strayQuestionMark(context) ??
    quoteInTemplate(context) ??
    missingName(context) ??
    missingAfterToken(context) ??
    orphanedBranch(context) ??
    twoOperands(context) ??
    wrongMember(context) ??
    unfinishedNode(context) ??
    unfinishedList(context) ??
    runOn(context) ??
    unexpected(context.next, context.last.to)
  )
}

function unexpected(token: Token | undefined, end: number): LintFinding {
  if (!token) return error("unexpected-syntax", emptyAt(end), say.UnexpectedEnd)
  return outOfPlace(token, say.Unexpected)
}

function outOfPlace(token: Token, phrase: string, ...values: string[]): LintFinding {
  return error("unexpected-syntax", token, [phrase, excerpt(token.text), ...values])
}

function expected(pos: number, message: Message, fix?: string): LintFinding {
  return missing("missing-syntax", pos, message, fix)
}

function expectedComma(pos: number): LintFinding {
  return expected(pos, [say.Expected, ","], ",")
}

function strayQuestionMark({ last }: ErrorContext): LintFinding | undefined {
  if (!is(last, "?") || !is(last.parent, "CallableReference")) return undefined
  return error("unexpected-syntax", last, say.UnexpectedQuestionMark)
}

function quoteInTemplate({ last, next }: ErrorContext): LintFinding | undefined {
  const template = closest(last, node => is(node, "Interpolation"))
  return template && next?.text.startsWith('"') ? unclosedTemplate(template) : undefined
}

function missingName({ last, end, nextOnLine }: ErrorContext): LintFinding | undefined {
  const message = nameRequiredAfter(last)
  if (!message) return undefined
  // Any other word would have been taken as the name.
  const isKeyword = nextOnLine && /^[a-z]+$/.test(nextOnLine.text)
  if (!isKeyword) return expected(end, message)
  // After a dot the name is declared elsewhere and cannot be changed, so backticks are the fix: System.in
  const fixes = is(last, ".") ? [replaceWith(nextOnLine, `\`${nextOnLine.text}\``)] : []
  return { ...outOfPlace(nextOnLine, say.KeywordAsName), fixes }
}

function missingAfterToken({ region, last, end }: ErrorContext): LintFinding | undefined {
  const message = requiredAfter(region.doc, last)
  return message ? expected(end, message) : undefined
}

function orphanedBranch({ next }: ErrorContext): LintFinding | undefined {
  const first = next && firstBranches[next.text]
  return first ? outOfPlace(next, say.OrphanedBranch, first) : undefined
}

/** Two names in a row read as an infix call that lacks its operand: f(a b), f(a b()) */
function twoOperands({ region, last }: ErrorContext): LintFinding | undefined {
  const name = is(last, "(") ? last.parent?.prevSibling : last
  if (!name || !is(name, "InfixName")) return undefined
  const before = tokenBefore(region.top, name.from)
  if (before && isCommaList(bracketedAround(name))) return expectedComma(before.to)
  return error("unexpected-syntax", name, [say.SecondOperand, excerpt(textOf(region.doc, name))])
}

function wrongMember({ region, node, parent, last, end, nextOnLine }: ErrorContext): LintFinding | undefined {
  const item = isClassBody(parent) && node.from === node.to ? codeChildAfter(parent, node.from) : null
  if (!item) return undefined
  if (is(item, "EnumEntry")) return expected(end, say.BetweenEnumEntries, ",")
  const isAmongEntries = is(parent, "EnumBody") && !child(parent, ";")
  if (isAmongEntries && inGroup(item, "Declaration")) return expected(end, say.AfterEnumEntries, ";")

  const continuesMember = nextOnLine && !is(last, "{")
  if (!inGroup(item, "Statement") || continuesMember) return undefined
  const firstLine = { from: item.from, to: Math.min(item.to, region.doc.lineAt(item.from).to) }
  return error("unexpected-syntax", firstLine, say.StatementInClass)
}

function unfinishedNode({ node, parent, last, end }: ErrorContext): LintFinding | undefined {
  const goesOn = (outer: SyntaxNode): boolean => outer.to >= node.to || (!!closerOf(outer) && outer.to > last.to)
  const nearest = is(last, "VariableDefinition") ? last.parent : parent
  const open = closest(last.parent, goesOn)
  const message = requiredIn(nearest ?? parent, last) ?? requiredIn(open ?? parent, last)
  return message ? expected(end, message) : undefined
}

function unfinishedList({ parent, last, end, next, nextOnLine }: ErrorContext): LintFinding | undefined {
  const list = bracketedAround(parent)
  if (!list) return undefined
  const goesOn = startsItem(nextOnLine) || next?.text === ","
  if (closerOf(list) === ">" && !goesOn) return missing("unbalanced-bracket", end, expectedCloser(list, ">"), ">")
  return isCommaList(list) && startsItem(next) && !is(last, ",") ? expectedComma(end) : undefined
}

/** More code follows on the line of a statement that seems finished: val a = 1 val b = 2 */
function runOn({ last, end, nextOnLine }: ErrorContext): LintFinding | undefined {
  if (!nextOnLine || !startsItem(nextOnLine)) return undefined
  if (is(last, "VariableDefinition")) return expected(end, say.AfterVariableName)
  if (is(last.parent, "ParameterList")) return expected(end, say.AfterParameters)
  return outOfPlace(nextOnLine, say.SecondStatement)
}

function startsItem(token: Token | undefined): boolean {
  return !!token && /^[\p{L}\p{Nd}_"'@`]/u.test(token.text)
}

function bracketedAround(node: SyntaxNode): SyntaxNode | null {
  return closest(node, outer => !!closerOf(outer))
}
