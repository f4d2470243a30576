// Finds the bracket that is missing or one too many. The tree cannot: it pairs a brace with the next
// one that comes, and so blames the outermost block. Indentation shows what was meant.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { lookup } from "../syntax/lookup"
import { tokenBefore } from "../syntax/navigation"
import { type Finding, insertAt, missing, type Range, replaceWith } from "./finding"

export interface Bracket {
  readonly text: string
  readonly pos: number
}

export interface Imbalance {
  readonly finding: Finding
  /** Other syntax errors in this range are consequences of it. */
  readonly damage: Range
}

export interface Balance {
  readonly imbalances: Imbalance[]
  /** Matched round and square brackets. */
  readonly pairs: Range[]
  readonly outermostBraces: Range[]
}

const closerFor = lookup({ "(": ")", "[": "]", "{": "}" })

const bracketedNames = lookup({
  ArgumentList: "argument list",
  ParameterList: "parameter list",
  ParameterTypes: "parameter list",
  ContextParameters: "parameter list",
  Condition: "condition",
  WhenSubject: "subject",
  ForClause: "loop header",
  IndexExpression: "index",
  CollectionLiteral: "list",
  Destructuring: "list of names",
  TypeArguments: "list of type arguments",
  TypeParameters: "list of type parameters",
  Block: "block",
  LambdaExpression: "lambda",
  ClassBody: "class body",
  EnumBody: "enum body",
  WhenBody: "'when'",
})

export function expectedCloser(node: SyntaxNode, closer: string): string {
  return `Expected '${closer}' to close this ${bracketedNames[node.name] ?? (closer === ")" ? "parenthesis" : "bracket")}`
}

/** With `complete` false the code goes on beyond the last bracket, so open ones may yet be closed. */
export function balance(
  doc: Text,
  top: SyntaxNode,
  brackets: readonly Bracket[],
  complete: boolean,
  limit: number,
): Balance {
  const imbalances: Imbalance[] = [],
    pairs: Range[] = [],
    outermostBraces: Range[] = [],
    open: Bracket[] = []
  // What is known since the last time that all braces were closed in the right column.
  let firstImbalance = 0,
    overreaching: Bracket | undefined,
    early: Bracket | undefined

  const report = (make: () => Imbalance): void => {
    if (imbalances.length < limit) imbalances.push(make())
  }
  // A missing brace upsets the brackets around it, and one slip of the editor often takes both kinds.
  const reportBrace = (make: () => Imbalance): void =>
    report(() => {
      const brace = make(),
        [first = brace] = imbalances.splice(firstImbalance)
      return {
        finding: first.finding,
        damage: { from: Math.min(first.damage.from, brace.damage.from), to: brace.damage.to },
      }
    })
  const closeRoundOnes = (end: number): void => {
    const unclosed: Bracket[] = []
    while (open.length && open[open.length - 1].text !== "{") unclosed.push(open.pop()!)
    if (unclosed.length) report(() => unclosedRound(doc, top, unclosed, end))
  }
  const expectedAt = (index: number): string | undefined =>
    open.at(index)?.text === "{" ? undefined : closerFor[open.at(index)?.text ?? ""]

  for (const bracket of brackets) {
    if (closerFor[bracket.text]) {
      open.push(bracket)
    } else if (bracket.text !== "}") {
      if (expectedAt(-1) && expectedAt(-1) !== bracket.text && expectedAt(-2) === bracket.text) {
        const skipped = open.pop()!
        report(() => unclosedRound(doc, top, [skipped], bracket.pos))
      }
      const expected = expectedAt(-1)
      if (expected) pairs.push({ from: open.pop()!.pos, to: bracket.pos + 1 })
      if (expected !== bracket.text) report(() => strayCloser(doc, bracket, expected))
    } else {
      closeRoundOnes(bracket.pos)
      const opener = open.pop(),
        offset = opener ? misalignment(doc, opener, bracket) : 0
      if (offset < 0) overreaching ??= opener
      if (offset > 0) early ??= bracket
      if (!opener) reportBrace(() => extraBrace(doc, early ?? bracket, bracket))
      else if (!open.length) outermostBraces.push({ from: opener.pos, to: bracket.pos + 1 })
      if (!opener || (!open.length && !offset && !indentOf(doc.lineAt(bracket.pos).text))) {
        overreaching = early = undefined
        firstImbalance = imbalances.length
      }
    }
  }
  const brace = open.filter(({ text }) => text === "{").at(-1)
  if (brace && !complete) outermostBraces.push({ from: open[0].pos, to: top.to })
  else if (brace)
    reportBrace(() =>
      unclosedBrace(doc, top, overreaching && overreaching.pos > brace.pos ? overreaching : brace, open.length === 1),
    )
  else if (complete) closeRoundOnes(top.to)
  return { imbalances, pairs, outermostBraces }
}

const indentOf = (text: string): number => text.search(/\S|$/)

