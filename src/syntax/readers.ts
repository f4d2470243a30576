// Readers of the parts of declarations. They hold up on half-typed code.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import type { ModifierWord } from "../parser/keywords"
import { isComment, isModifier } from "./kinds"
import { child, is } from "./nodes"

export interface Range {
  readonly from: number
  readonly to: number
}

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

/** The `Modifier` nodes before a declaration's keyword. */
export function modifiersOf(node: SyntaxNode): SyntaxNode[] {
  const modifiers: SyntaxNode[] = []
  for (let part = node.firstChild; part; part = part.nextSibling) {
    if (is(part, "Modifier")) modifiers.push(part)
    else if (!isModifier(part) && !isComment(part) && !part.type.isError) break
  }
  return modifiers
}

export function hasModifier(doc: Text, node: SyntaxNode, modifier: ModifierWord): boolean {
  return modifiersOf(node).some(part => textOf(doc, part) === modifier)
}
