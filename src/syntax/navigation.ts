// Ways around the syntax tree that hold up on half-typed code.

import type { SyntaxNode } from "@lezer/common"
import { isComment, isQuoted } from "./kinds"
import { lookup } from "./lookup"

const closers = lookup({ "(": ")", "[": "]", "{": "}", "<": ">", InterpolationStart: "InterpolationEnd" })

/** The name of the token that closes a node, if the node starts with a bracket. */
export function closerOf(node: SyntaxNode): string | undefined {
  const first = node.firstChild
  return first?.from === node.from ? closers[first.name] : undefined
}

export function isUnclosed(node: SyntaxNode): boolean {
  const closer = closerOf(node)
  return closer !== undefined && node.lastChild?.name !== closer
}

/** The node itself or its nearest ancestor that passes `test`, within the Kotlin tree. */
export function closest(node: SyntaxNode | null, test: (node: SyntaxNode) => boolean): SyntaxNode | null {
  while (node && !test(node)) node = node.type.isTop ? null : node.parent
  return node
}

function isCode(node: SyntaxNode): boolean {
  return node.to > node.from && !isComment(node)
}

/** The last child that starts before `pos` and is neither a comment nor empty. */
export function codeChildBefore(parent: SyntaxNode, pos: number): SyntaxNode | null {
  let child = parent.childBefore(pos)
  while (child && !isCode(child)) child = child.prevSibling
  return child
}

/** The first child that ends after `pos` and is neither a comment nor empty. */
export function codeChildAfter(parent: SyntaxNode, pos: number): SyntaxNode | null {
  let child = parent.childAfter(pos)
  while (child && !isCode(child)) child = child.nextSibling
  return child
}

/** The last token that starts before `pos`. A finished string counts as one token, as does a nested language. */
export function tokenBefore(top: SyntaxNode, pos: number): SyntaxNode | null {
  let token = codeChildBefore(top, pos)
  while (token && !token.type.isTop && !(isQuoted(token) && token.to <= pos)) {
    const child = codeChildBefore(token, pos)
    if (!child) break
    token = child
  }
  return token
}

/** The innermost node that has text on both sides of `pos`. */
export function nodeAround(top: SyntaxNode, pos: number): SyntaxNode {
  for (let node = top; ;) {
    const child = node.childBefore(pos)
    if (!child || child.to <= pos || child.type.isError) return node
    node = child
  }
}

/** The node that code typed at `pos` would belong to: the one around it, or an unfinished one before it. */
export function openNodeAt(top: SyntaxNode, pos: number): SyntaxNode {
  let open = nodeAround(top, pos)
  let last = codeChildBefore(open, pos)
  while (last && !isQuoted(last) && !last.type.isError) {
    if (isUnclosed(last) || lacksEnd(last)) open = last
    last = codeChildBefore(last, pos)
  }
  return open
}

/** Whether the parser had to make up the node's last part: `a +` */
function lacksEnd({ lastChild }: SyntaxNode): boolean {
  return lastChild !== null && lastChild.type.isError && lastChild.from === lastChild.to
}
