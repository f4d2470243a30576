// Escapes in strings and characters.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { lookup } from "../../syntax/lookup"
import { is } from "../../syntax/nodes"
import { textOf } from "../../syntax/readers"
import type { LintFinding } from "../codes"
import * as say from "../phrases"
import { error, type Fix, replaceWith } from "../../report/finding"
import type { Message } from "../../report/message"

const letterEscapesOfOtherLanguages = lookup({ f: 0x0c, v: 0x0b, a: 0x07, e: 0x1b })

// \u{1F600}, \x41, \u41, and the octal \101
const numericEscape = /^\\(?:u\{([\da-fA-F]{1,6})\}|x([\da-fA-F]{2})|u([\da-fA-F]{1,3})|([0-3][0-7]{0,2}|[4-7][0-7]?))/

const LongestEscape = 12

export function hex(code: number): string {
  return code.toString(16).toUpperCase().padStart(4, "0")
}

export function checkEscape(doc: Text, node: SyntaxNode): LintFinding {
  const { from } = node
  const numeric = numericEscape.exec(doc.sliceString(from, from + LongestEscape))
  const text = numeric?.[0] ?? textOf(doc, node)
  const range = { from, to: from + text.length }
  const code = numeric ? codeOf(numeric) : letterEscapesOfOtherLanguages[text[1]]

  const fixes: Fix[] = []
  if (code !== undefined && code <= 0xffff) fixes.push(replaceWith(range, `\\u${hex(code)}`))
  if (is(node.parent, "StringLiteral")) fixes.push(replaceWith(range, `\\${text}`, say.KeepBackslash))
  const message: Message = text[1] === "u" ? say.ShortUnicodeEscape : [say.UnknownEscape, text]
  return error("invalid-escape", range, message, ...fixes)
}

function codeOf([, braced, byte, short, octal]: RegExpExecArray): number {
  return octal ? parseInt(octal, 8) : parseInt(braced ?? byte ?? short, 16)
}
