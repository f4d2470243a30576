import { IterMode, type Tree, type TreeCursor } from "@lezer/common"
import type { Element } from "./element"
import { cached } from "./memo"

/** It survives an edit elsewhere, so that a keystroke does not walk the whole file. */
const verdicts = new WeakMap<Tree, boolean>()

/** Deeper code than this counts as damaged, and so is left alone. */
const MaxDepth = 1000

function hasError(cursor: TreeCursor, depth: number): boolean {
  if (cursor.type.isError || depth > MaxDepth) return true
  const { tree } = cursor
  let verdict = tree ? verdicts.get(tree) : undefined
  if (verdict !== undefined) return verdict
  verdict = false
  if (cursor.firstChild()) {
    do verdict = hasError(cursor, depth + 1)
    while (!verdict && cursor.nextSibling())
    cursor.parent()
  }
  if (tree) verdicts.set(tree, verdict)
  return verdict
}

/** Whether an element has a syntax error in it, or is not parsed to its end. */
export const isDamaged = cached((element: Element): boolean => {
  const { source, node } = element
  if (source.libraryPackage !== undefined) return false
  const isCutOff = !source.root.node.parent && element.to === source.root.to && element.to < source.doc.length
  return isCutOff || hasError(node.cursor(IterMode.IncludeAnonymous | IterMode.IgnoreMounts), 0)
})
