// Overrides of nothing or of a final member, and those with the wrong type, keyword or visibility.

import {
  accessorOf,
  annotatedType,
  contextListOf,
  delegationsOf,
  type Element,
  headOf,
  modifierOf,
  parametersOf,
  tokenOf,
} from "../../../ast"
import { addModifier, changeWord, overrideHeader, removeModifier, withoutModifier, Writer } from "../../../edits"
import { error } from "../../../report/finding"
import type { Message } from "../../../report/message"
import { ChangeTo } from "../../../report/phrases"
import {
  argumentsOf,
  basesOf,
  builtinName,
  declaredType,
  type Definition,
  definitionOf,
  directSupertypes,
  fit,
  Fit,
  functionIn,
  hasPlainSignature,
  hierarchyOf,
  inheritedMembers,
  inheritsUnknown,
  isAbstract,
  isFromLaterVersion,
  isFromLibrary,
  isFullyKnown,
  isJava,
  isOpenClass,
  isOpenMember,
  isVar,
  type Member,
  overriddenBy,
  selfType,
  signatureOf,
  substitute,
} from "../../../semantics"
import { writeType } from "../fixes/declared-types"
import { didYouMean, nearNames } from "../fixes/spelling"
import { defineKind, forNodes, type Mistake } from "../kind"
import { areDifferent, renaming } from "../types/relations"
import { rendererFor } from "../wording"
import { mayBeOpened } from "./final-supertype"
import { hasBody, memberNodes } from "./places"
import { foreignAnnotationOn } from "./plugins"
import { isAsVisible, visibilityModifierOf, visibilityOf } from "./visibilities"

const code = "invalid-override"

const say = {
  NothingToOverride: "No supertype has a '$1' like this one to override",
  OtherSignature: "This overrides nothing, since $1 declares it otherwise: write '$2'",
  PrivateBase: "'$1' is private in $2, so it cannot be overridden: make it 'protected' and 'open' there",
  FinalMember: "'$1' is final in $2: mark it 'open' there",
  FinalInLibrary: "$2 does not let '$1' be overridden: give yours another name",
  OverrideType: "An override has to give $1 or a subtype of it",
  VarType: "'$1' is a 'var' in $2, so its override has to have the very same type: $3",
  ValForVar: "'$1' is a 'var' in $2, so its override has to be one too",
  Weaker: "'$1' is $2 in $3, and an override cannot be less visible: remove '$4'",
  Suspension: "'$1' and what it overrides in $2 have to agree: mark both 'suspend', or neither",
  GiveType: "Declare that it gives $1",
}

/** An array parameter may override a vararg, and `vararg T` with `Int` for `T` differs from `vararg Int`. */
function hasVararg(declaration: Element): boolean {
  return parametersOf(declaration).some(parameter => parameter.has("vararg"))
}

const extendedByJdk = ["Iterable", "Iterator", "Map", "CharSequence", "Throwable"]

/** The JDK gives Kotlin's collections more members than Kotlin declares: override fun reversed() */
function mayComeFromJdk({ name, element }: Definition, owner: Definition): boolean {
  const { library } = element.source.program
  const isCollection = hierarchyOf(selfType(owner)).some(type => extendedByJdk.includes(builtinName(type)))
  return isCollection && !!library?.defaultImports.some(packageName => library.named(packageName, name).length)
}

/** Whether it is sure that no supertype has something for `member` to override. */
function overridesNothing(member: Definition, owner: Definition): boolean {
  const self = selfType(owner)
  if (!isFullyKnown(self) || functionIn(self) || overriddenBy(member).length) return false
  if (foreignAnnotationOn(owner.element)) return false
  const namesakes = inheritedMembers(self, member.name)
  const isAlone = namesakes.every(({ definition }) => definition === member)
  return !mayComeFromJdk(member, owner) && (isAlone || namesakes.every(hasPlainSignature))
}

function whyNothing(member: Definition, [namesake, ...others]: readonly Member[]): Message {
  if (!namesake || others.length) return [say.NothingToOverride, member.name]
  const { name, element } = namesake.definition
  const base = namesake.owner.definition.name
  return element.has("private")
    ? [say.PrivateBase, name, base]
    : [say.OtherSignature, base, overrideHeader(namesake, new Writer(member.element))]
}

function needlessOverride(member: Definition, owner: Definition, modifier: Element): Mistake | undefined {
  if (!member.nameElement || !overridesNothing(member, owner)) return undefined
  const inherited = inheritedMembers(selfType(owner)).filter(({ definition }) => definition.owner !== owner)
  const namesakes = inherited.filter(({ definition }) => definition.name === member.name)
  // A private member without a body has an error of its own.
  if (namesakes.some(({ definition }) => isAbstract(definition) && definition.element.has("private"))) return undefined
  const names = inherited.map(({ definition }) => definition.name)
  const fix = didYouMean(member.nameElement, nearNames(member.name, names)[0]) ?? removeModifier(modifier)
  return error(code, modifier, whyNothing(member, namesakes), fix)
}

