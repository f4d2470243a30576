// Declarations that cannot stand side by side. Comparing uses does not find these, since they may have none.

import type { Element } from "../../semantics/model/element"
import { declarationOf, isCompanion, parametersOf } from "../../semantics/model/parts"
import { declaredIn } from "../../semantics/names/declarations"
import { type Definition, isClassifier } from "../../semantics/names/definitions"
import { importsOf, packageOf, packageScope } from "../../semantics/names/imports"
import { erased, hiddenJvmMembersOf, isJvmStatic, jvmMembersOf } from "../../semantics/names/jvm"
import { companionOf, inheritedMembers, ownMembers, staticMembers } from "../../semantics/names/members"
import { selfType } from "../../semantics/types/type"
import { parameterType, receiverType } from "../../semantics/types/written"
import { heirsOf } from "./heirs"

/** What a declaration takes up in Kotlin. */
function claimOf({ name, kind, element, isGenerated }: Definition): string {
  const receiver = receiverType(element)
  const parameters = kind === "function" && !isGenerated ? parametersOf(element).map(parameterType) : []
  return `${receiver ? erased(receiver) : ""}.${name}${kind === "function" ? `(${parameters.map(erased).join()})` : ""}`
}

/** A function's parameters share their names with those of its context, and a constructor's with its properties. */
function holderOf({ element }: Definition): Element | null | undefined {
  return element.is("Parameter") ? element.parent?.parent : declarationOf(element).parent
}

function neighboursOf({ element, kind, owner, name }: Definition): Definition[] {
  // An entry also clashes with what its enum inherits: name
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
  return [element.has("private") ? owner : heirsOf(owner), outer].flat()
}

function membersOnJvm(owner: Definition): Definition[] {
  const companion = companionOf(owner)
  const statics = [...staticMembers(owner), ...(companion ? ownMembers(companion).filter(isJvmStatic) : [])]
  return [...inheritedMembers(selfType(owner)).map(({ definition }) => definition), ...statics]
}

/** What ends up in one class of the JVM with it: the rest of its file, or all members of each class that has it. */
function classmatesOf(definition: Definition): Definition[] {
  const { element, owner } = definition
  if (!owner) return element.parent?.is("Script") ? declaredIn(element.parent) : []
  const members = classesWith(definition).flatMap(membersOnJvm)
  return members.filter(member => member.owner === owner || !member.element.has("private"))
}

function clashesOnJvm(definition: Definition, family: readonly Definition[]): boolean {
  const own = definition.element.parent?.is("Block") ? [] : jvmMembersOf(definition)
  if (!own.length) return false
  const others = classmatesOf(definition).filter(other => other.name && !family.includes(other))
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
  const siblings = namesakes.filter(other => holderOf(other) === holderOf(definition))
  const clashesWith = (other: Definition): boolean => {
    if (other === definition || other.name !== name) return false
    return isClassifier(definition) || isClassifier(other) || claimOf(other) === claimOf(definition)
  }
  return [...neighboursOf(definition), ...siblings].some(clashesWith) || clashesOnJvm(definition, family)
}
