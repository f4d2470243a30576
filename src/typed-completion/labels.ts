// The labels after `return@`, `break@`, `continue@`, `this@` and `super@`.

import { type Element, isClassLike, isFunctionLike, isLoop, labelNames } from "../ast"
import { Rank } from "../language/completion/options"
import type { Request } from "../language/completion/request"
import { scopesAt } from "../semantics"
import { tokenBefore } from "../syntax/navigation"
import { is } from "../syntax/nodes"
import type { List } from "./list"

/** What a jump can leave: all that lies around it, up to its function. */
function around(element: Element): Element[] {
  const found: Element[] = []
  element.closest(outer => found.push(outer) && (isFunctionLike(outer) || isClassLike(outer)))
  return found
}

function targets({ region, from, element }: Request): Element[] {
  const keyword = tokenBefore(region.top, from - 1)
  if (is(keyword, "return"))
    return around(element).filter(outer => isFunctionLike(outer) || outer.kind === "LambdaExpression")
  if (is(keyword, "break") || is(keyword, "continue")) return around(element).filter(isLoop)
  const owners = scopesAt(element, from).flatMap(scope =>
    scope.kind === "receiver" && scope.type() ? scope.owner : [],
  )
  return is(keyword, "super") ? owners.filter(isClassLike) : owners
}

export function addLabels(list: List): void {
  const labels = [...new Set(targets(list.request).flatMap(labelNames))]
  labels.forEach((label, depth) => list.add({ label, type: "namespace", boost: Rank.Local - depth }))
}
