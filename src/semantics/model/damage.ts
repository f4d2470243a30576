// Syntax errors, and what they may hide.

import type { Text } from "@codemirror/state"
import { type SyntaxNode, Tree, type TreeBuffer } from "@lezer/common"
import { cached, type Element } from "../../ast"
import { holdsError } from "../../parser/lezer/reuse"
import { anyOf, inGroup, is } from "../../syntax/nodes"
import { nameOf } from "../../syntax/readers"
import type { Source } from "./program"

/** Code that nests deeper than this, such as a sum of thousands of terms, counts as damaged and is not checked. */
const MaxDepth = 800

/** A tree is no deeper than it is long, so the short ones need not be entered. */
function isDeeperThan(depth: number, tree: Tree | TreeBuffer): boolean {
  if (!(tree instanceof Tree) || tree.length <= depth) return false
  return depth === 0 || tree.children.some(child => isDeeperThan(depth - 1, child))
}

function isBroken(node: SyntaxNode): boolean {
  const tree = node.toTree()
  return holdsError(tree) || isDeeperThan(MaxDepth, tree)
}

/** An extra `}` ends a class early. Its remaining members then stand at the top level, still indented. */
function isStray(item: SyntaxNode | null, { doc }: Source): boolean {
  return !!item && (item.type.isError || doc.lineAt(item.from).from < item.from)
}

/** Whether a class in another file may have lost its last members to an extra `}`, though it has no error itself. */
function mayBeCutShort({ node, parent, source }: Element): boolean {
  if (!source.file || parent !== source.root || !isDamaged(parent)) return false
  return isStray(node, source) || isStray(node.nextSibling, source)
}

/** Whether an element has a syntax error in it, or is not parsed to its end. */
export const isDamaged = cached((element: Element): boolean => {
  const { source, node } = element
  if (source.libraryPackage !== undefined) return false
  const isCutOff = !source.root.node.parent && element.to === source.root.to && element.to < source.doc.length
  return isCutOff || isBroken(node) || mayBeCutShort(element)
})

const words = /`[^`\n]+`|[\p{L}\p{N}_]+/gu

const isDeclaredName = anyOf("VariableDefinition", "TypeDefinition")

/** Adds the names that broken code declares, and all words on the lines of its errors. */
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

/** The names whose declarations may be lost or misread because of syntax errors. Undefined if there are no errors. */
export function namesHiddenIn(root: Element): Set<string> | undefined {
  if (!isDamaged(root)) return undefined
  const { source } = root
  const names = new Set<string>()
  let isInHeader = true
  // After a broken header, every declaration may be in the wrong package: packag shop
  let isMisplaced = false
  for (let item = root.node.firstChild; item; item = item.nextSibling) {
    isInHeader &&= !inGroup(item, "Declaration") && !is(item, "ImportDeclaration")
    isMisplaced ||= isInHeader && isBroken(item)
    if (isBroken(item) || isMisplaced || isStray(item, source)) addSuspects(item, source.doc, names)
  }
  return names
}
