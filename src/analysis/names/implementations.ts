// The subclasses of a class, and the overrides of a member.

import { descendants, isClassLike, isInExpect } from "../../ast"
import {
  asInstanceOf,
  classBehind,
  counterpartsOf,
  type Definition,
  definitionOf,
  hasSameSignature,
  inheritedMembers,
  isAbstract,
  isClassifier,
  isFromLibrary,
  isOpenClass,
  isOpenMember,
  membersOf,
  overriddenBy,
  type Program,
  selfType,
  sourcesMentioning,
} from "../../semantics"
import { derivedIn, withSubclasses } from "./subclasses"

/** Whether a declaration is meant to be inherited from, overridden or supplied by a platform. */
export function isOpen(definition: Definition): boolean {
  if (isInExpect(definition.element)) return true
  return isClassifier(definition) ? isOpenClass(definition) : !!definition.owner && isOpenMember(definition)
}

/**
 * A file may derive from a library's class without mentioning it, as all do from `Any`. So the files to search are
 * those that mention the `member` that is sought, or else those that may have a list of supertypes.
 */
function subclassesIn(program: Program, base: Definition, member?: string): Definition[] {
  if (!isFromLibrary(base)) return withSubclasses(base).filter(each => each !== base)
  const derived = member
    ? sourcesMentioning(program, member).flatMap(({ root }) => descendants(root, isClassLike).map(definitionOf))
    : sourcesMentioning(program, ":").flatMap(derivedIn)
  return derived.filter(each => isClassLike(each.element) && asInstanceOf(selfType(each), base))
}

/** What stands for `base` in a subclass. It may come from another supertype: class C : A(), I */
function overridesIn(subclass: Definition, base: Definition): Definition[] {
  const type = selfType(subclass)
  const inherited = inheritedMembers(type, base.name).find(({ definition }) => definition === base)
  return membersOf(type, base.name)
    .filter(member => inherited && hasSameSignature(inherited, member))
    .map(({ definition }) => definition)
    .filter(member => member.owner === subclass || !(isAbstract(member) || isFromLibrary(member)))
    .filter(member => member !== base && !member.isGenerated && !overriddenBy(base).includes(member))
}

function derivedFrom(definition: Definition, program: Program): Definition[] {
  const { owner, element } = definition
  if (isClassifier(definition)) {
    const base = classBehind(definition)
    return base ? subclassesIn(program, base) : []
  }
  if (!owner || element.has("private")) return []
  return [
    ...new Set(subclassesIn(program, owner, definition.name).flatMap(subclass => overridesIn(subclass, definition))),
  ]
}

/** The implementations in a program's own files, direct or not. Those of an `expect` are also its `actual`s. */
export function implementationsOf(definition: Definition, program: Program): Definition[] {
  const actuals = isInExpect(definition.element) ? counterpartsOf(definition) : []
  return [...actuals, ...derivedFrom(definition, program)]
}
