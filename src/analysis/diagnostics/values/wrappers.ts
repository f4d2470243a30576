// Types that hold one value, and are mistaken for it: val a: Int = async { 1 }

import type { Element } from "../../../ast"
import { appendCall } from "../../../edits"
import { isFromLibrary, type Type } from "../../../semantics"
import { lookup } from "../../../syntax/lookup"
import type { Cause } from "../cause"
import { worded } from "../wording"

export const say = { Unopened: "This is not the value yet, but a $1 that holds it: get it with '$2'" }

const accesses = lookup({
  Deferred: ".await()",
  Future: ".get()",
  CompletableFuture: ".get()",
  Optional: ".get()",
  Result: ".getOrThrow()",
  Lazy: ".value",
  StateFlow: ".value",
  MutableStateFlow: ".value",
  IndexedValue: ".value",
})

/** What to tell if `value` is of a `type` that wraps one that `suits`. */
export function unopened(value: Element | undefined, type: Type, suits: (held: Type) => boolean): Cause | undefined {
  if (!value || type.kind !== "class" || type.args.length !== 1 || !isFromLibrary(type.definition)) return undefined
  const access = accesses[type.definition.name]
  if (!access || !suits({ ...type.args[0], variance: undefined, loose: false })) return undefined
  return { message: worded(say.Unopened, type, access), fixes: [appendCall(value, access)] }
}
