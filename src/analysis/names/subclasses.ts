// The subclasses of a class, in all files.

import { cached, type Element, isAnnotated, isClassLike } from "../../ast"
import {
  classBehind,
  type Definition,
  definitionOf,
  isOpenClass,
  isSubclass,
  type Source,
  sourcesMentioning,
} from "../../semantics"
import { anyOf, is } from "../../syntax/nodes"

const derivesFromType = anyOf("Supertypes", "TypeAliasDeclaration", "EnumEntry")

/** The classes with a supertype, local and anonymous ones too, and the type aliases. */
export const derivedIn = cached(({ root }: Source): Definition[] => {
  const found: (Element | null)[] = []
  root.node.cursor().iterate(node => {
    if (!derivesFromType(node)) return
    const element = root.elementOf(node.node)
    found.push(is(node, "Supertypes") ? element.parent : element)
  })
  return found.flatMap(element => (element ? definitionOf(element) : []))
})

/** A compiler plugin may open an annotated class. */
function mayHaveSubclasses(definition: Definition): boolean {
  const { kind, element } = definition
  return kind === "typeAlias" || isOpenClass(definition) || isAnnotated(element)
}

/** A class and its subclasses. Only files that mention the name of a class or an alias found so far are searched. */
export const withSubclasses = cached((base: Definition): Definition[] => {
  const { source } = base.element
  const found = new Set([base])
  for (const ancestor of found) {
    const isSought = ancestor.name && mayHaveSubclasses(ancestor)
    const sources = isSought ? sourcesMentioning(source.program, ancestor.name) : [ancestor.element.source]
    for (const each of sources.flatMap(derivedIn)) {
      if (isSubclass(classBehind(each) ?? each, base)) found.add(each)
    }
  }
  return [...found].filter(({ element }) => isClassLike(element))
})
