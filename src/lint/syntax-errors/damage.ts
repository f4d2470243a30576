// How far the consequences of a mistake reach.

import type { Text } from "@codemirror/state"
import type { SyntaxNode } from "@lezer/common"
import { isBody, isStatementList } from "../../syntax/kinds"
import { closerOf, closest } from "../../syntax/navigation"
import { child, inGroup } from "../../syntax/nodes"
import type { Range } from "../../util/ranges"
import type { Balance } from "./balance"

function isItemList(node: SyntaxNode): boolean {
  return node.type.isTop || isBody(node) || isStatementList(node)
}

/** The statement whose start an error node marks, as in a class body. */
export function itemMarkedBy({ parent, nextSibling, from }: SyntaxNode): SyntaxNode | null {
  const holdsMembers = isBody(parent) && !isStatementList(parent)
  return holdsMembers && nextSibling?.from === from && inGroup(nextSibling, "Statement") ? nextSibling : null
}

/** Whether an error node ends a body in place of its brace. */
export function replacesBrace({ parent, nextSibling }: SyntaxNode): boolean {
  return !!parent && closerOf(parent) === "}" && !nextSibling
}

/** The statement, member or branch that holds `node`. */
export function itemAround(node: SyntaxNode): SyntaxNode {
  return closest(node, ({ parent }) => !parent || isItemList(parent)) ?? node
}

/** The end of the statement that holds `node`, or of its header if it has a body. */
function statementEnd(doc: Text, node: SyntaxNode): number {
  const item = itemAround(node)
  const last = item.lastChild
  const hasLaterBody = last && isItemList(last) && last.from > node.from
  return doc.lineAt(hasLaterBody ? last.from : item.to).to
}

export function damageOfLiteral(doc: Text, node: SyntaxNode): Range {
  return { from: doc.lineAt(node.from).from, to: Math.max(node.to, statementEnd(doc, node)) }
}

/** For an error node that is reported at `pos`. */
export function damageOfError(doc: Text, error: SyntaxNode, pos: number, { pairs, outermostBraces }: Balance): Range {
  const line = doc.lineAt(pos)
  let to = Math.max(line.to, statementEnd(doc, itemMarkedBy(error) ?? error))

  // Recovery may leave a wrapped list early, and then stumbles over the rest of it.
  const blockStart = closest(error.parent, isItemList)?.from ?? 0
  for (const pair of pairs) {
    const isOpenOnLine = pair.from > blockStart && pair.from <= line.to
    if (isOpenOnLine && pair.to > to) to = doc.lineAt(pair.to).to
  }

  // Once recovery has dropped or invented a brace, all that follows is read at the wrong depth.
  if (child(error, "{") || child(error, "}") || replacesBrace(error)) {
    const braces = outermostBraces.find(range => range.to >= error.from)
    if (braces) to = Math.max(to, braces.to)
  }
  return { from: line.from, to }
}
