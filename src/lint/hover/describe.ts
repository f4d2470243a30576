// What the hover says about a literal.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { isNumber } from "../../syntax/kinds"
import { lookup } from "../../syntax/lookup"
import { is } from "../../syntax/nodes"
import { textOf } from "../../syntax/readers"
import { firstCharacter } from "../literals/characters"
import { hex } from "../literals/escapes"
import { judgeNumber } from "../numbers/analyze"
import { exactText } from "../numbers/floats"
import { fits } from "../numbers/types"
import { literalUse } from "../numbers/use"
import * as say from "../phrases"

export type Row = readonly [phrase: string, value: string]

const MaxDigits = 120

const escapedCharacters = lookup({ t: "\t", b: "\b", n: "\n", r: "\r" })

/** Gives no rows for a node that is not a valid number, character or escape. */
export function describeLiteral(doc: Text, node: SyntaxNode): Row[] {
  if (isNumber(node)) return describeNumber(doc, node)
  if (is(node, "Escape")) return describeCharacter(textOf(doc, node))
  if (!is(node, "CharacterLiteral")) return []
  const text = textOf(doc, node)
  const content = firstCharacter(text.slice(1))
  return content && text === `'${content}'` ? describeCharacter(content) : []
}

function describeNumber(doc: Text, node: SyntaxNode): Row[] {
  const { text, declared, negated } = literalUse(doc, node)
  const number = judgeNumber(text)
  if (number.problem) return []
  const type = declared && fits(text, number, negated, declared.name) ? declared.name : number.type
  const values = typeof number.value === "bigint" ? describeInteger(number.value) : describeReal(number.value)
  return [[say.Type, type], ...values]
}

function describeInteger(value: bigint): Row[] {
  return [
    [say.Decimal, grouped(value.toString(), 3)],
    [say.Hex, `0x${grouped(value.toString(16).toUpperCase(), 4)}`],
    [say.Binary, `0b${grouped(value.toString(2), 4)}`],
  ]
}

function grouped(digits: string, size: number): string {
  const beforeGroup = new RegExp(`(?!^)(?=(?:.{${size}})+$)`, "g")
  return digits.length > 4 ? digits.replace(beforeGroup, "_") : digits
}

function describeReal(value: number): Row[] {
  const exact = Number.isFinite(value) ? exactText(value) : "Infinity"
  // The exponent stays.
  const shortened = exact.replace(new RegExp(`^(.{${MaxDigits}})\\d+`), "$1…")
  return [[say.HoldsExactly, shortened]]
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
