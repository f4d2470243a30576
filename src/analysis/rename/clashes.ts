// Declarations that cannot stand side by side. Comparing uses does not find these, since they may have none.

import { signatureOf } from "../../semantics/calls/signatures"
import { declarationOf } from "../../semantics/model/parts"
import { type Definition, isClassifier } from "../../semantics/names/definitions"
import { importsOf, packageOf, packageScope } from "../../semantics/names/imports"
import { inheritedMembers, ownMembers, staticMembers } from "../../semantics/names/members"
import { selfType } from "../../semantics/types/hierarchy"
import type { Type } from "../../semantics/types/type"
import { declaredType } from "../../semantics/types/written"

/** The JVM tells types apart only by their class. */
function erased(type: Type | undefined): string {
  if (!type) return ""
  if (type.kind === "unknown") return type.written?.split("<")[0] ?? ""
  return type.kind === "class" ? type.definition.name : type.kind
}

/** What a declaration takes up. A property also takes the names of its accessors: `val a` and `fun getA()` clash. */
function claimsOf(definition: Definition): string[] {
  const { name, kind, element } = definition
  const { receiver, parameters } = signatureOf(definition)
  const method = (id: string, ...types: Type[]): string => `${id}(${[receiver ?? [], types].flat().map(erased).join()}`
  if (kind === "function") return [method(name, ...parameters.map(({ type }) => type))]
  const claims = [`${erased(receiver)}.${name}`]
  if (kind !== "property" || element.has("private")) return claims
  const capitalized = name[0].toUpperCase() + name.slice(1)
  return [
    ...claims,
    method(`get${capitalized}`),
    element.child("var") ? method(`set${capitalized}`, declaredType(definition)) : [],
  ].flat()
}

function neighboursOf({ element, kind, owner }: Definition): Definition[] {
  // An entry also clashes with what its enum inherits: name
  const inherited = owner && kind === "enumEntry" ? inheritedMembers(selfType(owner)) : []
  if (owner) return [...ownMembers(owner), ...staticMembers(owner), ...inherited.map(each => each.definition)]
  const { source, parent } = element
  return parent?.is("Script") ? [...packageScope(source.program, packageOf(source)).find()] : []
}

/** Whether a declaration clashes with one beside it. `namesakes` are all that the program declares by its name. */
export function hasClash(definition: Definition, namesakes: readonly Definition[]): boolean {
  const { element, name } = definition
  if (element.is("ImportAlias")) return importsOf(element.source).filter(item => item.name === name).length > 1
  const siblings = namesakes.filter(other => declarationOf(other.element).parent === declarationOf(element).parent)
  const claims = claimsOf(definition)
  return [...neighboursOf(definition), ...siblings].some(other => {
    if (other === definition || !other.name) return false
    if (isClassifier(definition) || isClassifier(other)) return other.name === name
    return claimsOf(other).some(claim => claims.includes(claim))
  })
}
