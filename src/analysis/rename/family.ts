// The declarations that have to keep one name.

import type { Element } from "../../semantics/model/element"
import { descendants } from "../../semantics/model/expressions"
import { append, cached } from "../../semantics/model/memo"
import { isClassLike, parametersOf } from "../../semantics/model/parts"
import type { Program } from "../../semantics/model/program"
import { type Definition, definitionOf } from "../../semantics/names/definitions"
import { hasSameSignature, inheritedMembers, type Member } from "../../semantics/names/members"
import { selfType } from "../../semantics/types/hierarchy"

const classesOf = cached(({ sources }: Program): Element[] =>
  sources.flatMap(({ root }) => descendants(root, isClassLike)),
)

/** A private member overrides nothing, but it must not hide a member that its own class inherits. */
function membersIn(element: Element, name: string): Member[] {
  const heir = definitionOf(element)
  const isSeen = ({ definition }: Member): boolean => definition.owner === heir || !definition.element.has("private")
  return inheritedMembers(selfType(heir), name).filter(isSeen)
}

/** It goes by classes, since one can tie two members that know nothing of each other: class C : A(), I */
function membersTiedTo(member: Definition): Set<Definition> {
  const ties = new Map<Definition, Definition[]>()
  for (const element of classesOf(member.element.source.program)) {
    const namesakes = membersIn(element, member.name)
    for (const a of namesakes) {
      for (const b of namesakes) if (hasSameSignature(a, b)) append(ties, a.definition, b.definition)
    }
  }
  const family = new Set([member])
  for (const each of family) for (const tied of ties.get(each) ?? []) family.add(tied)
  return family
}

/** A definition with all that overrides it or is overridden by it. A parameter follows its function. */
export function familyOf(definition: Definition): Definition[] {
  const { element, kind, name, owner } = definition
  if (owner) return [...membersTiedTo(definition)]
  const holder = kind === "parameter" && element.parent?.parent
  if (!holder || !holder.is("FunctionDeclaration")) return [definition]
  const index = parametersOf(holder).indexOf(element)
  return familyOf(definitionOf(holder))
    .filter(method => method.element.source === element.source)
    .flatMap(method => parametersOf(method.element)[index] ?? [])
    .map(definitionOf)
    .filter(parameter => parameter.name === name)
}
