// The keywords that get a space when they are picked.

import { annotatedType, isFunctionLike, isGetter, isLambda } from "../ast"
import type { Request } from "../language/completion/request"

/** A line may end with these, or they go on without a space: `super.a`, `get()`, `constructor(` */
const mayStandAlone = new Set([
  "true",
  "false",
  "null",
  "this",
  "super",
  "break",
  "continue",
  "get",
  "set",
  "constructor",
])

/** In a lambda a label mostly follows: `return@map` */
function returnsValue({ element }: Request): boolean {
  const owner = element.closest(outer => isFunctionLike(outer) || isLambda(outer))
  const result = annotatedType(owner)
  return result ? result.text !== "Unit" : isGetter(owner)
}

export function keywordNeedsMore(keyword: string, request: Request): boolean {
  if (keyword === "return") return returnsValue(request)
  // The keyword after `::` is `class`.
  return request.kind !== "member" && !mayStandAlone.has(keyword)
}
