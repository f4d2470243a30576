// Supertypes and overrides.

import { error } from "../../../lint/report/finding"
import { hasUnlistedMembers, isFullyKnown, isSketch } from "../../../semantics/inference/certainty"
import { Fit, fit, functionIn } from "../../../semantics/inference/subtyping"
import { library } from "../../../semantics/library/library"
import type { Element } from "../../../semantics/model/element"
import { annotatedType, bodyOf, parametersOf, typeParametersOf } from "../../../semantics/model/parts"
import { type Definition, definitionOf, isFromLibrary } from "../../../semantics/names/definitions"
import { inheritedMembers, inputsOf, membersOf, ownMembers } from "../../../semantics/names/members"
import { isAbstract, isOpenClass, isOpenMember, overriddenBy } from "../../../semantics/names/overrides"
import { overrideHeader } from "../../../semantics/types/override-header"
import { asInstanceOf, hierarchyOf, selfType, supertypeElements } from "../../../semantics/types/hierarchy"
import { spell } from "../../../semantics/types/render"
import { argumentsOf, mentions, substitute, type Type } from "../../../semantics/types/type"
import { declaredType, writtenType } from "../../../semantics/types/written"
import type { Mistake, Rule } from "../codes"
import { addModifier, appendLines, modifierIn, removeModifier } from "../fixes/edits"
import { didYouMean, nearNames } from "../fixes/spelling"
import * as say from "../phrases"

/**
 * The all-open plugin opens a class by its annotation or a supertype's, and another platform may open
 * an `expect` one.
 */
function mayBeOpened(definition: Definition): boolean {
  const mayCarryOpener = (type: Type): boolean => {
    if (type.kind !== "class") return true
    return !isFromLibrary(type.definition) && !!type.definition.element.child("Annotation")
  }
  return (
    isSketch(definition) || definition.element.has("expect") || hierarchyOf(selfType(definition)).some(mayCarryOpener)
  )
}

export const checkSupertypes: Rule = classLike =>
  supertypeElements(classLike).flatMap(written => {
    const type = writtenType(written)
    if (type.kind !== "class" || isOpenClass(type.definition) || mayBeOpened(type.definition)) return []
    const { definition } = type
    if (classLike.contains(definition.element)) return []
    const hasModality = definition.element.all("Modifier").some(({ text }) => /^(data|value|annotation)$/.test(text))
    const canOpen = definition.kind === "class" && !hasModality
    // A class with abstract members has an error of its own.
    if (ownMembers(definition).some(isAbstract)) return []
    return error(
      "final-supertype",
      written,
      [say.FinalClass, definition.name],
      canOpen ? addModifier(definition, "open", written) : undefined,
    )
  })

/** Whether the signature has a feature that comparing types alone does not judge. */
function isSubtle({ element }: Definition): boolean {
  const hasVararg = parametersOf(element).some(parameter => parameter.has("vararg"))
  return hasVararg || typeParametersOf(element).length > 0 || !!element.child("ContextParameters")
}

/** Whether it is sure that no supertype has something for `member` to override. */
function overridesNothing(member: Definition, owner: Definition): boolean {
  const self = selfType(owner)
  if (!isFullyKnown(self) || functionIn(self) || overriddenBy(member).length) return false
  // A compiler plugin can give an annotated class, or its companion, a supertype: @Serializer(forClass = A::class)
  if ([owner, owner.owner].some(each => each?.element.child("Annotation"))) return false
  // The JDK gives Kotlin's collections more members than Kotlin declares: override fun reversed()
  const extendsLibrary = hierarchyOf(self)
    .slice(0, -1)
    .some(type => type.kind === "class" && isFromLibrary(type.definition))
  if (extendsLibrary && library.defaultImports.some(name => library.named(name, member.name).length)) return false
  return inheritedMembers(self, member.name).every(each => {
    const isUnsure = inputsOf(each).some(type => type && mentions(type, part => part.kind !== "class" || part.variance))
    return !isUnsure && !isSubtle(each.definition) && !each.definition.isGenerated
  })
}

