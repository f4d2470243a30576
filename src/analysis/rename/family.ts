// The declarations that have to keep one name.

import { parameterOwnerOf, parametersOf } from "../../ast"
import {
  counterpartsOf,
  type Definition,
  definitionOf,
  hasSameSignature,
  inheritedMembers,
  isFromLibrary,
  type Member,
  overriddenBy,
  selfType,
} from "../../semantics"
import { withSubclasses } from "../names/subclasses"

/** A private member overrides nothing, but it must not hide a member that its own class inherits. */
function membersIn(subclass: Definition, name: string): Member[] {
  const isSeen = ({ definition }: Member): boolean =>
    definition.owner === subclass || !definition.element.has("private")
  return inheritedMembers(selfType(subclass), name).filter(isSeen)
}

/** An `override` whose base is not known may be of any member that is like it. */
function mayOverride({ definition }: Member, { definition: base }: Member): boolean {
  const { element, kind, owner } = definition
  if (!element.has("override") || owner === base.owner || overriddenBy(definition).length) return false
  return kind === base.kind && parametersOf(element).length === parametersOf(base.element).length
}

/** What overrides `member` or is overridden by it. A subclass can join two unrelated members: class C : A(), I */
function relatedByOverride(member: Definition): Definition[] {
  if (!member.owner || isFromLibrary(member)) return []
  return withSubclasses(member.owner).flatMap(subclass => {
    const namesakes = membersIn(subclass, member.name)
    const own = namesakes.find(({ definition }) => definition === member)
    const related = own ? namesakes.filter(other => hasSameSignature(own, other) || mayOverride(other, own)) : []
    return related.map(({ definition }) => definition)
  })
}

/**
 * A definition with all that overrides it or is overridden by it, and with its `expect` and `actual` forms. A parameter
 * follows its function.
 */
export function familyOf(definition: Definition): Definition[] {
  const { element, kind, name } = definition
  const holder = kind === "parameter" && element.parent?.is("ParameterList") && parameterOwnerOf(element)
  if (!holder || !holder.is("FunctionDeclaration")) {
    const family = new Set([definition])
    for (const member of family) {
      for (const related of [...relatedByOverride(member), ...counterpartsOf(member)]) family.add(related)
    }
    return [...family]
  }
  const index = parametersOf(holder).indexOf(element)
  return familyOf(definitionOf(holder))
    .flatMap(method => (method.isGenerated ? [] : (parametersOf(method.element)[index] ?? [])))
    .map(definitionOf)
    .filter(parameter => parameter.name === name)
}
