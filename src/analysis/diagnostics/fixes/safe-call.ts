// Makes an access on what may be null a safe one.

import { calledName, type Element, leftOf, ofKind, siteElementOf, tokenOf } from "../../../ast"
import { appendOperator, isValueUsed, together } from "../../../edits"
import { type Fix, replaceWith } from "../../../report/finding"
import * as say from "../../../report/phrases"
import { nonNull, resolveSite, sitesOf, type Type, typeOf } from "../../../semantics"
import { defaultFor, isUpdated } from "./nullable"

export const phrases = { UseSafeCall: "Use '?.' with '$1'" }

const isLink = ofKind("MemberExpression", "CallExpression")

/** An access and those that are made on its result: `a.b`, `a.b()` and `a.b().c` */
function chainFrom(access: Element): Element[] {
  const { parent } = access
  return parent && isLink(parent) && parent.from === access.from ? [access, ...chainFrom(parent)] : [access]
}

/** The type of a chain's last link, if its receivers were not null. */
function resultOf(chain: readonly Element[]): Type | undefined {
  let type: Type | undefined = typeOf(leftOf(chain[0]))
  for (const link of chain.filter(each => siteElementOf(calledName(each) ?? each) === each)) {
    const site = sitesOf(link).at(0)
    type = type && site && resolveSite({ ...site, receiver: nonNull(type) }).type
  }
  return type
}

/** Two fixes: `?.` all along the chain that starts with `access`, and the same followed by a default. */
export function safeCallFixes(access: Element): (Fix | undefined)[] {
  const chain = chainFrom(access)
  const dots = chain.flatMap(link => tokenOf(link, ".") ?? []).map(dot => replaceWith(dot, "?."))
  const safeCall = together([say.ChangeTo, "?."], ...dots)
  const end = chain[chain.length - 1]
  const result = isValueUsed(end) && !isUpdated(end) ? resultOf(chain) : undefined
  const ending = result && defaultFor(result)
  const name = [phrases.UseSafeCall, ending ?? ""] as const
  return [safeCall, ending ? together(name, safeCall, appendOperator(end, ending)) : undefined]
}
