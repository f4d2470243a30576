// Character literals.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { child } from "../../syntax/nodes"
import type { LintFinding } from "../codes"
import * as say from "../phrases"
import { error, replaceWith } from "../../report/finding"

/** The one valid character or escape that `text` starts with. */
export function firstCharacter(text: string): string | undefined {
  return /^(?:\\u[\da-fA-F]{4}|\\[tbnr'"\\$]|[^\\])/.exec(text)?.[0]
}

export function isUnclosedCharacter(doc: Text, { from, to, lastChild }: SyntaxNode): boolean {
  const endsInQuote = to - from >= 2 && doc.sliceString(to - 1, to) === "'"
  const endsInEscape = lastChild?.to === to
  return !endsInQuote || endsInEscape
}

/** An unclosed literal and a wrong escape have findings of their own. */
export function checkCharacter(doc: Text, node: SyntaxNode): LintFinding | undefined {
  if (isUnclosedCharacter(doc, node) || child(node, "InvalidEscape")) return undefined
  const content = doc.sliceString(node.from + 1, node.to - 1)
  if (firstCharacter(content) === content) return undefined
  const fix = replaceWith(node, asString(content), say.ChangeToString)
  return error("invalid-character-literal", node, problemOf(content), fix)
}

function problemOf(content: string): string {
  if (!content) return say.EmptyCharacter
  return [...content].length === 1 ? say.WideCharacter : say.SeveralCharacters
}

function asString(content: string): string {
  const escaped = content.replace(/\\.|["$]/g, match => (match.startsWith("\\") ? match : `\\${match}`))
  return `"${escaped}"`
}
