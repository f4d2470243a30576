// Whether all uses of a declaration are in sight.

import {
  cached,
  delegateOf,
  descendants,
  type Element,
  isAnnotated,
  isClassLike,
  isCompanion,
  isStatementList,
} from "../../../ast"
import type { ModifierWord } from "../../../parser/keywords"
import {
  type Definition,
  hierarchyOf,
  isClassifier,
  isDamaged,
  isScript,
  selfType,
  type Source,
} from "../../../semantics"
import { mayBeMentioned } from "./mentions"

/** A declaration with one of these modifiers is used without its name, or by another platform's code. */
const unnamedUseModifiers: readonly ModifierWord[] = ["operator", "override", "external", "expect", "actual"]

/** The JVM and its serialization find these members by their names. */
const knownToTheJvm =
  /^(main|finalize|serialVersionUID|serialPersistentFields|(read|write)Object(NoData)?|readResolve|writeReplace)$/

const reflectiveNames = [
  ...["declaredFields", "getDeclaredField", "getDeclaredFields", "declaredMethods", "getDeclaredMethod"],
  ...["getDeclaredMethods", "declaredClasses", "isAccessible", "nestedClasses", "sealedSubclasses", "reflect"],
  ...["members", "Gson", "GsonBuilder", "ObjectMapper"],
]

const usesReflection = cached(({ root }: Source): boolean =>
  reflectiveNames.some(name => mayBeMentioned(root, name, place => !place.children.length)),
)

/** A serializer stores every property. An enum is stored by its name alone. */
function mayBeSerialized({ kind, owner }: Definition): boolean {
  if (kind !== "property" || !owner || owner.kind === "enum") return false
  return hierarchyOf(selfType(owner)).some(type => type.kind !== "class" || type.definition.name === "Serializable")
}

/** The code that can name a private or a local declaration. Undefined for any other. */
export function privateScopeOf({ element, owner }: Definition): Element | undefined {
  const { parent, source } = element
  // A stray brace may have ended a block or a class early.
  const isIntact = !isDamaged(source.root)
  if (parent && isStatementList(parent)) return isIntact ? parent : undefined
  if (!element.has("private") || isCompanion(element)) return undefined
  if (owner) return isIntact ? element.closest(outer => outer.parent === source.root) : source.root
  return isScript(source) ? undefined : source.root
}

/** Whether a framework, a compiler plugin, reflection or the JVM may use a declaration that no code names. */
export function mayBeUsedUnseen(definition: Definition): boolean {
  const { element, name } = definition
  if (knownToTheJvm.test(name) || unnamedUseModifiers.some(word => element.has(word)) || delegateOf(element))
    return true
  const hasAnnotatedPart = isClassifier(definition) && descendants(element, isAnnotated).length > 0
  if (isAnnotated(element) || hasAnnotatedPart || element.closest(outer => isClassLike(outer) && isAnnotated(outer)))
    return true
  return mayBeSerialized(definition) || usesReflection(element.source)
}

/** Whether a string is just a name, as reflection takes it: newUpdater(A::class.java, "count") */
export function isQuotedAt({ doc }: Source, pos: number, name: string): boolean {
  return doc.sliceString(pos - 1, pos + name.length + 1) === `"${name}"`
}
