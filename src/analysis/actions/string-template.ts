// "Hello, " +¦ name + "!"
//
// "Hello, $name!"

import { type Element, expressionIn, expressionsIn, interpolationsOf, isShortInterpolation, signOf } from "../../ast"
import type { Piece } from "../../edits"
import { builtinName, chosenAt, typeOf } from "../../semantics"
import { textOf } from "../../syntax/readers"
import type { Action, Place, Proposal } from "./action"
import { enclosing, proposalOf, rewriteAt, withoutParentheses } from "./rewriting"

const phrases = { StringTemplate: "Convert to a string template" }

/** Text as it is written between quotes, or an expression to put in. */
type Segment = string | Element

/** Whether it is the library's `+` that joins texts, and not one that the program declares. */
function isConcatenation(element: Element): boolean {
  if (element.kind !== "BinaryExpression" || signOf(element) !== "+") return false
  const plus = chosenAt(element)?.definition
  return plus?.element.source.libraryPackage === "kotlin" && builtinName(typeOf(element)) === "String"
}

function operandsOf(sum: Element): readonly Element[] {
  const [left, right] = expressionsIn(sum)
  return [...(isConcatenation(left) ? operandsOf(left) : [left]), right]
}

const isPlainString = ({ kind, text }: Element): boolean => kind === "StringLiteral" && text.startsWith('"')

function segmentsOfString(string: Element): Segment[] {
  const { doc } = string.source
  const segments: Segment[] = []
  let from = string.from + 1
  for (const interpolation of interpolationsOf(string)) {
    segments.push(textOf(doc, { from, to: interpolation.from }), expressionIn(interpolation) ?? interpolation.text)
    from = interpolation.to
  }
  return [...segments, textOf(doc, { from, to: string.to - 1 })]
}

function segmentsOf(operand: Element): Segment[] {
  const value = withoutParentheses(operand)
  const { kind, text } = value
  if (isPlainString(value)) return segmentsOfString(value)
  if (kind === "CharacterLiteral") return [text === `'"'` ? '\\"' : text.slice(1, -1)]
  return kind === "IntegerLiteral" && /^\d+$/.test(text) ? [text] : [value]
}

const continuesName = (segment: Segment | undefined): boolean =>
  typeof segment === "string" && /^[\p{L}\p{N}_]/u.test(segment)

/** A dollar at the end of a text would start a template with what is joined to it. */
const withoutOpenDollar = (text: string): string => text.replace(/\\.|\$$/g, found => (found === "$" ? "\\$" : found))

function piecesOf(segment: Segment, next: Segment | undefined): Piece[] {
  if (typeof segment === "string") return [next ? withoutOpenDollar(segment) : segment]
  const isName = (segment.kind === "VariableName" && !segment.text.startsWith("`")) || segment.text === "this"
  const hadBraces = segment.parent?.kind === "Interpolation" && !isShortInterpolation(segment.parent)
  return isName && !hadBraces && !continuesName(next) ? ["$", segment] : ["${", segment, "}"]
}

function propose(place: Place): Proposal | undefined {
  let sum = enclosing(place, isConcatenation)
  if (!sum) return undefined
  while (sum.parent?.from === sum.from && isConcatenation(sum.parent)) sum = sum.parent
  const operands = operandsOf(sum)
  const fitsOnLine = ({ kind, text }: Element): boolean => kind !== "RawStringLiteral" && !text.includes("\n")
  if (!operands.some(isPlainString) || !operands.every(fitsOnLine)) return undefined
  const segments = operands.flatMap(segmentsOf).filter(segment => segment !== "")
  const pieces = segments.flatMap((segment, index) => piecesOf(segment, segments[index + 1]))
  return proposalOf([phrases.StringTemplate], rewriteAt(place).replace(sum, '"', ...pieces, '"'))
}

export const stringTemplate: Action = { id: "string-template", phrases, propose }
