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
type Part = string | Element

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

function partsOfString(string: Element): Part[] {
  const { doc } = string.source
  const parts: Part[] = []
  let from = string.from + 1
  for (const interpolation of interpolationsOf(string)) {
    parts.push(textOf(doc, { from, to: interpolation.from }), expressionIn(interpolation) ?? interpolation.text)
    from = interpolation.to
  }
  return [...parts, textOf(doc, { from, to: string.to - 1 })]
}

function partsOf(operand: Element): Part[] {
  const value = withoutParentheses(operand)
  const { kind, text } = value
  if (isPlainString(value)) return partsOfString(value)
  if (kind === "CharacterLiteral") return [text === `'"'` ? '\\"' : text.slice(1, -1)]
  return kind === "IntegerLiteral" && /^\d+$/.test(text) ? [text] : [value]
}

const continuesName = (part: Part | undefined): boolean => typeof part === "string" && /^[\p{L}\p{N}_]/u.test(part)

/** A dollar at the end of a text would start a template with what is joined to it. */
const withoutOpenDollar = (text: string): string => text.replace(/\\.|\$$/g, found => (found === "$" ? "\\$" : found))

function piecesOf(part: Part, next: Part | undefined): Piece[] {
  if (typeof part === "string") return [next ? withoutOpenDollar(part) : part]
  const isName = (part.kind === "VariableName" && !part.text.startsWith("`")) || part.text === "this"
  const hadBraces = part.parent?.kind === "Interpolation" && !isShortInterpolation(part.parent)
  return isName && !hadBraces && !continuesName(next) ? ["$", part] : ["${", part, "}"]
}

function propose(place: Place): Proposal | undefined {
  let sum = enclosing(place, isConcatenation)
  if (!sum) return undefined
  while (sum.parent?.from === sum.from && isConcatenation(sum.parent)) sum = sum.parent
  const operands = operandsOf(sum)
  const fitsOnLine = ({ kind, text }: Element): boolean => kind !== "RawStringLiteral" && !text.includes("\n")
  if (!operands.some(isPlainString) || !operands.every(fitsOnLine)) return undefined
  const parts = operands.flatMap(partsOf).filter(part => part !== "")
  const pieces = parts.flatMap((part, index) => piecesOf(part, parts[index + 1]))
  return proposalOf([phrases.StringTemplate], rewriteAt(place).replace(sum, '"', ...pieces, '"'))
}

export const stringTemplate: Action = { id: "string-template", phrases, propose }