/** How much deeper than its opener's line a brace at the start of a line is indented. */
function misalignment(doc: Text, opener: Bracket, closer: Bracket): number {
  const line = doc.lineAt(closer.pos),
    indent = indentOf(line.text)
  if (line.from + indent !== closer.pos) return 0
  const openingLine = doc.lineAt(opener.pos),
    offset = indent - indentOf(openingLine.text)
  if (offset >= 0 || openingLine.number === doc.lines) return offset
  // A wrapped header is indented like the body below it, and says nothing about the closing brace.
  const below = doc.line(openingLine.number + 1).text,
    endsLine = !doc.sliceString(opener.pos + 1, openingLine.to).trim()
  const isWrapped =
    endsLine &&
    !/\b(fun|if|for|while|when|try|else|init|class|object)\b|=|\w \{/.test(
      openingLine.text.replace(/^\s*[A-Z][\w<>, .]* \{/, ""),
    )
  return isWrapped && indentOf(below) <= indentOf(openingLine.text) ? 0 : offset
}

/** The end of the last line that is indented under the line at `pos`. */
function endOfIndented(doc: Text, pos: number, limit: number): number {
  let last = doc.lineAt(pos)
  const indent = indentOf(last.text)
  for (let number = last.number + 1; number <= doc.lines; number++) {
    const line = doc.line(number)
    if (!line.text.trim()) continue
    if (line.from >= limit || indentOf(line.text) <= indent) break
    last = line
  }
  return Math.min(last.to, limit)
}

function unclosedBrace(doc: Text, top: SyntaxNode, { pos }: Bracket, alone: boolean): Imbalance {
  const line = doc.lineAt(pos),
    end = endOfIndented(doc, pos, top.to)
  const closing =
    end === line.to && end > pos + 1 && !line.text.includes("//")
      ? " }"
      : `\n${line.text.slice(0, indentOf(line.text))}}`
  const message = expectedCloser(top.resolve(pos, 1).parent!, "}")
  return {
    finding: { from: pos, to: pos + 1, message, fixes: alone ? [insertAt(end, closing)] : [] },
    damage: { from: line.from, to: top.to },
  }
}

/** `unclosed` is innermost first. */
function unclosedRound(doc: Text, top: SyntaxNode, unclosed: Bracket[], limit: number): Imbalance {
  const [{ pos, text }] = unclosed,
    node = top.resolve(pos, 1).parent!
  let end = endOfIndented(doc, pos, limit)
  // The body's brace shows where a header ends: if (a {
  const brace = /^(Condition|WhenSubject|ForClause|ParameterList)$/.test(node.name)
    ? doc.sliceString(pos, end).indexOf("{")
    : -1
  if (brace >= 0) end = pos + brace
  if (node.name === "ParameterList" && node.to > pos + 1) end = Math.min(end, node.to)
  const last = tokenBefore(top, end)!,
    closer = closerFor[text]!
  const isWhole = unclosed.length === 1 && /Name$|Literal$|Definition$|^[)\]}]$|^this$/.test(last.name)
  const finding = missing(
    Math.min(last.to, end),
    expectedCloser(node, closer),
    isWhole || (last.name === "(" && node.name.endsWith("List")) ? closer : undefined,
  )
  return { finding, damage: { from: doc.lineAt(unclosed.at(-1)!.pos).from, to: limit + 1 } }
}

function strayCloser(doc: Text, { pos, text }: Bracket, expected?: string): Imbalance {
  const range = { from: pos, to: pos + 1 },
    line = doc.lineAt(pos)
  const finding = expected
    ? { ...range, message: `Expected '${expected}', not '${text}'`, fixes: [replaceWith(range, expected)] }
    : { ...range, message: `Unexpected '${text}': nothing opens it` }
  return { finding, damage: { from: (expected ? line : headerLine(doc, pos)).from, to: line.to } }
}

/** The line on which the bracket at `pos` would have been opened, going by indentation. */
function headerLine(doc: Text, pos: number): { from: number; to: number; text: string } {
  const line = doc.lineAt(pos),
    indent = indentOf(line.text),
    startsLine = line.from + indent === pos
  for (let number = line.number - 1; number >= 1 && startsLine; number--) {
    const above = doc.line(number)
    if (above.text.trim() && indentOf(above.text) <= indent) return above
  }
  return line
}

function extraBrace(doc: Text, { pos }: Bracket, leftover: Bracket): Imbalance {
  const header = headerLine(doc, pos),
    line = doc.lineAt(pos),
    range = { from: pos, to: pos + 1 }
  const hasBody =
    header.to + 1 < line.from && !/[{}]/.test(header.text) && indentOf(header.text) === indentOf(line.text)
  const finding = hasBody
    ? missing(
        header.from + header.text.trimEnd().length,
        `Expected '{' to match the '}' on line ${line.number}`,
        header.text.trimEnd().endsWith(")") ? " {" : undefined,
      )
    : { ...range, message: "Unexpected '}': nothing opens it", fixes: [replaceWith(range, "", "Remove it")] }
  return { finding, damage: { from: header.from, to: leftover.pos + 1 } }
}
