import { foldInside, foldNodeProp, foldService, syntaxTree } from "@codemirror/language"
import type { EditorState } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { closest, codeChildAfter, nodeAround } from "../syntax/navigation"
import { anyOf, child, is } from "../syntax/nodes"
import { type Region, regionAt } from "../syntax/region"
import type { Range } from "../util/ranges"

export const kotlinFolding = foldNodeProp.add({
  "Block ClassBody EnumBody WhenBody ArgumentList ParameterList CollectionLiteral": foldInside,
  "FunctionDeclaration Accessor PropertyDeclaration": expressionBody,
  LambdaExpression: lambdaBody,
  BlockComment: node => inside(node, 2, 2),
  KDoc: node => inside(node, 3, 2),
  RawStringLiteral: rawStringText,
})

/** The parameters stay in view if they are on the first line. */
function lambdaBody(node: SyntaxNode, { doc }: EditorState): Range | null {
  const range = foldInside(node)
  const arrow = child(node, "->")
  return range && arrow && arrow.to <= doc.lineAt(node.from).to ? { from: arrow.to, to: range.to } : range
}

/** Folds what is wrapped after `=`, unless the line ends in something that folds by itself: `= when (a) {` */
function expressionBody(node: SyntaxNode, { doc }: EditorState): Range | null {
  const equals = child(node, "Equals")
  const body = child(node, "Expression", "Equals")
  if (!equals || !body) return null
  const from = doc.lineAt(equals.to).to
  const folded = closest(nodeAround(body, from), inner => inner.type.prop(foldNodeProp) !== undefined)
  return folded && folded.from > equals.from && folded.from < from ? null : { from, to: body.to }
}

function rawStringText(node: SyntaxNode, { doc }: EditorState): Range {
  const dollars = doc.sliceString(node.from, doc.lineAt(node.from).to).indexOf('"')
  return inside(node, dollars + 3, 3)
}

function inside(node: SyntaxNode, opening: number, closing: number): Range {
  return { from: node.from + opening, to: node.to - (node.lastChild?.type.isError ? 0 : closing) }
}

/** Folds the imports, runs of line comments, and `//region`. None has a node of its own. */
export const foldLines = foldService.of((state, lineStart, lineEnd) => {
  const region = regionAt({ doc: state.doc, tree: syntaxTree(state) }, lineEnd)
  const first = region && firstOnLine(region, lineStart)
  if (!first) return null
  const range = is(first, "ImportDeclaration") ? imports(first) : comments(region, first)
  return range && range.to > lineEnd ? range : null
})

function firstOnLine(region: Region, lineStart: number): SyntaxNode | null {
  const start = lineStart + region.indentationAt(lineStart).length
  const node = nodeAround(region.top, start).childAfter(start)
  return node?.from === start ? node : null
}

const continuesImports = anyOf("ImportDeclaration", ";")

function imports(first: SyntaxNode): Range | null {
  const { parent, firstChild: keyword } = first
  if (!parent || !keyword || child(parent, "ImportDeclaration")?.from !== first.from) return null
  let { to } = first
  for (let next; (next = codeChildAfter(parent, to)) && continuesImports(next);) to = next.to
  return { from: keyword.to, to }
}

/** The gutter asks again after each key, so the search for a missing `//endregion` has to end. */
const MaxRegionLines = 10_000

const regionMark = /^\/\/\s*(end)?region\b/

function comments(region: Region, first: SyntaxNode): Range | null {
  if (!is(first, "LineComment")) return null
  const { doc } = region
  const { number } = doc.lineAt(first.from)
  const mark = regionMark.exec(lineComment(region, number))
  const last = mark && !mark[1] ? endOfRegion(region, number) : endOfRun(region, number)
  return { from: first.to, to: doc.line(last).to }
}

/** The comment that is all there is on a line, or "". */
function lineComment(region: Region, number: number): string {
  const { doc } = region
  const line = number >= 1 && number <= doc.lines && doc.line(number)
  const first = line && line.text.includes("//") && firstOnLine(region, line.from)
  return first && is(first, "LineComment") ? region.text(first.from, first.to) : ""
}

function endOfRegion(region: Region, start: number): number {
  const lastLine = Math.min(region.doc.lineAt(region.top.to).number, start + MaxRegionLines)
  for (let number = start, depth = 0; number <= lastLine; number++) {
    const mark = regionMark.exec(lineComment(region, number))
    if (mark) depth += mark[1] ? -1 : 1
    if (depth === 0) return number
  }
  return start
}

function endOfRun(region: Region, start: number): number {
  const isInRun = (number: number): boolean => {
    const comment = lineComment(region, number)
    return comment !== "" && !regionMark.test(comment)
  }
  if (isInRun(start - 1) || !isInRun(start)) return start
  let last = start
  while (isInRun(last + 1)) last++
  return last
}
