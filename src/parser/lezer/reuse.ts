// Keeps incremental parsing exact.
//
// Lezer reuses any old subtree that the current state can take. That goes wrong in three ways:
// - A subtree with an error in it outlives the edit that mended the error.
// - An expression is reused though the code before it now reads differently. Put `x *` on the line
//   above `a + b`, or take away the brackets around `a ⏎ + b`, and `a + b` is no longer a node.
// - Reusing a part of a comment drags the node before the comment into it.
//
// So each finished tree is sealed: those subtrees are marked as made in a context that never occurs,
// and Lezer passes them over for the statements inside them. Only new subtrees are visited.

import { NodeProp, type NodeType, Tree, type TreeBuffer } from "@lezer/common"

const NoSuchContext = -1

/** Whether each sealed tree holds an error. */
const sealed = new WeakMap<Tree, boolean>()

export function seal(tree: Tree, inComment = false): Tree {
  if (sealed.has(tree)) return tree
  let broken = tree.type.isError
  const children = tree.children.slice()
  for (let i = 0; i < children.length; i++) {
    let child = children[i]
    if (child instanceof Tree) child = children[i] = seal(child, inComment || tree.type.isSkipped)
    broken ||= child instanceof Tree ? sealed.get(child)! : bufferHoldsError(child)
  }
  const props = tree.propValues
  const reusable = !broken && !inComment && standsAlone(tree.type)
  const result = new Tree(
    tree.type,
    children,
    tree.positions,
    tree.length,
    reusable ? props : [...props, [NodeProp.contextHash, NoSuchContext]],
  )
  sealed.set(result, broken)
  return result
}

/** Whether a node reads the same wherever the grammar takes one. Anonymous nodes are runs of list items. */
function standsAlone(type: NodeType): boolean {
  return (
    type.isAnonymous ||
    type.is("Declaration") ||
    /^(ExpressionStatement|Block|ClassBody|EnumBody|WhenBody)$/.test(type.name)
  )
}

function bufferHoldsError({ buffer, set }: TreeBuffer): boolean {
  for (let i = 0; i < buffer.length; i += 4) if (set.types[buffer[i]].isError) return true
  return false
}
