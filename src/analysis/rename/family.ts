// The declarations that have to keep one name.

import { parametersOf } from "../../semantics/model/parts"
import { type Definition, definitionOf, isFromLibrary } from "../../semantics/names/definitions"
import { inheritedMembers, type Member } from "../../semantics/names/members"
import { hasSameSignature } from "../../semantics/names/overloads"
import { overriddenBy } from "../../semantics/names/overrides"
import { selfType } from "../../semantics/types/type"
import { heirsOf } from "./heirs"

/** A private member overrides nothing, but it must not hide a member that its own class inherits. */
function membersIn(heir: Definition, name: string): Member[] {
  const isSeen = ({ definition }: Member): boolean => definition.owner === heir || !definition.element.has("private")
  return inheritedMembers(selfType(heir), name).filter(isSeen)
}

/** An `override` whose base is not known may be of any member that is like it. */
function mayOverride({ definition }: Member, { definition: base }: Member): boolean {
  const { element, kind, owner } = definition
  if (!element.has("override") || owner === base.owner || overriddenBy(definition).length) return false
  return kind === base.kind && parametersOf(element).length === parametersOf(base.element).length
}

/** It goes by classes, since one can tie two members that know nothing of each other: class C : A(), I */
function tiedTo(member: Definition): Definition[] {
  if (!member.owner || isFromLibrary(member)) return []
  return heirsOf(member.owner).flatMap(heir => {
    const namesakes = membersIn(heir, member.name)
    const own = namesakes.find(({ definition }) => definition === member)
    const tied = own ? namesakes.filter(other => hasSameSignature(own, other) || mayOverride(other, own)) : []
    return tied.map(({ definition }) => definition)
  })
}

/** A definition with all that overrides it or is overridden by it. A parameter follows its function. */
export function familyOf(definition: Definition): Definition[] {
  const { element, kind, name } = definition
  const holder = kind === "parameter" && element.parent?.is("ParameterList") && element.parent.parent
  if (!holder || !holder.is("FunctionDeclaration")) {
    const family = new Set([definition])
    for (const member of family) for (const tied of tiedTo(member)) family.add(tied)
    return [...family]
  }
  const index = parametersOf(holder).indexOf(element)
  return familyOf(definitionOf(holder))
    .flatMap(method => (method.isGenerated ? [] : (parametersOf(method.element)[index] ?? [])))
    .map(definitionOf)
    .filter(parameter => parameter.name === name)
}
