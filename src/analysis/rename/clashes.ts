// Declarations that cannot stand side by side. Comparing uses does not find these, since they may have none.

import { declarationOf, type Element, isCompanion, parameterOwnerOf, parametersOf } from "../../ast"
import {
  companionOf,
  counterpartsOf,
  declaredIn,
  type Definition,
  importsOf,
  inheritedMembers,
  isClassifier,
  ownMembers,
  packageOf,
  packageScope,
  parameterType,
  receiverType,
  selfType,
  staticMembers,
} from "../../semantics"
import { erased, hiddenJvmMembersOf, isJvmStatic, jvmMembersOf } from "../names/jvm"
import { withSubclasses } from "../names/subclasses"

/** A key that is equal for two declarations that would conflict in one scope: `String.f(Int)` */
function erasedSignatureOf({ name, kind, element, isGenerated }: Definition): string {
  const receiver = receiverType(element)
  const parameters = kind === "function" && !isGenerated ? parametersOf(element).map(parameterType) : []
  return `${receiver ? erased(receiver) : ""}.${name}${kind === "function" ? `(${parameters.map(erased).join()})` : ""}`
}

/** A function's parameters share their names with those of its context, and a constructor's with its properties. */
function scopeOwnerOf({ element }: Definition): Element | null | undefined {
  return element.is("Parameter") ? parameterOwnerOf(element) : declarationOf(element).parent
}

function declarationsBeside({ element, kind, owner, name }: Definition): Definition[] {
  // An enum entry also clashes with the members that its enum inherits, such as `name`.
  const inherited = owner && kind === "enumEntry" ? inheritedMembers(selfType(owner)) : []
  if (owner) return [...ownMembers(owner), ...staticMembers(owner), ...inherited.map(each => each.definition)]
  const { source, parent } = element
  return parent?.is("Script") ? [...packageScope(source.program, packageOf(source)).find(name)] : []
}

/** The classes of the JVM that get a member. */
function classesWith(member: Definition): Definition[] {
  const { element, owner } = member
  if (!owner) return []
  const outer = isCompanion(owner.element) && isJvmStatic(member) ? (owner.owner ?? []) : []
  return [element.has("private") ? owner : withSubclasses(owner), outer].flat()
}

function membersOnJvm(owner: Definition): Definition[] {
  const companion = companionOf(owner)
  const statics = [...staticMembers(owner), ...(companion ? ownMembers(companion).filter(isJvmStatic) : [])]
  return [...inheritedMembers(selfType(owner)).map(({ definition }) => definition), ...statics]
}

/** What shares a class of the JVM with a definition: the rest of its file, or the members of each class that has it. */
function inSameJvmClass(definition: Definition): Definition[] {
  const { element, owner } = definition
  if (!owner) return element.parent?.is("Script") ? declaredIn(element.parent) : []
  const members = classesWith(definition).flatMap(membersOnJvm)
  return members.filter(member => member.owner === owner || !member.element.has("private"))
}

function clashesOnJvm(definition: Definition, family: readonly Definition[]): boolean {
  const own = definition.element.parent?.is("Block") ? [] : jvmMembersOf(definition)
  if (!own.length) return false
  const others = inSameJvmClass(definition).filter(other => other.name && !family.includes(other))
  const hidden = [definition.owner, ...classesWith(definition)].flatMap(hiddenJvmMembersOf)
  return [...hidden, ...others.flatMap(jvmMembersOf)].some(member => own.includes(member))
}

/**
 * Whether a declaration clashes with another. `namesakes` are all that the program declares by its name, and
 * `family` those that are meant to share it.
 */
export function hasClash(
  definition: Definition,
  namesakes: readonly Definition[],
  family: readonly Definition[],
): boolean {
  const { element, name } = definition
  if (element.is("ImportAlias")) return importsOf(element.source).filter(item => item.name === name).length > 1
  const siblings = namesakes.filter(other => scopeOwnerOf(other) === scopeOwnerOf(definition))
  const clashesWith = (other: Definition): boolean => {
    if (other === definition || other.name !== name || counterpartsOf(definition).includes(other)) return false
    return isClassifier(definition) || isClassifier(other) || erasedSignatureOf(other) === erasedSignatureOf(definition)
  }
  return [...declarationsBeside(definition), ...siblings].some(clashesWith) || clashesOnJvm(definition, family)
}
