// An extension is called with nothing to call it on: launch { } outside any coroutine scope

import { annotatedType, blockOf, type Element, isFunctionLike, parameterListOf } from "../../../ast"
import { type Fix, replaceWith } from "../../../report/finding"
import {
  type Definition,
  isFromLibrary,
  receiverType,
  renderType,
  scopesAt,
  type Site,
  unknown,
} from "../../../semantics"
import { emptyAt } from "../../../util/ranges"
import type { Cause } from "../cause"

export const say = {
  NeedsReceiver: "'$1' is an extension of $2: write such a value before it, with a dot",
  NeedsScope: "'$1' starts a coroutine, which needs a scope to run in: put it inside '$2 { }'",
  RunBodyIn: "Run the function's body in '$1'",
}

/** `fun main() { … }` becomes `fun main(): Unit = runBlocking { … }` */
function runBodyIn(builder: string, owner: Element | undefined): Fix | undefined {
  const parameters = owner?.kind === "FunctionDeclaration" && blockOf(owner) && parameterListOf(owner)
  if (!parameters || annotatedType(owner)) return undefined
  return replaceWith(emptyAt(parameters.to), `: Unit = ${builder}`, [say.RunBodyIn, builder])
}

function absentScope({ element, name }: Site): Cause {
  const owner = element.closest(isFunctionLike)
  const builder = owner?.has("suspend") ? "coroutineScope" : "runBlocking"
  return { message: [say.NeedsScope, name, builder], fixes: [runBodyIn(builder, owner)] }
}

const extendedBy = ({ element }: Definition): string => renderType(receiverType(element) ?? unknown)

export function absentReceiver(site: Site): Cause | undefined {
  const scopes = scopesAt(site.element).filter(scope => scope.kind !== "receiver")
  const extensions = scopes.flatMap(scope => scope.find(site.name)).filter(each => each.isExtension)
  if (site.wants === "call" && extensions.some(each => extendedBy(each) === "CoroutineScope")) return absentScope(site)
  // The library's extensions are no hint, since many are named by everyday words: count, sum, first
  const own = extensions.find(each => !isFromLibrary(each))
  return own && { message: [say.NeedsReceiver, site.name, extendedBy(own)], isWeak: true }
}
