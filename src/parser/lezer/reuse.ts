// Keeps incremental parsing exact.
//
// Lezer reuses any old subtree that the current state can take. That goes wrong in four ways:
// - A subtree with an error in it outlives the edit that mended the error.
// - An expression is reused though the code before it now reads differently. Put `x *` on the line
//   above `a + b`, or take away the brackets around `a ⏎ + b`, and `a + b` is no longer a node.
// - Reusing a part of a comment drags the node before the comment into it.
// - `parseMixed` unpacks a buffer, under a `NodeType.none`, into nodes with no record of their lookahead.
//
// So each finished tree is sealed: those subtrees are marked as made in a context that never occurs,
// and Lezer passes them over for the statements inside them. Only new subtrees are visited.

import { NodeProp, NodeType, Tree, type TreeBuffer } from "@lezer/common"
import * as terms from "../../../generated/kotlin.terms"

const NoSuchContext = -1

/** Whether each sealed tree holds an error. */
const sealed = new WeakMap<Tree, boolean>()

/** With `bound`, the tree lies in a node of which no part may be reused. */
export function seal(tree: Tree, bound = false): Tree {
  if (sealed.has(tree)) return tree
  const { type } = tree
  const bindsChildren = bound || type.isSkipped || type === NodeType.none
  const children = tree.children.slice()
  let broken = type.isError
  // A loop and not `map`, which would take more of the call stack for each level.
  for (let i = 0; i < children.length; i++) {
    const child = children[i]
    if (child instanceof Tree) children[i] = seal(child, bindsChildren)
    broken ||= holdsError(children[i])
  }
  const props = [...tree.propValues]
  if (broken || bound || !standsAlone(type)) props.push([NodeProp.contextHash, NoSuchContext])
  const result = new Tree(type, children, tree.positions, tree.length, props)
  sealed.set(result, broken)
  return result
}

const statementsAndBodies = [terms.ExpressionStatement, terms.Block, terms.ClassBody, terms.EnumBody, terms.WhenBody]

/** Whether a node reads the same wherever the grammar takes one. Anonymous nodes are runs of list items. */
function standsAlone(type: NodeType): boolean {
  return type.isAnonymous || type.is("Declaration") || statementsAndBodies.includes(type.id)
}

/** Whether a tree is an error node or has one in it. A sealed one is not read again. */
export function holdsError(tree: Tree | TreeBuffer): boolean {
  if (tree instanceof Tree) return sealed.get(tree) ?? (tree.type.isError || tree.children.some(holdsError))
  const { buffer, set } = tree
  // A node is its type, start, end and end index.
  for (let i = 0; i < buffer.length; i += 4) if (set.types[buffer[i]].isError) return true
  return false
}
