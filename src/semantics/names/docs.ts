// KDoc comments, and the names in them.

import type { SyntaxNode } from "@lezer/common"
import { classBodyOf, type Element, parametersOf, typeParametersOf } from "../../ast"
import { isComment } from "../../syntax/kinds"
import type { Source } from "../model/program"
import { asInstanceOf } from "../types/hierarchy"
import { selfType } from "../types/type"
import { expandAlias, receiverType } from "../types/written"
import { type Definition, definitionOf, isClass } from "./definitions"
import { packageScope } from "./imports"
import { companionOf, membersOf, staticMembers } from "./members"
import { scopesAt } from "./scopes"

/** What each part of a dotted name means. */
type Path = (Definition | undefined)[]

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

function findFrom(
  subject: Element,
  name: string,
  suits: (found: Definition) => boolean = () => true,
): Definition | undefined {
  const parameters = [...parametersOf(subject), ...typeParametersOf(subject)].map(definitionOf)
  const own = parameters.find(each => each.name === name && suits(each))
  if (own) return own
  const inside = classBodyOf(subject) ?? subject
  for (const scope of scopesAt(inside, inside.to - 1)) {
    const type = scope.kind === "receiver" && scope.type()
    const members = type ? membersOf(type, name).map(({ definition }) => definition) : []
    const found = (scope.kind === "receiver" ? members : scope.find(name)).find(suits)
    if (found) return found
  }
  return undefined
}

/** The meanings of `first` and of the names after it. An extension counts as a member: `[String.shout]` */
function followPath(subject: Element, first: Definition | undefined, rest: readonly string[]): Path {
  const path = [first]
  for (const name of rest) {
    const last = path.at(-1)
    const type = last?.kind === "typeAlias" ? expandAlias(selfType(last)) : last && isClass(last) && selfType(last)
    const owner = type && type.kind === "class" ? type.definition : undefined
    path.push(owner && (memberOf(owner, name) ?? findFrom(subject, name, each => isExtensionOf(owner, each))))
  }
  return path
}

function isExtensionOf(owner: Definition, { element }: Definition): boolean {
  const receiver = receiverType(element)
  return receiver?.kind === "class" && !!asInstanceOf(selfType(owner), receiver.definition)
}

/**
 * What the name at `index` of a dotted name in a KDoc means: `[List.size]`, `[shop.Cart.total]`, `@param a`. The names
 * of a package mean nothing, even if a variable has the same name.
 */
export function resolveDocName(
  source: Source,
  doc: SyntaxNode,
  names: readonly string[],
  index = names.length - 1,
): Definition | undefined {
  const subject = documentedBy(source, doc)
  const inScope = followPath(subject, findFrom(subject, names[0]), names.slice(1))
  for (let count = 1; count < names.length && !inScope.at(-1); count++) {
    const [first] = packageScope(source.program, names.slice(0, count).join(".")).find(names[count])
    if (first) return followPath(subject, first, names.slice(count + 1))[index - count]
  }
  return inScope[index]
}
