// What the hover says about a literal.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { lookup } from "../syntax/lookup"
import { isNumber } from "../syntax/kinds"
import { textOf } from "../syntax/readers"
import { analyzeNumber } from "./analyze-number"
import { exactText } from "./floats"
import { fits, literalUse } from "./number-types"
import { hex } from "./quoted"

export type Row = readonly [label: string, value: string]

const MaxDigits = 120

const escapedCharacters = lookup({ t: "\t", b: "\b", n: "\n", r: "\r" })

/** Gives no rows for a node that is not a valid number, character or escape. */
export function describeLiteral(doc: Text, node: SyntaxNode): Row[] {
  if (isNumber(node)) return describeNumber(doc, node)
  if (node.name === "Escape") return describeCharacter(textOf(doc, node))
  const content =
    node.name === "CharacterLiteral" && /^'(\\u[\da-fA-F]{4}|\\[tbnr'"\\$]|[^\\])'$/.exec(textOf(doc, node))?.[1]
  return content ? describeCharacter(content) : []
}

function describeNumber(doc: Text, node: SyntaxNode): Row[] {
  const text = textOf(doc, node),
    number = analyzeNumber(text)
  if (number.problem) return []
  const { value } = number,
    { declared, negated } = literalUse(doc, node)
  const type: Row = ["Type", declared && fits(text, number, negated, declared.name) ? declared.name : number.type]
  if (typeof value === "bigint") {
    return [
      type,
      ["Decimal", grouped(value.toString(), 3)],
      ["Hex", `0x${grouped(value.toString(16).toUpperCase(), 4)}`],
      ["Binary", `0b${grouped(value.toString(2), 4)}`],
    ]
  }
  const exact = Number.isFinite(value) ? exactText(value) : "Infinity"
  return [type, ["Holds exactly", exact.replace(new RegExp(`^(.{${MaxDigits}})\\d+`), "$1…")]]
}

function grouped(digits: string, size: number): string {
  return digits.length > 4 ? digits.replace(new RegExp(`(?!^)(?=(?:.{${size}})+$)`, "g"), "_") : digits
}

function describeCharacter(written: string): Row[] {
  const character =
    written.length === 6
      ? String.fromCharCode(parseInt(written.slice(2), 16))
      : written.length === 2
        ? (escapedCharacters[written[1]] ?? written[1])
        : written
  const code = character.charCodeAt(0),
    rows: Row[] = [
      ["Type", "Char"],
      ["Code point", `U+${hex(code)}`],
      ["Decimal", String(code)],
    ]
  return written !== character && /[^\p{C}\p{Z}]/u.test(character) ? [...rows, ["Character", character]] : rows
}
