import { foldInside, foldNodeProp, foldService } from "@codemirror/language"
import type { EditorState } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { codeChildAfter, nodeAround } from "../syntax/navigation"
import { regionAt } from "../syntax/region"

interface Range {
  from: number
  to: number
}

export const kotlinFolding = foldNodeProp.add({
  "Block ClassBody EnumBody WhenBody ArgumentList ParameterList CollectionLiteral": foldInside,
  LambdaExpression(node, state) {
    // The parameters stay in view if they are on the first line.
    const range = foldInside(node),
      arrow = node.getChild("->")
    return range && arrow && arrow.to <= state.doc.lineAt(node.from).to ? { from: arrow.to, to: range.to } : range
  },
  BlockComment: node => inside(node, 2, 2),
  KDoc: node => inside(node, 3, 2),
  RawStringLiteral: (node, state) =>
    inside(node, state.sliceDoc(node.from, state.doc.lineAt(node.from).to).indexOf('"') + 3, 3),
})

function inside(node: SyntaxNode, opening: number, closing: number): Range {
  return { from: node.from + opening, to: node.to - (node.lastChild?.type.isError ? 0 : closing) }
}

/** Folds the imports, and runs of line comments. Neither has a node of its own. */
export const foldRuns = foldService.of((state, lineStart, lineEnd) => {
  const start = lineStart + state.sliceDoc(lineStart, lineEnd).search(/\S|$/),
    top = regionAt(state, start)?.top
  const first = top && nodeAround(top, start).childAfter(start)
  if (first?.from !== start) return null
  const range =
    first.name === "ImportDeclaration"
      ? imports(first)
      : first.name === "LineComment"
        ? lineComments(state, first)
        : null
  return range && range.to > lineEnd ? range : null
})

function imports(first: SyntaxNode): Range | null {
  const top = first.parent!
  if (top.getChild("ImportDeclaration")!.from !== first.from) return null
  let last = first
  for (let next; (next = codeChildAfter(top, last.to)) && (next.name === "ImportDeclaration" || next.name === ";");)
    last = next
  return { from: first.firstChild!.to, to: last.to }
}

function lineComments(state: EditorState, first: SyntaxNode): Range | null {
  const isCommentLine = (number: number): boolean =>
    number >= 1 && number <= state.doc.lines && /^\s*\/\//.test(state.doc.line(number).text)
  let { number } = state.doc.lineAt(first.from)
  if (isCommentLine(number - 1)) return null
  while (isCommentLine(number + 1)) number++
  return { from: first.to, to: state.doc.line(number).to }
}
