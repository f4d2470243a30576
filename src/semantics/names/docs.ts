// KDoc comments, and the names in them.

import type { SyntaxNode } from "@lezer/common"
import { isComment } from "../../syntax/kinds"
import { is } from "../../syntax/nodes"
import type { Element } from "../model/element"
import { bodyOf, parametersOf, typeParametersOf } from "../model/parts"
import type { Source } from "../model/program"
import { selfType } from "../types/type"
import { type Definition, definitionOf, isClass } from "./definitions"
import { companionOf, membersOf, staticMembers } from "./members"
import { levelsAt } from "./scopes"

/** The KDoc that stands before a declaration. */
export function docOf(declaration: Element): SyntaxNode | undefined {
  let before = declaration.node.prevSibling
  while (before && isComment(before) && !is(before, "KDoc")) before = before.prevSibling
  return before && is(before, "KDoc") ? before : undefined
}

function documentedBy(source: Source, doc: SyntaxNode): Element {
  const holder = source.root.innermostAt(doc.from)
  let next = doc.nextSibling
  while (next && isComment(next)) next = next.nextSibling
  return (next && holder.childAt(next.from)) ?? holder
}

function memberOf(owner: Definition, name: string): Definition | undefined {
  const companion = companionOf(owner)
  const instances = [owner, ...(companion ? [companion] : [])].flatMap(each => membersOf(selfType(each), name))
  return staticMembers(owner, name)[0] ?? instances[0]?.definition
}

function findFrom(subject: Element, name: string): Definition | undefined {
  const own = [...parametersOf(subject), ...typeParametersOf(subject)]
    .map(definitionOf)
    .find(each => each.name === name)
  if (own) return own
  const inside = bodyOf(subject) ?? subject
  for (const level of levelsAt(inside, inside.to - 1)) {
    const type = level.kind === "receiver" && level.type()
    const found = level.kind === "receiver" ? type && membersOf(type, name)[0]?.definition : level.find(name)[0]
    if (found) return found
  }
  return undefined
}

/** What a dotted name in a KDoc means: `[List.size]`, `@param a` */
export function resolveDocName(
  source: Source,
  doc: SyntaxNode,
  [first, ...rest]: readonly string[],
): Definition | undefined {
  let found = findFrom(documentedBy(source, doc), first)
  for (const name of rest) found = found && isClass(found) ? memberOf(found, name) : undefined
  return found
}