function finalBase(member: Definition, { definition: base, owner }: Member, modifier: Element): Mistake | undefined {
  const holder = owner.definition
  if (isOpenMember(base) || !isOpenClass(holder) || mayBeOpened(holder)) return undefined
  if (isFromLibrary(base)) return error(code, modifier, [say.FinalInLibrary, member.name, holder.name])
  if (base.kind === "function" && !hasBody(base.element)) return undefined
  const fix = addModifier(base, "open", modifier) ?? withoutModifier(base.element, "final", modifier)
  return error(code, modifier, [say.FinalMember, member.name, holder.name], fix)
}

function wrongKeyword(member: Definition, { definition: base, owner }: Member): Mistake | undefined {
  const { element, name } = member
  const keyword = tokenOf(element, "val")
  if (keyword && isVar(base))
    return error(code, keyword, [say.ValForVar, name, owner.definition.name], changeWord(keyword, "var"))
  if (element.has("suspend") === base.element.has("suspend")) return undefined
  const fix = withoutModifier(element, "suspend") ?? addModifier(member, "suspend", element)
  return error(code, headOf(element), [say.Suspension, name, owner.definition.name], fix)
}

function weakerIn(part: Element | undefined, wanted: string | undefined, base: Member): Mistake | undefined {
  const modifier = part && visibilityModifierOf(part)
  if (!modifier || !wanted || isAsVisible(modifier.name, wanted)) return undefined
  const message: Message = [say.Weaker, base.definition.name, wanted, base.owner.definition.name, modifier.name]
  return error(code, modifier, message, removeModifier(modifier))
}

function weaker({ element }: Definition, base: Member): Mistake | undefined {
  const wanted = visibilityOf(base.definition)
  const baseSetter = accessorOf(base.definition.element, "set")
  const hasPlainSetter = isVar(base.definition) && !baseSetter && !base.definition.element.has("override")
  return (
    weakerIn(element, wanted, base) ?? (hasPlainSetter ? weakerIn(accessorOf(element, "set"), wanted, base) : undefined)
  )
}

function wrongType(member: Definition, { definition: base, owner }: Member): Mistake | undefined {
  // The library gives such a member Kotlin's own signature, but Java's allows null in it: AbstractMap.keys
  if (isJava(base.element) && base.element.has("override")) return undefined
  const inSubclass = new Map([...argumentsOf(owner), ...renaming(base.element, member.element)])
  const expected = substitute(signatureOf(base).result(), inSubclass)
  const actual = declaredType(member)
  const isOtherVar = isVar(base) && areDifferent(actual, expected)
  if (!isOtherVar && fit(actual, expected) !== Fit.No) return undefined
  const type = rendererFor([actual, expected])(expected)
  const message: Message = isOtherVar
    ? [say.VarType, member.name, owner.definition.name, type]
    : [say.OverrideType, type]
  const written = annotatedType(member.element)
  const fix = writeType(member.element, expected, text => [written ? ChangeTo : say.GiveType, text])
  return error(code, written ?? headOf(member.element), message, fix)
}

/** A property may have the name of a Java field without overriding it. */
function isJavaField({ kind, element }: Definition): boolean {
  return kind === "property" && isJava(element) && !element.has("override")
}

function isFullyDeclared({ definition, owner }: Member): boolean {
  const { element, isGenerated } = definition
  if (isGenerated || contextListOf(element) || isJavaField(definition) || isFromLaterVersion(element)) return false
  return !owner.args.length || !hasVararg(element)
}

/** The compiler checks no override beside a supertype that it cannot find, and a delegate's members are not written. */
function hasClearSupertypes(subclass: Definition): boolean {
  const [self, ...supertypes] = hierarchyOf(selfType(subclass))
  if (subclass.element.source.program.isWhole && inheritsUnknown(self)) return false
  const delegatesInPart = ({ element }: Definition): boolean =>
    delegationsOf(element).length > 0 && directSupertypes(element).length > 1
  return !supertypes.some(type => type.kind === "class" && delegatesInPart(type.definition))
}

/** The members that a member overrides, without those that are too little known to judge it by. */
export function knownBasesOf(member: Definition): Member[] {
  const { element, owner } = member
  if (!owner || element.has("actual") || owner.element.has("expect")) return []
  return hasClearSupertypes(owner) ? basesOf(member).filter(isFullyDeclared) : []
}

export function overrideMistake(declaration: Element): Mistake | undefined {
  const modifier = modifierOf(declaration, "override")
  const member = definitionOf(declaration)
  if (!modifier || !member.owner || declaration.has("actual") || member.owner.element.has("expect")) return undefined
  const bases = knownBasesOf(member)
  if (!bases.length) return needlessOverride(member, member.owner, modifier)
  const mistakeFor = (base: Member): Mistake | undefined =>
    finalBase(member, base, modifier) ?? wrongKeyword(member, base) ?? weaker(member, base) ?? wrongType(member, base)
  return bases.map(mistakeFor).find(Boolean)
}

export const invalidOverride = defineKind({
  code,
  phrases: say,
  structureRules: forNodes(memberNodes, overrideMistake),
})
