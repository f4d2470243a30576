// Members that override what they may not, or do not say that they override.

import { error } from "../../../report/finding"
import { hasUnlistedMembers, isFullyKnown, isSketch } from "../../../semantics/inference/certainty"
import { Fit, fit, functionIn } from "../../../semantics/inference/subtyping"
import { library } from "../../../semantics/library/library"
import type { Element } from "../../../semantics/model/element"
import { annotatedType, parametersOf, typeParametersOf } from "../../../semantics/model/parts"
import { type Definition, definitionOf, isFromLibrary } from "../../../semantics/names/definitions"
import { inheritedMembers, inputsOf, type Member } from "../../../semantics/names/members"
import { isAbstract, isOpenClass, isOpenMember, overriddenBy } from "../../../semantics/names/overrides"
import { asInstanceOf, hierarchyOf, selfType } from "../../../semantics/types/hierarchy"
import { spell } from "../../../semantics/types/render"
import { argumentsOf, mentions, substitute, type Type } from "../../../semantics/types/type"
import { declaredType } from "../../../semantics/types/written"
import type { Mistake, Rule } from "../codes"
import { addModifier, modifierIn, removeModifier } from "../fixes/edits"
import { didYouMean, nearNames } from "../fixes/spelling"
import * as say from "../phrases"

function mayCarryOpener(type: Type): boolean {
  if (type.kind !== "class") return true
  return !isFromLibrary(type.definition) && !!type.definition.element.child("Annotation")
}

/**
 * The all-open plugin opens a class by its annotation or a supertype's, and another platform may open
 * an `expect` one.
 */
export function mayBeOpened(definition: Definition): boolean {
  if (isSketch(definition) || definition.element.has("expect")) return true
  return hierarchyOf(selfType(definition)).some(mayCarryOpener)
}

/** Whether the signature has a feature that comparing types alone does not judge. */
function isSubtle({ element }: Definition): boolean {
  const hasVararg = parametersOf(element).some(parameter => parameter.has("vararg"))
  return hasVararg || typeParametersOf(element).length > 0 || !!element.child("ContextParameters")
}

/** Whether comparing types tells for sure what overrides the member. */
function isComparable(member: Member): boolean {
  const isUnsure = (part: Type): boolean => part.kind !== "class" || !!part.variance
  if (inputsOf(member).some(type => type && mentions(type, isUnsure))) return false
  return !isSubtle(member.definition) && !member.definition.isGenerated
}

/** The JDK gives Kotlin's collections more members than Kotlin declares: override fun reversed() */
function mayComeFromJdk(name: string, owner: Definition): boolean {
  const belowAny = hierarchyOf(selfType(owner)).slice(0, -1)
  const extendsLibrary = belowAny.some(type => type.kind === "class" && isFromLibrary(type.definition))
  return extendsLibrary && library.defaultImports.some(packageName => library.named(packageName, name).length)
}

/** Whether it is sure that no supertype has something for `member` to override. */
function overridesNothing(member: Definition, owner: Definition): boolean {
  const self = selfType(owner)
  if (!isFullyKnown(self) || functionIn(self) || overriddenBy(member).length) return false
  // A compiler plugin can give an annotated class, or its companion, a supertype: @Serializer(forClass = A::class)
  if ([owner, owner.owner].some(each => each?.element.child("Annotation"))) return false
  return !mayComeFromJdk(member.name, owner) && inheritedMembers(self, member.name).every(isComparable)
}

function needlessOverride(member: Definition, owner: Definition, modifier: Element): Mistake | undefined {
  if (!member.nameElement || !overridesNothing(member, owner)) return undefined
  const members = inheritedMembers(selfType(owner)).map(({ definition }) => definition)
  const inherited = members.filter(each => each.owner !== owner)
  // A private member without a body has an error of its own.
  const namesakes = inherited.filter(({ name }) => name === member.name)
  if (namesakes.some(each => isAbstract(each) && each.element.has("private"))) return undefined
  const names = inherited.map(({ name }) => name)
  const [meant] = nearNames(member.name, names)
  const fix = didYouMean(member.nameElement, meant) ?? removeModifier(modifier)
  return error("invalid-override", modifier, [say.NothingToOverride, member.name], fix)
}

function wrongOverride(member: Definition, base: Definition, modifier: Element): Mistake | undefined {
  const { owner } = base
  if (!owner || !member.owner) return undefined
  if (!isOpenMember(base) && isOpenClass(owner) && !mayBeOpened(owner) && !isFromLibrary(base)) {
    const hasBody = base.kind !== "function" || base.element.child("Block") || base.element.child("Equals")
    if (!hasBody) return undefined
    const fix = addModifier(base, "open", modifier)
    return error("invalid-override", modifier, [say.FinalMember, member.name, owner.name], fix)
  }
  const instance = asInstanceOf(selfType(member.owner), owner)
  if (!instance) return undefined
  const expected = substitute(declaredType(base), argumentsOf(instance))
  if (fit(declaredType(member), expected) !== Fit.No) return undefined
  const mark = annotatedType(member.element) ?? member.nameElement ?? modifier
  return error("invalid-override", mark, [say.OverrideType, spell(expected)])
}

/** Whether enough is known of an overridden member to judge its override by it. */
function isFirmBase(base: Definition): boolean {
  if (base.isGenerated || isSubtle(base)) return false
  return !base.owner || !hasUnlistedMembers(base.owner)
}

export const checkOverride: Rule = declaration => {
  const member = definitionOf(declaration)
  const { owner, nameElement } = member
  if (!owner || !nameElement || declaration.has("actual") || owner.element.has("expect")) return undefined
  const modifier = modifierIn(declaration, "override")
  const base = overriddenBy(member).find(isFirmBase)
  if (!base || isSubtle(member)) return modifier && needlessOverride(member, owner, modifier)
  if (modifier) return wrongOverride(member, base, modifier)
  const canOverride = isOpenMember(base) && !declaration.has("private")
  const fix = canOverride ? addModifier(member, "override", declaration) : undefined
  return error("missing-override", nameElement, [say.MissingOverride, member.name, base.owner?.name ?? ""], fix)
}
