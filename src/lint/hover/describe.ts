// What the hover says about a literal.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { isNumber } from "../../syntax/kinds"
import { lookup } from "../../syntax/lookup"
import { child, is } from "../../syntax/nodes"
import { textOf } from "../../syntax/readers"
import type { Range } from "../../util/ranges"
import { firstCharacter } from "../literals/characters"
import { hex } from "../literals/escapes"
import { judgeNumber } from "../numbers/analyze"
import { exactText } from "../numbers/floats"
import { fits, isUnsignedType } from "../numbers/types"
import { declaredType, hasTypeAndValue } from "../numbers/use"
import * as say from "../phrases"

export type Row = readonly [phrase: string, value: string]

const MaxDigits = 120

/** A literal whose place wants no type takes the first that holds it. */
const integerTypes = ["Int", "Long", "Short", "Byte", "UInt", "ULong", "UShort", "UByte"]

const escapedCharacters = lookup({ t: "\t", b: "\b", n: "\n", r: "\r" })

/** The name of the type that an integer literal takes from its place, if that is known. */
type TypeAt = (range: Range) => string | undefined

/** A number with its signs and the parentheses between them, which the compiler takes as one literal: `-(128)` */
export function withSigns(doc: Text, number: SyntaxNode): { whole: SyntaxNode; isNegative: boolean } {
  let whole = number
  let isNegative = false
  for (let outer = number.parent; outer; outer = outer.parent) {
    if (is(outer, "ParenthesizedExpression")) continue
    const sign = is(outer, "PrefixExpression") && outer.firstChild && textOf(doc, outer.firstChild)
    if (sign !== "-" && sign !== "+") break
    whole = outer
    isNegative = isNegative !== (sign === "-")
  }
  return { whole, isNegative }
}

/** Gives no rows for a node that is not a valid number, character or escape. */
export function describeLiteral(doc: Text, node: SyntaxNode, typeAt?: TypeAt): Row[] {
  if (isNumber(node)) return describeNumber(doc, node, typeAt)
  if (is(node, "Escape")) return describeCharacter(textOf(doc, node))
  if (!is(node, "CharacterLiteral")) return []
  const text = textOf(doc, node)
  const content = firstCharacter(text.slice(1))
  return content && text === `'${content}'` ? describeCharacter(content) : []
}

function describeNumber(doc: Text, node: SyntaxNode, typeAt?: TypeAt): Row[] {
  const text = textOf(doc, node)
  const number = judgeNumber(text)
  if (number.problem) return []
  const { whole, isNegative } = withSigns(doc, node)
  const sign = isNegative && !isUnsignedType(number.type) ? "-" : ""
  if (typeof number.value !== "bigint") return [[say.Type, number.type], ...describeReal(sign, number.value)]

  const possible = integerTypes.filter(type => fits(text, number, !!sign, type))
  const type = possible.length === 1 ? possible[0] : (typeInSyntax(doc, whole, possible) ?? typeAt?.(whole))
  return [...(type ? [[say.Type, type] as const] : []), ...describeInteger(sign, number.value)]
}

/** Which of the `possible` types a literal has, where the code around it tells without resolving a name. */
function typeInSyntax(doc: Text, literal: SyntaxNode, possible: readonly string[]): string | undefined {
  const { parent } = literal
  const declared = declaredType(doc, parent)?.name
  if (declared && possible.includes(declared)) return declared
  // A number has an operator for each type, so the operand after one keeps its own: 1L + 255
  const isOperand = child(parent, "ArithOp") && (parent?.from === literal.from || isNumber(parent?.firstChild))
  const isInferred = parent && hasTypeAndValue(parent) && !child(parent, ":")
  const isAlone = is(parent, "Interpolation") || (is(parent, "ExpressionStatement") && is(parent?.parent, "Script"))
  return declared || isOperand || isInferred || isAlone ? possible[0] : undefined
}

function describeInteger(sign: string, magnitude: bigint): Row[] {
  if (!magnitude) sign = ""
  return [
    [say.Decimal, sign + grouped(magnitude.toString(), 3)],
    [say.Hex, `${sign}0x${grouped(magnitude.toString(16).toUpperCase(), 4)}`],
    [say.Binary, `${sign}0b${grouped(magnitude.toString(2), 4)}`],
  ]
}

function grouped(digits: string, size: number): string {
  const beforeGroup = new RegExp(`(?!^)(?=(?:.{${size}})+$)`, "g")
  return digits.length > 4 ? digits.replace(beforeGroup, "_") : digits
}

function describeReal(sign: string, value: number): Row[] {
  const exact = Number.isFinite(value) ? exactText(value) : "Infinity"
  // The exponent stays.
  const shortened = exact.replace(new RegExp(`^(.{${MaxDigits}})\\d+`), "$1…")
  return [[say.HoldsExactly, sign + shortened]]
}

function describeCharacter(written: string): Row[] {
  const character = unescaped(written)
  const code = character.charCodeAt(0)
  const rows: Row[] = [
    [say.Type, "Char"],
    [say.CodePoint, `U+${hex(code)}`],
    [say.Decimal, String(code)],
  ]
  const isVisible = /[^\p{C}\p{Z}]/u.test(character)
  if (written !== character && isVisible) rows.push([say.Character, character])
  return rows
}

function unescaped(written: string): string {
  if (written.startsWith("\\u")) return String.fromCharCode(parseInt(written.slice(2), 16))
  if (written.startsWith("\\")) return escapedCharacters[written[1]] ?? written[1]
  return written
}
