// Syntax errors, and what they may hide.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import type { Element } from "../../ast"
import { holdsError } from "../../parser/lezer/reuse"
import { anyOf, inGroup, is } from "../../syntax/nodes"
import { nameOf } from "../../syntax/readers"
import { cached } from "./memo"
import type { Source } from "./program"

/** A brace too many sets members loose, and they then stand indented at the top level. */
function isLoose(item: SyntaxNode | null, { doc }: Source): boolean {
  return !!item && (item.type.isError || doc.lineAt(item.from).from < item.from)
}

/** In a broken file that is not on view, an intact class may have lost its last members. */
function mayBeCutShort({ node, parent, source }: Element): boolean {
  if (!source.file || parent !== source.root || !isDamaged(parent)) return false
  return isLoose(node, source) || isLoose(node.nextSibling, source)
}

/** Whether an element has a syntax error in it, or is not parsed to its end. */
export const isDamaged = cached((element: Element): boolean => {
  const { source, node } = element
  if (source.libraryPackage !== undefined) return false
  const isCutOff = !source.root.node.parent && element.to === source.root.to && element.to < source.doc.length
  return isCutOff || holdsError(node.toTree()) || mayBeCutShort(element)
})

const words = /`[^`\n]+`|[\p{L}\p{N}_]+/gu

const isDeclaredName = anyOf("VariableDefinition", "TypeDefinition")

/** The names that broken code declares, and all words on the lines of its errors. */
function addSuspects(item: SyntaxNode, doc: Text, names: Set<string>): void {
  let end = -1
  item.cursor().iterate(node => {
    if (isDeclaredName(node)) names.add(nameOf(doc, node.node))
    if (!node.type.isError || node.to <= end) return
    end = doc.lineAt(node.to).to
    const lines = doc.sliceString(doc.lineAt(node.from).from, end)
    for (const word of lines.match(words) ?? []) names.add(word.replaceAll("`", ""))
  })
}

/** The names that a text with syntax errors may be meant to declare otherwise than it does. A sound one has none. */
export function namesHiddenIn(root: Element): Set<string> | undefined {
  if (!isDamaged(root)) return undefined
  const { source } = root
  const names = new Set<string>()
  let isInHeader = true
  // All that follows a broken header may belong in another package: packag shop
  let isMisplaced = false
  for (let item = root.node.firstChild; item; item = item.nextSibling) {
    const isBroken = holdsError(item.toTree())
    isInHeader &&= !inGroup(item, "Declaration") && !is(item, "ImportDeclaration")
    isMisplaced ||= isInHeader && isBroken
    if (isBroken || isMisplaced || isLoose(item, source)) addSuspects(item, source.doc, names)
  }
  return names
}
