// Readers of the parts of declarations. They hold up on half-typed code.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import type { ModifierWord } from "../parser/keywords"
import type { Range } from "../util/ranges"
import { isComment, isModifier } from "./kinds"
import { child, is } from "./nodes"

export function textOf(doc: Text, { from, to }: Range): string {
  return doc.sliceString(from, to)
}

/** The text of a name, without backticks. */
export function nameOf(doc: Text, node: SyntaxNode): string {
  // Recovery may have put a skipped token inside the name: val a 1
  const skipped = node.firstChild && child(node, "⚠")
  return withoutBackticks(skipped ? doc.sliceString(node.from, skipped.from).trimEnd() : textOf(doc, node))
}

export function withoutBackticks(text: string): string {
  return text.includes("`") ? text.replaceAll("`", "") : text
}

export function hasModifier(doc: Text, declaration: SyntaxNode, modifier: ModifierWord): boolean {
  for (let part = declaration.firstChild; part; part = part.nextSibling) {
    if (is(part, "Modifier") && textOf(doc, part) === modifier) return true
    if (!isModifier(part) && !isComment(part) && !part.type.isError) break
  }
  return false
}

export const isCapitalized = (name: string): boolean => /^\p{Lu}/u.test(name)