function needlessOverride(member: Definition, owner: Definition, modifier: Element): Mistake | undefined {
  if (!member.nameElement || !overridesNothing(member, owner)) return undefined
  const inherited = inheritedMembers(selfType(owner)).filter(({ definition }) => definition.owner !== owner)
  // A private member without a body has an error of its own.
  if (
    inherited.some(
      ({ definition }) =>
        definition.name === member.name && isAbstract(definition) && definition.element.has("private"),
    )
  )
    return undefined
  const [meant] = nearNames(
    member.name,
    inherited.map(({ definition }) => definition.name),
  )
  return error(
    "invalid-override",
    modifier,
    [say.NothingToOverride, member.name],
    didYouMean(member.nameElement, meant) ?? removeModifier(modifier),
  )
}

function wrongOverride(member: Definition, base: Definition, modifier: Element): Mistake | undefined {
  const { owner } = base
  if (!owner || !member.owner) return undefined
  if (!isOpenMember(base) && isOpenClass(owner) && !mayBeOpened(owner) && !isFromLibrary(base)) {
    const hasBody = base.kind !== "function" || base.element.child("Block") || base.element.child("Equals")
    return hasBody
      ? error(
          "invalid-override",
          modifier,
          [say.FinalMember, member.name, owner.name],
          addModifier(base, "open", modifier),
        )
      : undefined
  }
  const instance = asInstanceOf(selfType(member.owner), owner)
  const expected = instance && substitute(declaredType(base), argumentsOf(instance))
  if (!expected || fit(declaredType(member), expected) !== Fit.No) return undefined
  return error("invalid-override", annotatedType(member.element) ?? member.nameElement ?? modifier, [
    say.OverrideType,
    spell(expected),
  ])
}

export const checkOverride: Rule = declaration => {
  const member = definitionOf(declaration)
  const { owner, nameElement } = member
  if (!owner || !nameElement || declaration.has("actual") || owner.element.has("expect")) return undefined
  const modifier = modifierIn(declaration, "override")
  const base = overriddenBy(member).find(
    each => !each.isGenerated && !isSubtle(each) && !(each.owner && hasUnlistedMembers(each.owner)),
  )
  if (!base || isSubtle(member)) return modifier && needlessOverride(member, owner, modifier)
  if (modifier) return wrongOverride(member, base, modifier)
  const fix =
    isOpenMember(base) && !declaration.has("private") ? addModifier(member, "override", declaration) : undefined
  return error("missing-override", nameElement, [say.MissingOverride, member.name, base.owner?.name ?? ""], fix)
}

function isConcrete(element: Element): boolean {
  return !isOpenClass(definitionOf(element)) || element.has("open")
}

/** Reflection has more members on the JVM than on the platform that the file may be for. */
function mustBeImplemented(member: Definition): boolean {
  return (
    isAbstract(member) && !member.element.has("private") && member.element.source.libraryPackage !== "kotlin.reflect"
  )
}

export const checkImplementations: Rule = classLike => {
  const definition = definitionOf(classLike)
  const self = selfType(definition)
  if (!classLike.child("Supertypes") || !isConcrete(classLike) || !isFullyKnown(self)) return undefined
  const mayImplementUnseen = hierarchyOf(self).some(type => {
    const element = type.kind === "class" ? type.definition.element : undefined
    return element?.child("Supertypes")?.child("Delegation") ?? element?.has("expect")
  })
  if (mayImplementUnseen || classLike.has("external") || classLike.child("Annotation")) return undefined
  const missing = membersOf(self).filter(({ definition: member }) => {
    const namesakes = mustBeImplemented(member) ? inheritedMembers(self, member.name) : []
    return (
      namesakes.length && namesakes.every(each => isAbstract(each.definition) && each.definition.owner !== definition)
    )
  })
  // An override with a slip in its name has an error of its own.
  const hasSlip = (): boolean =>
    ownMembers(definition).some(({ element }) => element.has("override") && checkOverride(element))
  if (!missing.length || hasSlip()) return undefined
  const stubs = missing.map(member => `${overrideHeader(member)} = TODO()`)
  const mark = definition.nameElement ?? classLike.child("object") ?? classLike
  return error(
    "missing-implementation",
    mark,
    [say.NotImplemented, missing[0].definition.name],
    appendLines(classLike, bodyOf(classLike), stubs, say.AddMembers),
  )
}
